package org.mcdata.console.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.StackPane;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.frame.Sheets;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.ReasonForm;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.ReleaseAction;

/** Asks why, and for an emergency asks again, before anything is warned or released. */
final class ReleaseSheets {
  private static final int MAX_NAMED = 5;

  private final Frame frame;
  private final LiveWords words;
  private final Releases releases;
  private final Runnable done;

  /** {@code done} runs when the server has agreed to all that was asked. */
  ReleaseSheets(Session session, Frame frame, Runnable done) {
    this.frame = frame;
    this.words = new LiveWords(session);
    this.releases = new Releases(session);
    this.done = done;
  }

  void release(List<Communication> chosen) {
    frame.sheets().open(title("release", chosen), form("release", chosen, ReleaseAction::release));
  }

  void warn(List<Communication> chosen) {
    List<Communication> warnable =
        chosen.stream()
            .filter(communication -> Releases.unwarnable(communication).isEmpty())
            .toList();
    List<String> others =
        chosen.stream()
            .flatMap(
                communication ->
                    Releases.unwarnable(communication)
                        .map(why -> Words.of("quote", words.title(communication), why))
                        .stream())
            .toList();
    if (warnable.isEmpty()) {
      frame.tell(others.get(0));
      return;
    }
    CheckBox askRemaining =
        Nodes.named("askRemaining", new CheckBox(Words.of("name.askRemaining")));
    askRemaining.setSelected(true);
    ReasonForm form =
        form("warn", warnable, reason -> ReleaseAction.warn(reason, askRemaining.isSelected()));
    form.add(askRemaining);
    if (!others.isEmpty()) {
      form.add(Nodes.paragraph(Words.of("ask.warn.others", lines(others)), "muted"));
    }
    frame.sheets().open(title("warn", warnable), form);
  }

  void confirmEmergencyRelease(String what, Runnable work) {
    askTwice("release", what, work);
  }

  /** Enter goes back, so that a key which is held or pressed twice cannot end an emergency. */
  private void askTwice(String id, String what, Runnable work) {
    frame
        .sheets()
        .confirm(
            Words.of("confirm.emergency.title"),
            Words.of("confirm.emergency." + id, what),
            id + "Emergency",
            work);
  }

  private ReasonForm form(
      String id, List<Communication> chosen, Function<String, ReleaseAction> action) {
    List<Communication> left = new ArrayList<>(chosen);
    StackPane anchor = new StackPane();
    ReasonForm form =
        new ReasonForm(
            id,
            true,
            ReleaseAction.MAX_REASON,
            reason -> {
              List<Communication> emergencies = releases.emergencies(left);
              if (emergencies.isEmpty()) {
                return act(id, left, action.apply(reason), anchor);
              }
              askTwice(
                  id,
                  lines(emergencies.stream().map(words::title).toList()),
                  () -> act(id, left, action.apply(reason), anchor));
              return CompletableFuture.completedFuture(Optional.empty());
            });
    anchor
        .getChildren()
        .add(
            Nodes.wide(
                Nodes.paragraph(lines(chosen.stream().map(this::describe).toList()), "strong")));
    form.getChildren().add(0, anchor);
    return form;
  }

  private CompletableFuture<Optional<String>> act(
      String id, List<Communication> left, ReleaseAction action, Node form) {
    String subject = subject(left);
    return releases
        .act(left, action)
        .thenApply(
            problem -> {
              if (problem.isEmpty()) {
                if (Sheets.shows(form)) {
                  frame.sheets().close();
                }
                frame.tell(Words.of("told." + id, subject));
                done.run();
              } else if (!Sheets.shows(form)) {
                frame.tell(problem.get());
              }
              return problem;
            });
  }

  private String describe(Communication communication) {
    return Marks.spoken(
        communication.urgency(),
        Words.of("request.what", words.title(communication), words.where(communication)));
  }

  private static String title(String id, List<Communication> chosen) {
    return Words.of("ask." + id + ".title", chosen.size());
  }

  private String subject(List<Communication> chosen) {
    return chosen.size() == 1
        ? words.title(chosen.get(0))
        : Words.of("live.several", chosen.size());
  }

  private static String lines(List<String> all) {
    String named = all.stream().limit(MAX_NAMED).collect(Collectors.joining("\n"));
    return all.size() > MAX_NAMED
        ? named + '\n' + Words.of("alarm.more", all.size() - MAX_NAMED)
        : named;
  }
}
