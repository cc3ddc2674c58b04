package org.mcdata.engine.server.delivery;

import java.util.ArrayList;
import java.util.List;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.Part;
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
    return new QueueStore.Packed(service, bodyWith(info).encode());
  }

  Body bodyFor(McDataId recipient) {
    return bodyWith(info.with(InfoField.REQUEST_URI, recipient));
  }

  /** Roughly what it takes in memory. */
  int weight() {
    return 512 + parts.stream().mapToInt(part -> 64 + part.content().size()).sum();
  }

  private Body bodyWith(McDataInfo first) {
    List<Part> all = new ArrayList<>(parts.size() + 1);
    all.add(first.toPart());
    all.addAll(parts);
    return new Body(all);
  }
}
