package org.mcdata.engine.net;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The connections on which nobody has proved an identity yet. Past the limit the oldest is closed
 * rather than the newest refused, so silent ones cannot keep a real user out. One loop only.
 */
public final class Strangers {
  public static final int MAX_CONNECTIONS = 2_000;
  static final Duration MAX_STAY = Duration.ofSeconds(30);

  /**
   * What they may have sent between them, since an unfinished request is held in memory. Past it,
   * the one that has sent the most is closed.
   */
  static final int MAX_BYTES = 16 << 20;

  private final Scheduler scheduler;
  private final Map<Channel, Stay> stays = new LinkedHashMap<>();
  private long bytes;

  private static final class Stay {
    private final Scheduler.Timer deadline;
    private long bytes;

    Stay(Scheduler.Timer deadline) {
      this.deadline = deadline;
    }
  }

  public Strangers(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  public void admit(Channel channel) {
    forget(channel);
    if (stays.size() >= MAX_CONNECTIONS) {
      dismiss(stays.keySet().iterator().next());
    }
    stays.put(channel, new Stay(scheduler.after(MAX_STAY, channel::close)));
    if (channel.pipeline().get(Meter.class) == null) {
      channel.pipeline().addFirst(new Meter());
    }
  }

  /** The connection has proved an identity, or has closed. */
  public void forget(Channel channel) {
    Stay stay = stays.remove(channel);
    if (stay != null) {
      stay.deadline.cancel();
      bytes -= stay.bytes;
    }
  }

  private void dismiss(Channel channel) {
    forget(channel);
    channel.close();
  }

  private final class Meter extends ChannelInboundHandlerAdapter {
    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
      Stay stay = stays.get(context.channel());
      if (stay != null && message instanceof ByteBuf octets) {
        stay.bytes += octets.readableBytes();
        bytes += octets.readableBytes();
      }
      context.fireChannelRead(message);
      while (bytes > MAX_BYTES) {
        dismiss(
            Collections.max(
                    stays.entrySet(), Comparator.comparingLong(each -> each.getValue().bytes))
                .getKey());
      }
    }
  }
}
