package org.mcdata.console.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.history.Names;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Groups;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.FormationChange;
import org.mcdata.engine.model.field.TemporaryGroup;

/** What can be done about ad hoc and joined groups. */
final class TemporaryGroups {
  private final Session session;
  private final Frame frame;
  private final Consumer<Target> talk;

  TemporaryGroups(Session session, Frame frame, Consumer<Target> talk) {
    this.session = session;
    this.frame = frame;
    this.talk = talk;
  }

  static boolean manages(Session session, TemporaryGroup group) {
    return group.initiator().equals(session.self())
        || session
            .state()
            .directory()
            .may(group.formation().isJoining() ? Permission.REGROUP : Permission.MANAGE_AD_HOC);
  }

  void form() {
    AdHocSheet.open(session, frame, Formation.ofUsers(Set.of()), talk);
  }

  /** All that there are, with those that the user may manage but is not in. */
  void list() {
    Directory directory = session.state().directory();
    List<Choice> choices = new ArrayList<>();
    if (directory.may(Permission.REGROUP)) {
      String title = Words.of("join.title");
      choices.add(
          new Choice(
              Icon.GROUP,
              title,
              "",
              () -> frame.sheets().open(title, new JoinSheet(session, frame, talk))));
    }
    if (directory.may(Permission.START_AD_HOC)) {
      choices.add(new Choice(Icon.ACTION, Words.of("adHoc.title"), "", this::form));
    }
    for (TemporaryGroup group : session.field().temporaryGroups()) {
      choices.add(
          new Choice(
              Icon.TEMPORARY,
              directory.nameOf(group.id()),
              Words.of(
                  "temporary.detail",
                  group.view().members().size(),
                  Names.sender(session, group.initiator()),
                  Words.briefTime(group.since())),
              () -> manage(group.id(), true)));
    }
    frame.sheets().pick(Words.of("temporary.title"), choices);
  }

  /** {@code elsewhere} if its conversation is not the open one. */
  void manage(McDataId id, boolean elsewhere) {
    session
        .field()
        .temporary(id)
        .ifPresentOrElse(
            group ->
                frame
                    .sheets()
                    .pick(session.state().directory().nameOf(id), choices(group, elsewhere)),
            this::tellGone);
  }

  private List<Choice> choices(TemporaryGroup group, boolean elsewhere) {
    String name = session.state().directory().nameOf(group.id());
    boolean member = group.view().members().contains(session.self());
    boolean adHoc = !group.formation().isJoining();
    List<Choice> choices = new ArrayList<>();
    if (elsewhere && member) {
      choices.add(
          new Choice(Icon.TALK, Words.of("temporary.open"), "", () -> talk.accept(group.target())));
    }
    if (adHoc && manages(session, group)) {
      choices.add(
          new Choice(
              Icon.GROUP,
              Words.of("temporary.change"),
              "",
              () ->
                  session
                      .field()
                      .temporary(group.id())
                      .ifPresentOrElse(
                          latest -> AdHocSheet.change(session, frame, latest), this::tellGone)));
      if (!member) {
        choices.add(
            new Choice(
                Icon.TALK,
                Words.of("temporary.enter"),
                "",
                () ->
                    report(
                        "entered",
                        name,
                        session
                            .field()
                            .organise(
                                groups ->
                                    groups.change(
                                        group.id(),
                                        FormationChange.adding(Set.of(session.self())))))));
      }
    }
    if (adHoc && member && !group.initiator().equals(session.self())) {
      choices.add(confirmed("leaveAdHoc", name, groups -> groups.leave(group.id())));
    }
    if (manages(session, group)) {
      choices.add(
          confirmed(
              adHoc ? "releaseAdHoc" : "partGroups", name, groups -> groups.release(group.id())));
    }
    return choices;
  }

  private Choice confirmed(
      String id, String name, Function<Groups, CompletableFuture<Outcome>> request) {
    String title = Words.of("action." + id);
    return new Choice(
        Icon.CLOSE,
        title,
        "",
        () ->
            frame
                .sheets()
                .confirm(
                    title,
                    Words.of("temporary.ask." + id, name),
                    id,
                    () -> report(id, name, session.field().organise(request))));
  }

  private void report(String id, String name, CompletableFuture<?> request) {
    FieldWords.faultOf(request)
        .thenAccept(
            fault ->
                frame.tell(
                    fault
                        .map(why -> Words.of("told.notChanged", name, why))
                        .orElseGet(() -> Words.of("told." + id, name))));
  }

  private void tellGone() {
    frame.tell(Words.of("unorganised.UNKNOWN_GROUP"));
  }
}
