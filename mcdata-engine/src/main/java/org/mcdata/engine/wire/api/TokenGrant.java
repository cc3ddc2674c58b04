package org.mcdata.engine.wire.api;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The answer of the token endpoint (RFC 6749 5.1). */
public record TokenGrant(
    @JsonProperty(value = "access_token", required = true) String accessToken,
    @JsonProperty("token_type") String tokenType,
    @JsonProperty("expires_in") long expiresInSeconds) {
  @Override
  public String toString() {
    return "TokenGrant";
  }
}
