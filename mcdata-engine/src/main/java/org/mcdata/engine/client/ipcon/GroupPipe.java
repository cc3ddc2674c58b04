package org.mcdata.engine.client.ipcon;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.call.MediaMessages;
import org.mcdata.engine.net.msrp.Incoming;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.binary.IpPackets;

/** A link to a group's gateways. What gathers while one message is on its way shares the next. */
final class GroupPipe extends Pipe {
  private static final int MAX_WAITING = 1_024;
  private static final int MAX_MESSAGE_BYTES = 128 << 10;

  /** Keeps within the server's rate for a user. */
  private static final Duration GAP = Duration.ofMillis(2);

  private final Scheduler loop;
  private final McDataId self;
  private final Queue<Bytes> waiting = new ArrayBlockingQueue<>(MAX_WAITING);
  private final AtomicBoolean sending = new AtomicBoolean();
  private final MediaMessages reader = new MediaMessages(4 * MAX_MESSAGE_BYTES, this::take);

  GroupPipe(Fittings fittings, Scheduler loop, Call call, McDataId self, Target group) {
    super(fittings, call, group);
    this.loop = loop;
    this.self = self;
  }

  @Override
  void send(Bytes packet) {
    if (!waiting.offer(packet)) {
      dropped.increment();
    } else if (sending.compareAndSet(false, true)) {
      loop.execute(this::sendWaiting);
    }
  }

  @Override
  public Incoming receive(String contentType, long size) {
    return reader.receive(contentType, size);
  }

  private void sendWaiting() {
    List<Bytes> packets = new ArrayList<>();
    int bytes = 0;
    while (!waiting.isEmpty() && bytes < MAX_MESSAGE_BYTES && packets.size() < Sds.MAX_PAYLOADS) {
      packets.add(waiting.remove());
      bytes += packets.get(packets.size() - 1).size();
    }
    if (!packets.isEmpty() && isUp()) {
      MediaMessages.send(call, IpPackets.asMessage(self, with, loop.instant(), packets))
          .thenAccept(
              answer -> {
                dropped.add(answer.isSuccess() ? 0 : packets.size());
                loop.after(GAP, this::sendWaiting);
              });
      return;
    }
    sending.set(false);
    if (!waiting.isEmpty() && sending.compareAndSet(false, true)) {
      loop.execute(this::sendWaiting);
    }
  }

  private CompletableFuture<SipResponse> take(Body message) {
    IpPackets.Batch batch = IpPackets.inMessage(message);
    if (batch.sender().filter(sender -> host.admits(sender, null)).isPresent()) {
      batch.packets().forEach(host::received);
    } else {
      dropped.add(batch.packets().size());
    }
    return CompletableFuture.completedFuture(SipResponse.OK);
  }
}
