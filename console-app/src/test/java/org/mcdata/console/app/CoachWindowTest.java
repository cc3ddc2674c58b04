package org.mcdata.console.app;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.time.Duration;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

/** Works the exercise by doing only what the coach says. */
class CoachWindowTest extends InWindow {
  private boolean warned;
  private boolean searched;

  @Test
  void aNewUserWhoFollowsTheCoachEndsWithFourTimesAndNoWarningInTheLog() {
    ListAppender<ILoggingEvent> log = new ListAppender<>();
    log.start();
    Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    root.addAppender(log);
    closing(() -> root.detachAppender(log));
    pace = 4;
    open(new Launch.Training(data));
    shows("#coachBanner", "0 of 4 done");

    Awaitility.await()
        .dontCatchUncaughtExceptions()
        .atMost(Duration.ofMinutes(4))
        .until(() -> follow(fromScreen(() -> String.join(" ", texts("#coachBanner")))));

    shows("#coachBanner", "Your times");
    assertThat(fromScreen(() -> texts("#coachBanner")))
        .anyMatch(
            text ->
                text.matches(
                    "Message: \\S+ s. Alarms: \\S+ s to \\S+ s. Request for more time: \\S+ s. Search: \\S+ s.*"));
    press("Ctrl+F12");
    eventually(() -> assertThat(nodes("#coachBanner")).isEmpty());
    closeConsole();
    root.detachAppender(log);
    assertThat(log.list).noneMatch(line -> line.getLevel().isGreaterOrEqual(Level.WARN));
  }

  /** Says whether the course is over. */
  private boolean follow(String advice) {
    if (advice.contains("Acknowledge it (F1)")) {
      press("F1");
    } else if (advice.contains("In Talk (Ctrl+1), type that") && !warned) {
      warned = true;
      send("The wind is turning north-east.");
    } else if (advice.contains("In Live (Ctrl+3), approve (F4)")) {
      press("Ctrl+3");
      press("F4");
    } else if (advice.contains("In the Archive (Ctrl+4), search for “slippery”") && !searched) {
      searched = true;
      press("Ctrl+4");
      type("slippery");
      shows("#resultCount", "1 of 1");
      press("Down");
    }
    return advice.contains("Your times");
  }
}
