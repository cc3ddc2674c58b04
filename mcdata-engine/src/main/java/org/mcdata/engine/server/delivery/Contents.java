package org.mcdata.engine.server.delivery;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipMessage;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.DataPayload;
import org.mcdata.engine.wire.binary.MessageSignalling;
import org.mcdata.engine.wire.binary.Signalling;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;

/** What is in a parcel: a MESSAGE that lacks only its recipient. */
public record Contents(Service service, McDataInfo info, List<Part> parts) {
  public Contents {
    parts = List.copyOf(parts);
  }

  static Contents unpack(QueueStore.Packed packed) {
    Body body = Body.decode(packed.body());
    return new Contents(
        packed.service(), McDataInfo.in(body), body.parts().subList(1, body.parts().size()));
  }

  QueueStore.Packed pack() {
    Part first = parts.isEmpty() ? SipMessage.NO_CONTENT : parts.get(0);
    boolean returnable =
        first.contentType().equals(MediaTypes.SIGNALLING)
            && Signalling.decode(first.content()) instanceof MessageSignalling message
            && message.asksForReports();
    return new QueueStore.Packed(service, bodyWith(info).encode(), returnable);
  }

  /** As a MESSAGE, at once. What must not be lost goes through the queue instead. */
  public CompletableFuture<SipResponse> sendTo(Core core, Device device) {
    return sendTo(core, device, Headers.NONE);
  }

  public CompletableFuture<SipResponse> sendTo(Core core, Device device, Headers more) {
    CompletableFuture<SipResponse> answer = new CompletableFuture<>();
    device.send(
        core.requestTo(device, "MESSAGE")
            .with("P-Asserted-Identity", "<" + core.site().serviceIdentity() + ">")
            .with(service.toClient().plus(more))
            .with(bodyWith(info.with(InfoField.REQUEST_URI, device.user().id()))),
        answer::complete);
    return answer;
  }

  /** Whether its payloads' data are, which is what the limit of the signalling plane counts. */
  public boolean isLargerThan(int limit) {
    return size() > limit
        && new Body(parts)
                .all(MediaTypes.PAYLOAD).stream()
                    .mapToInt(part -> DataPayload.decode(part).size())
                    .sum()
            > limit;
  }

  /** Roughly what it takes in memory. */
  int weight() {
    return 512 + 64 * parts.size() + size();
  }

  private int size() {
    int size = 0;
    for (Part part : parts) {
      size += part.content().size();
    }
    return size;
  }

  private Body bodyWith(McDataInfo first) {
    List<Part> all = new ArrayList<>(parts.size() + 1);
    all.add(first.toPart());
    all.addAll(parts);
    return new Body(all);
  }
}
