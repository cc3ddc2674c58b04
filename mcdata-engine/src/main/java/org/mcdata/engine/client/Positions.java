package org.mcdata.engine.client;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.Declined;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.model.field.Track;
import org.mcdata.engine.model.field.Zone;

/**
 * This device's position, and for a user with {@link Permission#SEE_LOCATION} those of others (TS
 * 23.282 7.15).
 */
public interface Positions {
  /**
   * Give it each fix of the device's receiver. The client reports as often as the server has
   * configured, more often in the user's own emergency, and when it is asked.
   */
  void update(Fix fix);

  /**
   * Acceptance means that a device has been asked. {@link ClientListener#positionReported} gives
   * its answer.
   */
  CompletableFuture<Outcome> request(McDataId user);

  /**
   * Each look is journalled. It fails with {@link Declined} for a span over {@link
   * Track#LONGEST_SPAN}.
   *
   * @param users none for everyone
   */
  CompletableFuture<List<Track>> tracks(Set<McDataId> users, Instant from, Instant until);

  /** Adds it, or replaces the one with its ID. */
  CompletableFuture<Outcome> save(Zone zone);

  CompletableFuture<Outcome> removeZone(UUID id);
}
