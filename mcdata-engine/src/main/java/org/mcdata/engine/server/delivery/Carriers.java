package org.mcdata.engine.server.delivery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.routing.Device;

/** The features that have a say in how a parcel reaches a device, in the order of their adding. */
public final class Carriers {
  private final List<Carrier> carriers = new ArrayList<>();

  Carriers() {}

  public void add(Carrier carrier) {
    carriers.add(carrier);
  }

  Contents adapted(Device device, Contents given) {
    Contents contents = given;
    for (Carrier carrier : carriers) {
      contents = carrier.adapt(device, contents);
    }
    return contents;
  }

  /** Empty if it is to go as a MESSAGE. */
  Optional<CompletableFuture<SipResponse>> carried(Device device, Contents contents) {
    for (Carrier carrier : carriers) {
      Optional<CompletableFuture<SipResponse>> answer = carrier.carry(device, contents);
      if (answer.isPresent()) {
        return answer;
      }
    }
    return Optional.empty();
  }
}
