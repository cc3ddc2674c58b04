package org.mcdata.console.export;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * Times in an export's zone. They give its offset, since a zone's name repeats an hour each year.
 */
record Times(ZoneId zone) {
  private static final DateTimeFormatter DAY = DateTimeFormatter.ISO_LOCAL_DATE;
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

  String day(Instant time) {
    return DAY.format(time.atZone(zone));
  }

  String clock(Instant time) {
    return CLOCK.format(time.atZone(zone));
  }

  String offset(Instant time) {
    return "UTC" + zone.getRules().getOffset(time).getId().replace("Z", "");
  }

  String full(Instant time) {
    return day(time) + ' ' + clock(time) + ' ' + offset(time);
  }

  /** The clock alone, where the day and the offset are those of a time that stands beside it. */
  String beside(Instant time, Instant shown) {
    return day(time).equals(day(shown)) && offset(time).equals(offset(shown))
        ? clock(time)
        : full(time);
  }

  String iso(Instant time) {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.atZone(zone));
  }
}
