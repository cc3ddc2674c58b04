package org.mcdata.console.archive;

import static java.util.Objects.requireNonNull;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.frame.NameForm;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Picker;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.SpanForm;
import org.mcdata.console.ui.Times;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.MessageStore;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.store.Hold;
import org.mcdata.engine.model.store.Party;

/** Asks which incident to show, and places and lifts the holds that keep one from being purged. */
final class IncidentSheets {
  private final Session session;
  private final Frame frame;
  private final InstantSource clock;

  IncidentSheets(Session session, Frame frame, InstantSource clock) {
    this.session = session;
    this.frame = frame;
    this.clock = clock;
  }

  /** {@code ticked} is empty for all the groups. */
  void choose(
      Source record,
      List<Party> recorded,
      Set<McDataId> ticked,
      Times.Span suggested,
      Consumer<Incident.Scope> open) {
    Map<Party, CheckBox> boxes = new LinkedHashMap<>();
    for (Party group :
        recorded.stream()
            .sorted(Comparator.comparing(party -> Words.sortKey(party.name())))
            .toList()) {
      CheckBox box = new CheckBox(ObjectWords.name(group));
      box.setMnemonicParsing(false);
      Scripts.fitFont(box, box.textProperty());
      box.setSelected(ticked.contains(group.id()));
      boxes.put(group, box);
    }
    ScrollPane groups =
        Nodes.styled(
            new ScrollPane(
                Nodes.styled(new FlowPane(boxes.values().toArray(Node[]::new)), "group-boxes")),
            "group-scroll");
    groups.setFitToWidth(true);
    frame
        .sheets()
        .open(
            Words.of("action.timeline"),
            new SpanForm(
                suggested,
                clock,
                span -> {
                  if (span.from() == null) {
                    throw new Problem(Words.of("timeline.needsStart"));
                  }
                  List<Party> chosen =
                      boxes.keySet().stream()
                          .filter(group -> requireNonNull(boxes.get(group)).isSelected())
                          .toList();
                  frame.sheets().close();
                  open.accept(
                      new Incident.Scope(
                          record,
                          chosen.isEmpty() ? List.copyOf(boxes.keySet()) : chosen,
                          chosen.isEmpty(),
                          span.from(),
                          span.until()));
                },
                Nodes.column("field", Nodes.label(Words.of("timeline.groups")), groups)));
  }

  /** {@code show} opens the timeline of a hold. */
  void holds(Incident.Scope scope, Consumer<Hold> show) {
    List<Choice> choices = new ArrayList<>();
    boolean may = session.state().directory().may(Permission.PLACE_HOLDS);
    if (may) {
      choices.add(new Choice(Icon.HOLD, Words.of("hold.place"), "", () -> place(scope)));
    }
    Picker picker =
        new Picker(
            Words.of("menu.prompt"),
            typed -> Choice.matching(typed, List.copyOf(choices)),
            frame.sheets()::close);
    frame.sheets().open(Words.of("action.holds"), picker);
    session
        .messageStore()
        .ask(MessageStore::holds)
        .whenComplete(
            (holds, failure) -> {
              if (failure != null) {
                frame.tell(Words.explain(failure));
                return;
              }
              holds.forEach(
                  hold ->
                      choices.add(
                          new Choice(
                              Icon.PLAY,
                              Words.of("hold.show", hold.name()),
                              Words.line(describe(hold), 60),
                              () -> show.accept(hold))));
              holds.stream()
                  .filter(hold -> may)
                  .forEach(
                      hold ->
                          choices.add(
                              new Choice(
                                  Icon.CLOSE,
                                  Words.of("hold.lift", hold.name()),
                                  hold.by() == null
                                      ? ""
                                      : Words.of(
                                          "live.by", session.state().directory().nameOf(hold.by())),
                                  () -> lift(hold))));
              picker.searchAgain();
            });
  }

  private void place(Incident.Scope scope) {
    // One ID for the sheet, so that trying again cannot make two.
    UUID id = UUID.randomUUID();
    NameForm.ask(
        frame,
        "hold",
        "",
        Hold.MAX_NAME,
        name ->
            session
                .messageStore()
                .ask(
                    store ->
                        store.place(
                            new Hold(
                                id,
                                name,
                                scope.groupIds(),
                                scope.from(),
                                scope.until(),
                                null,
                                null)))
                .handle(
                    (hold, failure) -> {
                      if (failure != null) {
                        return Optional.of(Words.explain(failure));
                      }
                      frame.tell(Words.of("hold.placed", describe(hold)));
                      return Optional.empty();
                    }));
  }

  private void lift(Hold hold) {
    frame
        .sheets()
        .confirm(
            Words.of("action.liftHold"),
            Words.of("hold.question", Scripts.legible(hold.name()), describe(hold)),
            "liftHold",
            () ->
                session
                    .messageStore()
                    .ask(store -> store.lift(hold.id()))
                    .whenComplete(
                        (left, failure) ->
                            frame.tell(
                                failure == null
                                    ? Words.of("hold.lifted")
                                    : Words.of("edit.failed", Words.explain(failure)))));
  }

  private String describe(Hold hold) {
    String groups =
        hold.groups().stream()
            .map(session.state().directory()::nameOf)
            .sorted()
            .collect(Collectors.joining(", "));
    return Words.of(
        "pair",
        new Times.Span(hold.from(), hold.until()).describe(),
        groups.isEmpty() ? Words.of("hold.everything") : groups);
  }
}
