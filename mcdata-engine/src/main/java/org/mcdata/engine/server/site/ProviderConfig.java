package org.mcdata.engine.server.site;

import java.util.Optional;
import org.mcdata.engine.wire.api.Discovery;

/**
 * The organisation's OpenID Connect provider.
 *
 * @param audience for which its access tokens must be meant
 * @param claim the one that holds a user's {@code openIdName}
 */
public record ProviderConfig(String issuer, String clientId, String audience, String claim) {
  static Optional<ProviderConfig> read(JsonFields json) {
    Optional<String> issuer = json.label("openIdIssuer");
    String clientId = json.label("openIdClientId", "mcdata");
    String audience = json.label("openIdAudience").orElse(clientId);
    String claim = json.label("openIdClaim", "preferred_username");
    if (issuer.filter(url -> !Discovery.Provider.isSafe(url)).isPresent()) {
      throw json.fault(
          "openIdIssuer",
          "must be an https address, such as https://login.fire.example/realms/control");
    }
    return issuer.map(url -> new ProviderConfig(url, clientId, audience, claim));
  }
}
