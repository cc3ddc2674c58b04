package org.mcdata.console.coach;

import java.time.Duration;
import java.time.InstantSource;
import java.util.Collections;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;

/** Shows the course's advice in a line across each window. It never takes the keyboard. */
public final class Coach {
  private final Session session;
  private final Frame frame;
  private final Course course;
  private final StringProperty heading = new SimpleStringProperty("");
  private final StringProperty advice = new SimpleStringProperty("");
  private final BooleanProperty shown = new SimpleBooleanProperty(true);

  /** {@code found} is the text of what is selected in the archive. */
  public Coach(
      Session session,
      Frame frame,
      Brief brief,
      ObservableValue<String> found,
      InstantSource clock) {
    this.session = session;
    this.frame = frame;
    course = new Course(brief, clock);
    session.state().onChanges(changes -> observe(() -> changes.messages().forEach(course::see)));
    session.alarms().onChange(() -> observe(() -> course.seeAlarms(session.alarms().all())));
    session
        .traffic()
        .onChange(() -> observe(() -> course.seeTraffic(session.traffic().communications())));
    found.subscribe(text -> observe(() -> course.seeFound(text)));
    brief.storyTold().thenRunAsync(() -> observe(course::endStory), session.screen());
    Action toggle = Action.of("coach", "Shortcut+F12", () -> shown.set(!shown.get()));
    frame.addActions(List.of(toggle));
    frame.addBanner(() -> banner(toggle));
  }

  private Node banner(Action toggle) {
    HBox banner =
        Nodes.row(
            "coach-banner",
            Icon.TRAINING.node(),
            Nodes.showing(heading, Nodes.whole("", "banner-word")),
            Nodes.showing(advice, Nodes.wide(Nodes.paragraph(""))),
            Nodes.unfocused(Nodes.styled(toggle.button(), "flat")));
    return Nodes.shownWhen(shown, Nodes.named("coachBanner", banner));
  }

  private void observe(Runnable change) {
    change.run();
    Advice now = course.advise();
    heading.set(
        now instanceof Advice.Times
            ? Words.of("coach.yourTimes")
            : Words.of("coach.progress", course.lessonsDone(), Course.LESSONS));
    advice.set(sentenceFor(now));
  }

  private String sentenceFor(Advice now) {
    if (now instanceof Advice.Times times) {
      return sentenceFor(times);
    } else if (now instanceof Advice.Answer answer) {
      String crew = session.state().directory().nameOf(answer.crew());
      return switch (answer.call()) {
        case ACKNOWLEDGE -> Words.of("coach.acknowledge", crew, key("acknowledge"));
        case DECIDE -> Words.of("coach.decide", crew, key("live"), key("approve"), key("refuse"));
        case CLOSE -> Words.of("coach.close", crew, key("alarms"), key("closeAlarm"));
      };
    }
    return switch ((Advice.Step) now) {
      case WELCOME -> Words.of("coach.welcome", key("keys"));
      case WARN_CREWS -> Words.of("coach.warnCrews", key("talk"));
      case WATCH_REPORTS -> Words.of("coach.watchReports", key("lastOwn"));
      case LOOK_AROUND -> Words.of("coach.lookAround", key("map"), key("units"));
      case SEARCH -> Words.of("coach.search", key("archive"));
    };
  }

  private static String sentenceFor(Advice.Times times) {
    List<Duration> alarms = times.alarms();
    return Words.of(
        "coach.times",
        seconds(times.message()),
        alarms.isEmpty()
            ? Words.of("coach.none")
            : Words.of(
                "coach.alarmTimes",
                alarms.size(),
                seconds(Collections.min(alarms)),
                seconds(Collections.max(alarms))),
        times.extension().map(Coach::seconds).orElse(Words.of("coach.none")),
        seconds(times.search()));
  }

  private static String seconds(Duration time) {
    return Words.of("coach.seconds", time.toMillis() / 1000.0);
  }

  private String key(String action) {
    return frame.keyOf(action);
  }
}
