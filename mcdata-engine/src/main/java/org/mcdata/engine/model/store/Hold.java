package org.mcdata.engine.model.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;

/**
 * Keeps an incident from being purged, in the record and in every account.
 *
 * @param groups empty for everything, direct messages too
 * @param until null while the incident lasts
 * @param by who placed it; the server fills in this and {@code at}
 */
public record Hold(
    UUID id,
    String name,
    Set<McDataId> groups,
    Instant from,
    @Nullable Instant until,
    @Nullable McDataId by,
    @Nullable Instant at) {
  public static final int MAX_NAME = 200;

  public Hold {
    requireNonNull(id, "a hold needs an id");
    requireNonNull(from, "a hold needs a start");
    name = requireNonNullElse(name, "").strip();
    groups = Set.copyOf(requireNonNullElse(groups, Set.of()));
    if (name.isEmpty() || name.length() > MAX_NAME) {
      throw new IllegalArgumentException(
          "a hold needs a name, of at most " + MAX_NAME + " characters");
    }
    if (until != null && !until.isAfter(from)) {
      throw new IllegalArgumentException("a hold must end after it starts");
    }
  }

  public static Hold of(String name, Set<McDataId> groups, Instant from, @Nullable Instant until) {
    return new Hold(UUID.randomUUID(), name, groups, from, until, null, null);
  }

  public boolean covers(McDataId target, Instant time) {
    return (groups.isEmpty() || groups.contains(target))
        && !time.isBefore(from)
        && (until == null || time.isBefore(until));
  }
}
