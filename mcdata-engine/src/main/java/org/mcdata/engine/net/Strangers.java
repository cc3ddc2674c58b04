package org.mcdata.engine.net;

import io.netty.channel.Channel;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The connections on which nobody has proved an identity yet. Past the limit the oldest is closed
 * rather than the newest refused, so silent ones cannot keep a real user out. One loop only.
 */
public final class Strangers {
  public static final int MAX_CONNECTIONS = 2_000;
  public static final Duration MAX_STAY = Duration.ofSeconds(30);

  private final Scheduler scheduler;
  private final Map<Channel, Scheduler.Timer> deadlines = new LinkedHashMap<>();

  public Strangers(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  public void admit(Channel channel) {
    forget(channel);
    if (deadlines.size() >= MAX_CONNECTIONS) {
      Channel oldest = deadlines.keySet().iterator().next();
      forget(oldest);
      oldest.close();
    }
    deadlines.put(channel, scheduler.after(MAX_STAY, channel::close));
  }

  /** The connection has proved an identity, or has closed. */
  public void forget(Channel channel) {
    Scheduler.Timer deadline = deadlines.remove(channel);
    if (deadline != null) {
      deadline.cancel();
    }
  }
}
