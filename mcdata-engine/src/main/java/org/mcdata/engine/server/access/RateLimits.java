package org.mcdata.engine.server.access;

import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.server.routing.Lane;
import org.mcdata.engine.server.site.User;

/** A token bucket for each user in each lane. */
public final class RateLimits {
  private final InstantSource clock;
  private final Map<Key, Bucket> buckets = new HashMap<>();

  private record Key(McDataId user, Lane lane) {}

  private record Bucket(double tokens, long atMillis) {}

  public RateLimits(InstantSource clock) {
    this.clock = clock;
  }

  /** False if the user has no request left in this lane just now. */
  public boolean take(User user, Lane lane) {
    Key key = new Key(user.id(), lane);
    long now = clock.millis();
    Bucket last = buckets.getOrDefault(key, new Bucket(lane.burst(), now));
    double earned = Math.max(0, now - last.atMillis()) * lane.perSecond() / 1000.0;
    double tokens = Math.min(lane.burst(), last.tokens() + earned);
    buckets.put(key, new Bucket(tokens >= 1 ? tokens - 1 : tokens, now));
    return tokens >= 1;
  }

  public static String exceeded(Lane lane) {
    return "this user is over the limit of " + lane.perSecond() + " requests a second";
  }
}
