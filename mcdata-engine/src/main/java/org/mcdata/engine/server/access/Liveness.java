package org.mcdata.engine.server.access;

import java.time.Duration;
import java.time.Instant;
import org.mcdata.engine.server.core.Core;

/** Ends registrations that have run out, and asks a silent device whether it is still there. */
final class Liveness {
  static final Duration MAX_SILENCE = Duration.ofSeconds(90);
  static final Duration SWEEP = Duration.ofSeconds(5);

  private final Core core;
  private final Devices devices;

  Liveness(Core core, Devices devices) {
    this.core = core;
    this.devices = devices;
  }

  void sweep() {
    Instant now = core.now();
    for (Registration device : devices.all()) {
      if (device.expiresAt.isBefore(now)) {
        devices.remove(device, "registration expired");
      } else {
        devices.probe(device, MAX_SILENCE);
      }
    }
  }
}
