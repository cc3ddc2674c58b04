package org.mcdata.engine.wire.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The answer of the token endpoint (RFC 6749 5.1). */
public record TokenGrant(
    @JsonProperty("access_token") String accessToken,
    @JsonProperty("token_type") String tokenType,
    @JsonProperty("expires_in") long expiresInSeconds) {
  public TokenGrant {
    requireNonNull(accessToken, "access_token");
  }

  @Override
  public String toString() {
    return "TokenGrant";
  }
}
