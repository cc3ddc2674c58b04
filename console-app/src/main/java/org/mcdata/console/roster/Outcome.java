package org.mcdata.console.roster;

import java.util.List;
import java.util.Optional;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.admin.SiteEntry;

/**
 * What an import did, or would do.
 *
 * @param unchanged how many of the listed users stay as they are
 * @param generated how many get a password that was made for them
 * @param withoutPassword the listed users who cannot sign in with one
 */
public record Outcome(
    List<Change> changes, int unchanged, int generated, List<String> withoutPassword) {
  private long count(SiteEntry.Kind kind, boolean added) {
    return changes.stream()
        .filter(change -> change.kind() == kind && change.added() == added)
        .count();
  }

  public String summary(boolean done) {
    if (changes.isEmpty()) {
      return Words.of("roster.summary.none", unchanged);
    }
    return Words.of(
        done ? "roster.summary.done" : "roster.summary.planned",
        count(SiteEntry.Kind.USER, true),
        count(SiteEntry.Kind.USER, false),
        unchanged,
        count(SiteEntry.Kind.GROUP, true),
        count(SiteEntry.Kind.ALIAS, true));
  }

  /** Empty if everyone has a password. */
  public Optional<String> warning() {
    return withoutPassword.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Words.of("roster.noPassword", withoutPassword.size(), RowReader.some(withoutPassword)));
  }
}
