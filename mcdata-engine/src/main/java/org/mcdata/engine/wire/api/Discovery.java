package org.mcdata.engine.wire.api;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;

/** What a client that knows only the HTTP address needs in order to reach SIP on the same host. */
public record Discovery(
    String domain, McDataId serviceIdentity, int sipPort, @Nullable Provider provider) {
  /** The OpenID Connect provider through which users can sign in. */
  public record Provider(String issuer, String clientId) {
    /** Tokens and keys travel in clear text only within one machine. */
    public static boolean isSafe(String url) {
      try {
        URI uri = new URI(url);
        return uri.getHost() != null
            && ("https".equals(uri.getScheme())
                || ("http".equals(uri.getScheme())
                    && uri.getHost().matches("localhost|127(\\.\\d{1,3}){3}|\\[::1]")));
      } catch (URISyntaxException e) {
        return false;
      }
    }
  }

  public Discovery {
    requireNonNull(domain, "domain");
    requireNonNull(serviceIdentity, "serviceIdentity");
    if (sipPort < 1 || sipPort > 0xFFFF) {
      throw new IllegalArgumentException("no such port: " + sipPort);
    }
  }
}
