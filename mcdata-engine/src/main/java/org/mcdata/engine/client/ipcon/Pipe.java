package org.mcdata.engine.client.ipcon;

import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.mcdata.engine.client.DataHost;
import org.mcdata.engine.client.media.Engagement;
import org.mcdata.engine.client.media.Engagements;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.IpLink;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.SipResponse;

/** One IP link, from its invitation to its end. Its subclass moves the packets. */
abstract class Pipe extends Engagement {
  final DataHost host;
  final LongAdder dropped;
  private final Consumer<IpLink> news;
  private final CompletableFuture<SipResponse> opened = new CompletableFuture<>();
  private volatile boolean up;
  private boolean own;
  private boolean over;

  /** What a pipe needs of its client. */
  record Fittings(
      Engagements engagements, DataHost host, Consumer<IpLink> news, LongAdder dropped) {}

  Pipe(Fittings fittings, Call call, Target with) {
    super(fittings.engagements(), call, UUID.randomUUID(), with);
    host = fittings.host();
    dropped = fittings.dropped();
    news = fittings.news();
  }

  /** From any thread, while it is up. */
  abstract void send(Bytes packet);

  /** For one that this device asks for. A success once it is up, or waits for capacity. */
  final CompletableFuture<SipResponse> opening() {
    own = true;
    return opened;
  }

  final boolean isUp() {
    return up;
  }

  final boolean isOver() {
    return over;
  }

  final void leave() {
    hangUp(Reason.NONE);
    onEnded(Call.End.refused(SipResponse.of(Refusal.CANCELLED)));
  }

  @Override
  public final void progressed(SipResponse provisional) {
    if (provisional.status() == SipResponse.QUEUED.status()) {
      opened.complete(SipResponse.OK);
    }
  }

  @Override
  public void connected() {
    up = true;
    news.accept(new IpLink(subject, with, own, IpLink.State.UP, ""));
    opened.complete(SipResponse.OK);
  }

  @Override
  protected void onEnded(Call.End end) {
    up = false;
    if (!over && opened.isDone()) {
      String reason = end.reason().equals(Reason.FAILED) ? "" : end.reason().text();
      news.accept(
          new IpLink(
              subject,
              with,
              own,
              end.isBreak() || reason.isEmpty() ? IpLink.State.DOWN : IpLink.State.RELEASED,
              reason));
    }
    over = true;
    opened.complete(
        end.refusal().isSuccess() ? SipResponse.of(Refusal.UNREACHABLE) : end.refusal());
  }
}
