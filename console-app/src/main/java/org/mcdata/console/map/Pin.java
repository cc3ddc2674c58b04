package org.mcdata.console.map;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.Fix;

/**
 * A unit that has a position, as the map shows it.
 *
 * @param aliases their display names, or empty
 * @param status its label, or empty
 * @param urgency of its open alarm, and normal if it has none
 * @param calling whether nobody has acknowledged that alarm
 * @param ended whether its call for help no longer stands
 */
record Pin(
    McDataId user,
    String name,
    String aliases,
    String status,
    boolean available,
    Fix fix,
    Spot spot,
    boolean stale,
    Urgency urgency,
    boolean calling,
    boolean ended) {
  /** What needs the dispatcher most comes first. */
  static final Comparator<Pin> GRAVEST_FIRST =
      Comparator.comparing(Pin::isAlarm)
          .reversed()
          .thenComparing(Pin::ended)
          .thenComparing(Pin::urgency, Comparator.reverseOrder());

  boolean isAlarm() {
    return urgency != Urgency.NORMAL;
  }

  /** An alarm that has ended and that someone has: it only waits to be closed. */
  boolean isSettled() {
    return ended && !calling;
  }

  String title() {
    return aliases.isEmpty() ? name : Words.of("map.withAlias", name, aliases);
  }

  /** Its status and the age of its fix. A stale one says so first. */
  String detail(Instant now) {
    String age = age(now);
    if (status.isEmpty()) {
      return noteEnd(age);
    }
    return noteEnd(stale ? age + " · " + status : status + " · " + age);
  }

  String noteEnd(String detail) {
    return ended ? Words.of("map.alarmEnded", detail) : detail;
  }

  String age(Instant now) {
    long seconds = Math.max(0, Duration.between(fix.at(), now).toSeconds());
    String age;
    if (seconds < 60) {
      age = Words.of("map.age.seconds", seconds);
    } else if (seconds < 2 * 3_600) {
      age = Words.of("map.age.minutes", seconds / 60);
    } else if (seconds < 48 * 3_600) {
      age = Words.of("map.age.hours", seconds / 3_600);
    } else {
      age = Words.of("map.age.days", seconds / 86_400);
    }
    return stale ? Words.of("map.stale", age) : age;
  }
}
