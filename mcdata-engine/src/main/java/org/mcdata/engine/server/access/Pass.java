package org.mcdata.engine.server.access;

import java.time.Instant;
import org.mcdata.engine.server.keys.Credentials;
import org.mcdata.engine.server.site.User;

/**
 * What a bearer token proved when it was checked.
 *
 * @param basis see {@link Credentials#basisOf}
 * @param device the tag of the device that it was given to, or empty
 * @param revokedAt when that device's tokens were last revoked
 */
record Pass(
    User user,
    Credentials.Means means,
    String basis,
    String device,
    Instant revokedAt,
    Instant expiry) {
  @Override
  public String toString() {
    return "Pass of " + user.name();
  }
}
