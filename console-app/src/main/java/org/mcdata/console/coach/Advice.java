package org.mcdata.console.coach;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.mcdata.engine.model.McDataId;

/** What the trainee should do now. */
sealed interface Advice {
  /** A step that the story has set. Each names its sentence in the bundle. */
  enum Step implements Advice {
    WELCOME,
    WARN_CREWS,
    WATCH_REPORTS,
    LOOK_AROUND,
    SEARCH
  }

  /** A step that a crew's call has set. */
  record Answer(Call call, McDataId crew) implements Advice {}

  /** What the call needs. Each names its sentence in the bundle. */
  enum Call {
    ACKNOWLEDGE,
    DECIDE,
    CLOSE
  }

  /**
   * How long the trainee took over each lesson.
   *
   * @param alarms one for each that they acknowledged
   * @param extension empty if they decided no request
   */
  record Times(
      Duration message, List<Duration> alarms, Optional<Duration> extension, Duration search)
      implements Advice {}
}
