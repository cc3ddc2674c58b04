package org.mcdata.engine.server.access;

import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.server.routing.Lane;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.support.TokenBucket;

/** A token bucket for each user in each lane. */
public final class RateLimits {
  private final InstantSource clock;
  private final Map<Key, TokenBucket> buckets = new HashMap<>();

  private record Key(McDataId user, Lane lane) {}

  RateLimits(InstantSource clock) {
    this.clock = clock;
  }

  /** False if the user has no request left in this lane just now. */
  public boolean take(User user, Lane lane) {
    return buckets
        .computeIfAbsent(
            new Key(user.id(), lane), key -> new TokenBucket(lane.burst(), lane.perSecond()))
        .take(1, clock.millis());
  }

  public static String exceeded(Lane lane) {
    return "this user is over the limit of " + lane.perSecond() + " requests a second";
  }
}
