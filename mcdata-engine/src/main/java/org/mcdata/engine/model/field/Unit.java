package org.mcdata.engine.model.field;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;

/**
 * What the server knows of one user in the field.
 *
 * @param fix the latest; null too for a reader who may not see positions
 * @param aliases the functional aliases that they hold
 * @param spokeAt their last message, status, file or alert. A position does not count, since a
 *     radio sends that by itself
 */
public record Unit(
    McDataId user,
    @Nullable Fix fix,
    @Nullable Doing status,
    List<McDataId> aliases,
    @Nullable Instant spokeAt) {
  public Unit {
    aliases = List.copyOf(aliases);
  }

  /** The latest status, the group that it was sent to, and since when it has been the same. */
  public record Doing(Status status, McDataId group, Instant since) {}

  public boolean isAvailable() {
    return status != null && status.status().available();
  }

  public Unit withoutFix() {
    return new Unit(user, null, status, aliases, spokeAt);
  }
}
