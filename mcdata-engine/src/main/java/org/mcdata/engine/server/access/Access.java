package org.mcdata.engine.server.access;

import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.keys.Credentials;
import org.mcdata.engine.server.keys.Signer;

/** The parts that decide who is let in, wired together. */
public record Access(
    Credentials credentials,
    Devices devices,
    KnownDevices known,
    Passes passes,
    SignInThrottle throttle,
    RateLimits rates) {
  /** Reads the store. */
  public static Access start(
      Core core, Credentials credentials, Signer tokens, Documents.Source documents, Disk aside) {
    Devices devices = new Devices(core, credentials);
    KnownDevices known = new KnownDevices(core, devices, documents);
    devices.listen(known);
    return new Access(
        credentials,
        devices,
        known,
        new Passes(core, credentials, tokens, known, new ProviderTokens(core, aside)),
        new SignInThrottle(core.scheduler(), core::journalSoon),
        new RateLimits(core.scheduler()));
  }
}
