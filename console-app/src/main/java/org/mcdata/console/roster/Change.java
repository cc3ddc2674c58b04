package org.mcdata.console.roster;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.admin.SiteEntry;

/**
 * What an import does to one user, or a group or an alias that it makes.
 *
 * @param role empty for a group or an alias
 * @param oldDisplayName null unless it changes
 * @param oldRole null unless it changes
 */
public record Change(
    SiteEntry.Kind kind,
    String name,
    boolean added,
    String displayName,
    @Nullable String oldDisplayName,
    String role,
    @Nullable String oldRole,
    List<String> joins,
    List<String> leaves,
    List<String> gainsAliases,
    List<String> losesAliases,
    Password password) {
  /** Where a user's password comes from. */
  public enum Password {
    KEPT,
    GIVEN,
    GENERATED,
    /** They have none, and get none. */
    NONE
  }

  static Change adding(SiteEntry entry) {
    return new Change(
        entry.kind(),
        entry.name(),
        true,
        entry.displayName(),
        null,
        "",
        null,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        Password.KEPT);
  }

  Change keepingPassword() {
    return new Change(
        kind,
        name,
        added,
        displayName,
        oldDisplayName,
        role,
        oldRole,
        joins,
        leaves,
        gainsAliases,
        losesAliases,
        Password.KEPT);
  }

  boolean changesAnything() {
    return added
        || oldDisplayName != null
        || oldRole != null
        || !joins.isEmpty()
        || !leaves.isEmpty()
        || !gainsAliases.isEmpty()
        || !losesAliases.isEmpty()
        || password == Password.GIVEN
        || password == Password.GENERATED;
  }

  String verb() {
    return Words.of(added ? "roster.add" : "roster.change", kind);
  }

  String subject() {
    return displayName.equals(name) ? name : Words.of("roster.subject", name, displayName);
  }

  String details() {
    List<String> parts = new ArrayList<>();
    if (oldDisplayName != null) {
      parts.add(Words.of("roster.detail.displayName", oldDisplayName));
    }
    if (oldRole != null) {
      parts.add(Words.of("roster.detail.role", role, oldRole));
    } else if (added && !role.isEmpty()) {
      parts.add(role);
    }
    if (!joins.isEmpty()) {
      parts.add(Words.of("roster.detail.joins", String.join(", ", joins)));
    }
    if (!leaves.isEmpty()) {
      parts.add(Words.of("roster.detail.leaves", String.join(", ", leaves)));
    }
    if (!gainsAliases.isEmpty()) {
      parts.add(Words.of("roster.detail.gains", String.join(", ", gainsAliases)));
    }
    if (!losesAliases.isEmpty()) {
      parts.add(Words.of("roster.detail.loses", String.join(", ", losesAliases)));
    }
    if (password != Password.KEPT) {
      parts.add(Words.of("roster.password", password));
    }
    return String.join("; ", parts);
  }

  /** On one line. */
  public String describe() {
    return Words.of(
        details().isEmpty() ? "roster.line" : "roster.lineWithDetails",
        verb(),
        subject(),
        details());
  }
}
