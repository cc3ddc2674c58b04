package org.mcdata.engine.wire.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/** The answer of the token endpoint (RFC 6749 5.1), which from this server also names the user. */
public record TokenGrant(
    @JsonProperty("access_token") String accessToken,
    @JsonProperty("token_type") String tokenType,
    @JsonProperty("expires_in") long expiresInSeconds,
    @Nullable String username) {
  /** The grant type of RFC 8693. */
  public static final String EXCHANGE = "urn:ietf:params:oauth:grant-type:token-exchange";

  public TokenGrant {
    requireNonNull(accessToken, "access_token");
  }

  @Override
  public String toString() {
    return "TokenGrant";
  }
}
