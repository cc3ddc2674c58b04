package org.mcdata.engine.model.operations;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;

/**
 * Lines of the journal, the newest first.
 *
 * @param head the last line of the whole journal
 * @param next where the following page begins; null if there is none
 */
public record JournalPage(List<Line> lines, Head head, @Nullable Long next) {
  /** Where the first page begins. */
  public static final long NEWEST = 999_999_999_999_999L;

  public static final int MAX_LINES = 1_000;

  public JournalPage {
    lines = List.copyOf(lines);
  }

  /** An entry and its place, which counts from 1. */
  public record Line(long number, Entry entry, String hash) {}

  /**
   * What happened.
   *
   * @param actor null when the server acted by itself
   * @param action like {@code signed_in}. It is text, since a newer server may have more of them
   */
  public record Entry(
      Instant at, @Nullable McDataId actor, String action, String subject, String reason) {}

  /** Kept elsewhere, it shows later that the journal was not rewritten. */
  public record Head(long number, String hash) {}
}
