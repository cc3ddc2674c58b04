package org.mcdata.console.alarms;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.LiveState;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.ReasonForm;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Resolution;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.store.console.Conversation;

/**
 * The sheets that lead to a request: first a choice, if there is one to make, then a note or a
 * reason. Each holds on to the alarm for which it was opened, whatever arrives meanwhile.
 */
final class Questions {
  private static final List<Integer> PARKING_MINUTES = List.of(2, 5, 10, 15, 30, 60, 120);

  private final Session session;
  private final Frame frame;
  private final Requests requests;
  private final AlarmWords words;

  /** By the sheet's title, so that leaving one for a new alarm loses nothing. */
  private final Map<String, String> unfinished = new HashMap<>();

  Questions(Session session, Frame frame, Requests requests) {
    this.session = session;
    this.frame = frame;
    this.requests = requests;
    this.words = new AlarmWords(session);
  }

  /**
   * Takes the keyboard, like the sheet that was expected. Otherwise a note typed without looking
   * would land in the reply box, and go to the crew.
   */
  void refuse(String title, String obstacle) {
    Label text = Nodes.paragraph(obstacle);
    text.setFocusTraversable(true);
    frame.sheets().open(title, Nodes.column("question", text));
  }

  void note(Alarm alarm) {
    ask("note", true, text -> requests.act(alarm, AlarmAction.note(text)), words.who(alarm));
  }

  void handOver(Alarm alarm) {
    pick(
        "handOver",
        words.who(alarm),
        requests.colleagues().stream()
            .map(
                other ->
                    new Choice(
                        Icon.USER,
                        words.name(other),
                        "",
                        () ->
                            ask(
                                "handOver",
                                false,
                                text -> requests.act(alarm, AlarmAction.handOver(other, text)),
                                words.who(alarm),
                                words.name(other)))));
  }

  void park(Alarm alarm) {
    pick(
        "park",
        words.who(alarm),
        PARKING_MINUTES.stream()
            .map(
                minutes -> {
                  String time = Words.of("ask.park.minutes", minutes);
                  return new Choice(
                      Icon.WAITING,
                      time,
                      "",
                      () ->
                          ask(
                              "park",
                              false,
                              text ->
                                  requests.act(
                                      alarm, AlarmAction.park(Duration.ofMinutes(minutes), text)),
                              words.who(alarm),
                              time));
                }));
  }

  void end(Alarm alarm) {
    ask("end", true, text -> requests.act(alarm, AlarmAction.end(text)), words.who(alarm));
  }

  void close(Alarm alarm) {
    pick(
        "close",
        words.who(alarm),
        Stream.of(Resolution.values())
            .map(
                resolution ->
                    new Choice(
                        Icon.ACTION,
                        Words.of("ask.close", resolution),
                        "",
                        () ->
                            ask(
                                requests.closingEnds(alarm) ? "closeActive" : "close",
                                true,
                                text -> requests.act(alarm, AlarmAction.close(resolution, text)),
                                words.who(alarm),
                                Words.of("resolution", resolution)))));
  }

  void declare() {
    Directory directory = session.state().directory();
    pick(
        "declare",
        "",
        directory.groups().stream()
            .flatMap(group -> group.members().stream())
            .distinct()
            .filter(user -> !user.equals(session.self()))
            .sorted(directory.byName())
            .map(
                user ->
                    new Choice(
                        Icon.USER, words.name(user), "", user.name(), () -> declareFor(user))));
  }

  /** Groups that are in a state come first. */
  void changeState() {
    LiveState state = session.state();
    Stream<McDataId> groups =
        Stream.of(
                state.groupStates().stream().map(GroupState::group),
                state.directory().groups().stream()
                    .map(Profile.GroupView::id)
                    .sorted(state.directory().byName()),
                state.conversations().stream()
                    .map(Conversation::target)
                    .filter(
                        target ->
                            target instanceof Target.ToGroup && !state.directory().hasProfile())
                    .map(Target::id))
            .flatMap(Function.identity())
            .distinct();
    pick(
        "state",
        "",
        groups.flatMap(
            group ->
                requests.changesFor(group).stream()
                    .map(
                        next ->
                            new Choice(
                                next == Urgency.NORMAL ? Icon.CLOSE : Marks.icon(next),
                                Words.of(
                                    "ask." + changeTo(group, next) + ".title", words.name(group)),
                                "",
                                () -> setState(group, next)))));
  }

  void setState(McDataId group, Urgency next) {
    ask(
        changeTo(group, next),
        next == Urgency.NORMAL,
        text -> requests.setState(group, next, text),
        words.name(group));
  }

  private String changeTo(McDataId group, Urgency next) {
    Urgency now = session.state().urgencyOf(new Target.ToGroup(group));
    return (next == Urgency.NORMAL ? "end" : "start")
        + ((next == Urgency.NORMAL ? now : next) == Urgency.IMMINENT_PERIL ? "Peril" : "Emergency");
  }

  private void declareFor(McDataId user) {
    List<Choice> groups =
        session.state().directory().groups().stream()
            .filter(group -> group.members().contains(user))
            .map(
                group ->
                    new Choice(
                        Icon.GROUP,
                        words.name(group.id()),
                        "",
                        () ->
                            ask(
                                "declare",
                                true,
                                text -> requests.declare(user, group.id(), text),
                                words.name(user),
                                words.name(group.id()))))
            .toList();
    if (groups.size() == 1) {
      groups.get(0).work().run();
    } else {
      pick("declareIn", words.name(user), groups.stream());
    }
  }

  private void pick(String id, String about, Stream<Choice> offered) {
    List<Choice> choices = offered.toList();
    if (choices.isEmpty()) {
      frame.tell(Words.of(id.equals("handOver") ? "told.noColleague" : "told.noChoice"));
    } else {
      frame
          .sheets()
          .pick(
              Words.of("ask." + id + ".choose", about),
              Words.of("menu.prompt"),
              query -> Choice.matching(query, choices));
    }
  }

  private void ask(String id, boolean required, ReasonForm.Request request, Object... about) {
    String title = Words.of("ask." + id + ".title", about);
    StackPane holder = new StackPane();
    ReasonForm form =
        new ReasonForm(
            id,
            required,
            AlarmAction.MAX_TEXT,
            text ->
                request
                    .apply(text)
                    .thenApply(
                        problem -> {
                          boolean stillOpen = holder.getScene() != null;
                          if (problem.isEmpty()) {
                            unfinished.remove(title);
                            frame.tell(Words.of("told.done", title));
                            if (stillOpen) {
                              frame.sheets().close();
                            }
                          } else if (!stillOpen) {
                            frame.tell(Words.of("told.notDone", title, problem.get()));
                          }
                          return problem;
                        }));
    form.text().set(unfinished.getOrDefault(title, ""));
    form.text().subscribe((before, now) -> unfinished.put(title, now));
    holder.getChildren().add(form);
    frame.sheets().open(title, holder);
  }
}
