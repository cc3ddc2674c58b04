package org.mcdata.console.field;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.DataFormat;
import javafx.scene.input.TransferMode;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.frame.Sheets;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.LiveField;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.FormationChange;
import org.mcdata.engine.model.field.TemporaryGroup;

/** Changes other users' affiliations or suggests that they do, by dragging or from a list. */
public final class Affiliating {
  private static final DataFormat USERS = new DataFormat("application/x-mcdata-users");
  private static final PseudoClass DROPPING = PseudoClass.getPseudoClass("dropping");

  /** What can be asked for. */
  enum Step {
    AFFILIATE,
    SUGGEST,
    DEAFFILIATE,
    SUGGEST_LEAVING
  }

  private final Session session;
  private final Sheets sheets;
  private final Consumer<String> tell;

  public Affiliating(Session session, Frame frame) {
    this.session = session;
    sheets = frame.sheets();
    tell = frame::tell;
  }

  /** The users that it gives when the drag starts can be dropped on a group, in any window. */
  public static void dragFrom(Node node, Supplier<List<McDataId>> users) {
    node.setOnDragDetected(
        event -> {
          String lines = users.get().stream().map(McDataId::uri).collect(Collectors.joining("\n"));
          if (!lines.isEmpty()) {
            node.startDragAndDrop(TransferMode.COPY).setContent(Map.of(USERS, lines));
            event.consume();
          }
        });
  }

  /** A drop affiliates, or suggests that where the profile allows no more. */
  public <T extends Node> T dropOn(T node, McDataId group) {
    node.setOnDragOver(
        event -> {
          if (event.getDragboard().hasContent(USERS) && takesDrops(group)) {
            event.acceptTransferModes(TransferMode.COPY);
            node.pseudoClassStateChanged(DROPPING, true);
          }
        });
    node.setOnDragExited(event -> node.pseudoClassStateChanged(DROPPING, false));
    node.setOnDragDropped(
        event -> {
          if (event.getDragboard().getContent(USERS) instanceof String lines) {
            event.setDropCompleted(true);
            take(
                may(Step.AFFILIATE, group) ? Step.AFFILIATE : Step.SUGGEST,
                lines.lines().map(McDataId::new).toList(),
                group);
          }
        });
    return node;
  }

  boolean takesDrops(McDataId group) {
    return may(Step.AFFILIATE, group) || may(Step.SUGGEST, group);
  }

  void askWhom() {
    Directory directory = session.state().directory();
    sheets.pick(
        Words.of("affiliating.whom"),
        directory.users().stream()
            .map(Profile.Contact::id)
            .filter(user -> !user.equals(session.self()))
            .sorted(directory.byName())
            .map(
                user ->
                    new Choice(
                        Icon.USER,
                        directory.nameOf(user),
                        session.field().aliasesOf(user),
                        user.name() + ' ' + session.field().aliasesOf(user),
                        () -> ask(List.of(user))))
            .toList());
  }

  /** Lists what would change something for at least one of them. */
  void ask(List<McDataId> users) {
    Directory directory = session.state().directory();
    List<Choice> choices = new ArrayList<>();
    List<McDataId> groups =
        directory.groups().stream().map(Profile.GroupView::id).sorted(directory.byName()).toList();
    for (Step step : Step.values()) {
      for (McDataId group : groups) {
        List<McDataId> concerned = may(step, group) ? concerned(step, users, group) : List.of();
        if (!concerned.isEmpty()) {
          choices.add(
              new Choice(
                  Icon.GROUP,
                  Words.of("affiliating." + wording(step, group), directory.nameOf(group)),
                  users.size() == 1
                      ? ""
                      : Words.of("affiliating.count", concerned.size(), users.size()),
                  () -> take(step, concerned, group)));
        }
      }
    }
    if (choices.isEmpty()) {
      tell.accept(Words.of("affiliating.nothing", FieldWords.names(directory, users)));
    } else {
      sheets.pick(FieldWords.names(directory, users), choices);
    }
  }

  private List<McDataId> concerned(Step step, List<McDataId> users, McDataId group) {
    Set<McDataId> members =
        Set.copyOf(session.state().directory().membersOf(new Target.ToGroup(group)));
    return users.stream()
        .filter(
            user ->
                TemporaryGroup.isAdHoc(group)
                    ? members.contains(user) != joins(step)
                    : members.contains(user)
                        && session
                            .state()
                            .presenceOf(user)
                            .map(presence -> presence.affiliations().contains(group) != joins(step))
                            .orElse(true))
        .toList();
  }

  /** An ad hoc group has no affiliation, so the user is added to it or taken out. */
  private boolean may(Step step, McDataId group) {
    Directory directory = session.state().directory();
    if (TemporaryGroup.isTemporary(group)) {
      return imposes(step)
          && TemporaryGroup.isAdHoc(group)
          && session
              .field()
              .temporary(group)
              .filter(known -> TemporaryGroups.manages(session, known))
              .isPresent();
    }
    return directory.group(group).isPresent()
        && directory.may(
            imposes(step) ? Permission.AFFILIATE_OTHERS : Permission.SUGGEST_AFFILIATION);
  }

  private void take(Step step, List<McDataId> users, McDataId group) {
    Map<McDataId, String> faults = new LinkedHashMap<>();
    CompletableFuture<?> done = CompletableFuture.completedFuture(true);
    // One at a time, so that a long selection does not crowd the link.
    for (McDataId user : users) {
      done =
          done.thenCompose(before -> FieldWords.faultOf(request(step, user, group)))
              .thenAccept(fault -> fault.ifPresent(why -> faults.put(user, why)));
    }
    done.thenRun(
        () -> {
          Directory directory = session.state().directory();
          List<McDataId> agreed = users.stream().filter(user -> !faults.containsKey(user)).toList();
          String good =
              agreed.isEmpty()
                  ? ""
                  : Words.of(
                      "told." + wording(step, group),
                      FieldWords.names(directory, agreed),
                      directory.nameOf(group));
          String bad =
              faults.values().stream()
                  .findFirst()
                  .map(
                      why ->
                          Words.of(
                              "told.notChanged", FieldWords.names(directory, faults.keySet()), why))
                  .orElse("");
          tell.accept((bad + ' ' + good).strip());
        });
  }

  private CompletableFuture<?> request(Step step, McDataId user, McDataId group) {
    LiveField field = session.field();
    if (TemporaryGroup.isAdHoc(group)) {
      return field.organise(
          groups ->
              groups.change(
                  group,
                  joins(step)
                      ? FormationChange.adding(Set.of(user))
                      : FormationChange.removing(Set.of(user))));
    }
    return field.organise(
        groups ->
            imposes(step)
                ? groups.affiliate(user, group, joins(step))
                : groups.suggest(user, group, joins(step)));
  }

  private static String wording(Step step, McDataId group) {
    return step + (TemporaryGroup.isAdHoc(group) ? ".adHoc" : "");
  }

  private static boolean joins(Step step) {
    return step == Step.AFFILIATE || step == Step.SUGGEST;
  }

  private static boolean imposes(Step step) {
    return step == Step.AFFILIATE || step == Step.DEAFFILIATE;
  }
}
