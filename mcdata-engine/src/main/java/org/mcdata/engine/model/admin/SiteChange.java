package org.mcdata.engine.model.admin;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Edits that take effect together or not at all.
 *
 * @param dryRun whether only to say what would change
 * @param reason for the journal; may be empty
 */
public record SiteChange(List<Edit> edits, boolean dryRun, String reason) {
  public static final int MAX_REASON = 1_000;

  /** What a form asks of a new password. A site file or a roster may bring a shorter one. */
  public static final int MIN_PASSWORD = 8;

  public SiteChange {
    edits = List.copyOf(requireNonNull(edits, "a change needs its edits"));
    reason = requireNonNullElse(reason, "").strip();
    if (reason.length() > MAX_REASON) {
      throw new IllegalArgumentException("a reason has at most " + MAX_REASON + " characters");
    }
  }

  /**
   * Adds, replaces or removes one entry. Removing one also takes its name out of every other.
   *
   * @param version that of the entry which was edited, or empty for a new one. Null overwrites
   *     whatever is there
   * @param values null to remove the entry
   * @param password a user's new one; null leaves it as it is, and empty takes it away
   */
  public record Edit(
      SiteEntry.Kind kind,
      String name,
      @Nullable String version,
      Value.@Nullable Fields values,
      @Nullable String password) {
    public Edit {
      requireNonNull(kind, "an edit needs a kind");
      requireNonNull(name, "an edit needs a name");
    }

    public static Edit put(SiteEntry entry) {
      return new Edit(entry.kind(), entry.name(), entry.version(), entry.values(), null);
    }

    public static Edit remove(SiteEntry entry) {
      return new Edit(entry.kind(), entry.name(), entry.version(), null, null);
    }

    public Edit withPassword(@Nullable String chosen) {
      return new Edit(kind, name, version, values, chosen);
    }

    @Override
    public String toString() {
      return kind + " " + name;
    }
  }

  public static SiteChange of(Edit... edits) {
    return new SiteChange(List.of(edits), false, "");
  }

  public SiteChange asDryRun() {
    return new SiteChange(edits, true, reason);
  }
}
