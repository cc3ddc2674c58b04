package org.mcdata.engine.server.journal;

import java.util.Iterator;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Follows the chain from its first line, and stops at the first that is wrong. */
public final class JournalAudit {
  /** What is wrong with a line. */
  public enum Flaw {
    MISSING,
    /** It was edited, inserted or moved, or the line before it was rewritten with its hash. */
    ALTERED,
    /** It stands before the first line, or after the last that the server wrote. */
    ADDED,
    /** The record of where the journal ends is gone, so lines from here on may be too. */
    HEAD_MISSING
  }

  /** What was found. */
  public sealed interface Verdict {}

  /**
   * Each line follows from the one before it.
   *
   * @param keptAt the line that has the hash which was kept elsewhere, if one has
   */
  public record Whole(Journal.Head head, OptionalLong keptAt) implements Verdict {}

  /** The first bad line. */
  public record Broken(long line, Flaw flaw) implements Verdict {}

  /** A line and the hash that is stored with it. */
  public record Stored(ChainLink link, String hash) {}

  private JournalAudit() {}

  /**
   * Holds one line at a time.
   *
   * @param lines in the order of their numbers
   * @param head as it is stored beside them
   * @param kept the hash of an earlier head
   */
  public static Verdict verify(
      Iterator<Stored> lines, Optional<Journal.Head> head, @Nullable String kept) {
    Journal.Head reached = Journal.Head.EMPTY;
    OptionalLong keptAt = OptionalLong.empty();
    long end = head.map(Journal.Head::number).orElse(Long.MAX_VALUE);
    while (lines.hasNext()) {
      Stored line = lines.next();
      long number = line.link().number();
      if (number <= reached.number() || reached.number() >= end) {
        return new Broken(number, Flaw.ADDED);
      } else if (number > reached.number() + 1) {
        return new Broken(reached.number() + 1, Flaw.MISSING);
      } else if (!line.link().hash(reached.hash()).equals(line.hash())) {
        return new Broken(number, Flaw.ALTERED);
      }
      reached = new Journal.Head(number, line.hash());
      keptAt = line.hash().equals(kept) ? OptionalLong.of(number) : keptAt;
    }
    if (reached.number() < end) {
      return new Broken(reached.number() + 1, head.isEmpty() ? Flaw.HEAD_MISSING : Flaw.MISSING);
    }
    return head.equals(Optional.of(reached))
        ? new Whole(reached, keptAt)
        : new Broken(reached.number(), Flaw.ALTERED);
  }
}
