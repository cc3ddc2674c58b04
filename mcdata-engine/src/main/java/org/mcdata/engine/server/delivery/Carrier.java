package org.mcdata.engine.server.delivery;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.routing.Device;

/** Another feature's say in how a parcel gets to a device. */
public interface Carrier {
  /** What this device is to get, where that differs from device to device. */
  default Contents adapt(Device device, Contents contents) {
    return contents;
  }

  /**
   * Takes it there, and gives the answer as a MESSAGE would get it. Empty to leave it to others.
   */
  default Optional<CompletableFuture<SipResponse>> carry(Device device, Contents contents) {
    return Optional.empty();
  }
}
