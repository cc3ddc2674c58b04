package org.mcdata.engine.server.access;

import java.util.function.IntSupplier;
import org.mcdata.engine.net.http.HttpCall;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.wire.api.Discovery;

/** Tells anyone what a client must know before it can sign in. */
public record DiscoveryApi(Core core, IntSupplier sipPort) {
  public void show(HttpCall call) {
    Site site = core.site();
    Discovery.Provider provider =
        site.service()
            .provider()
            .map(known -> new Discovery.Provider(known.issuer(), known.clientId()))
            .orElse(null);
    call.respond(
        200, new Discovery(site.domain(), site.serviceIdentity(), sipPort.getAsInt(), provider));
  }
}
