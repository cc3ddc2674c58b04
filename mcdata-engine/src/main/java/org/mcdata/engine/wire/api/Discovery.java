package org.mcdata.engine.wire.api;

import static java.util.Objects.requireNonNull;

import org.mcdata.engine.model.McDataId;

/** What a client that knows only the HTTP address needs in order to reach SIP on the same host. */
public record Discovery(String domain, McDataId serviceIdentity, int sipPort) {
  public Discovery {
    requireNonNull(domain, "domain");
    requireNonNull(serviceIdentity, "serviceIdentity");
    if (sipPort < 1 || sipPort > 0xFFFF) {
      throw new IllegalArgumentException("no such port: " + sipPort);
    }
  }
}
