package org.mcdata.console.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What the search benchmark found.
 *
 * @param fastEnough whether every p95 of the large archive is within the target
 * @param scales whether every p95 of the large archive is less than twice that of the small one
 */
public record SearchFigures(Size small, Size large, boolean fastEnough, boolean scales) {
  private static final int TARGET_MILLIS = 100;

  /**
   * The archive at one size.
   *
   * @param added how many of its messages were loaded and indexed in those times
   */
  record Size(
      int messages,
      int added,
      double loadSeconds,
      double indexSeconds,
      long databaseBytes,
      long indexBytes,
      List<Timing> timings) {}

  /** In milliseconds. {@code hits} is the mean length of the page. */
  record Timing(Query query, double median, double p95, double max, double hits) {}

  static SearchFigures of(Size small, Size large) {
    return new SearchFigures(
        small,
        large,
        large.timings().stream().allMatch(timing -> timing.p95() < TARGET_MILLIS),
        large.timings().stream().allMatch(timing -> timing.p95() < 2 * same(small, timing).p95()));
  }

  public List<String> table() {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "%-16s%,12d messages       %,12d messages",
            "First page, ms",
            small.messages(),
            large.messages()));
    lines.add(
        String.format(
            Locale.ROOT,
            "%-16s%7s%7s%7s%14s%7s%7s%12s",
            "",
            "median",
            "p95",
            "max",
            "median",
            "p95",
            "max",
            "p95 ratio"));
    for (Timing more : large.timings()) {
      Timing less = same(small, more);
      lines.add(
          String.format(
              Locale.ROOT,
              "%-16s%7.1f%7.1f%7.1f%14.1f%7.1f%7.1f%12.2f",
              more.query().label(),
              less.median(),
              less.p95(),
              less.max(),
              more.median(),
              more.p95(),
              more.max(),
              more.p95() / less.p95()));
    }
    lines.add("");
    lines.add(
        String.format(
            Locale.ROOT,
            "The last %,d messages took %.1f s to load and %.1f s to index.",
            large.added(),
            large.loadSeconds(),
            large.indexSeconds()));
    lines.add(
        String.format(
            Locale.ROOT,
            "Disk for each message: %,d bytes of database and %,d of index.",
            large.databaseBytes() / large.messages(),
            large.indexBytes() / large.messages()));
    lines.add("Every p95 under " + TARGET_MILLIS + " ms: " + (fastEnough ? "met." : "MISSED."));
    lines.add("Ten times the messages in under twice the time: " + (scales ? "met." : "MISSED."));
    return lines;
  }

  private static Timing same(Size size, Timing as) {
    return size.timings().stream()
        .filter(timing -> timing.query() == as.query())
        .findFirst()
        .orElseThrow();
  }
}
