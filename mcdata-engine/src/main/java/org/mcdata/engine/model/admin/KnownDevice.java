package org.mcdata.engine.model.admin;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.store.Party;

/**
 * A device that is signed in, or has been.
 *
 * @param address where it last signed in from
 * @param transport such as TLS, TCP or UDP
 * @param lastHeard null unless it is signed in
 * @param answers false for one that is signed in but has fallen silent
 */
public record KnownDevice(
    Party user,
    String clientId,
    String address,
    String transport,
    Instant signedInAt,
    @Nullable Instant lastHeard,
    boolean answers,
    boolean disabled) {
  public boolean isSignedIn() {
    return lastHeard != null;
  }
}
