package org.mcdata.engine.server.site;

import java.time.Instant;
import java.util.Map;
import java.util.Set;
import org.mcdata.engine.model.McDataId;

/**
 * The groups that exist beside the configured ones for a while.
 *
 * @param traces of those that are recorded, kept after they have ended. Any thread may read it
 */
public record Temporary(Map<McDataId, Group> groups, Map<McDataId, Trace> traces) {
  static final Temporary NONE = new Temporary(Map.of(), Map.of());

  /**
   * What the record needs to know of a temporary group.
   *
   * @param witnesses those who have been in it and may read stores
   */
  public record Trace(
      McDataId id, String name, McDataId initiator, Set<McDataId> witnesses, Instant since) {}
}
