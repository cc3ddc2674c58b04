package org.mcdata.engine.client;

import java.time.Instant;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.UntrustedCertificate;

/** The state of a client's connection to its server. */
public sealed interface Link {
  /** The first attempt is under way. */
  record Connecting() implements Link {}

  /**
   * Signed in and affiliated.
   *
   * @param controlRoom whether the server gives a profile, presence and recipients; another
   *     vendor's does not
   */
  record Up(McDataId user, boolean controlRoom) implements Link {}

  /**
   * Lost or not reached. Repeated after each attempt that fails.
   *
   * @param detail one sentence with the cause
   */
  record Down(Cause cause, String detail, Instant nextAttempt) implements Link {}

  /** Final: the server does not let this user in on this device. */
  record Rejected(Ground ground, String detail) implements Link {}

  /** Why a sign-in is rejected. */
  enum Ground {
    /**
     * The name or the password is wrong, or the user is disabled. The server does not say which.
     */
    CREDENTIALS,
    /** By an administrator. The user may sign in again. */
    SIGNED_OUT,
    DEVICE_DISABLED,
    /** The provider wants the user to sign in again, or the server does not know them. */
    PROVIDER
  }

  /**
   * The server's certificate was refused, and nothing was sent on that connection. The client goes
   * on trying, and this is repeated as {@link Down} is.
   */
  record Untrusted(UntrustedCertificate certificate, String detail) implements Link {}

  /** Why a link is down. */
  enum Cause {
    UNREACHABLE,
    TOO_MANY_DEVICES,
    /** One end uses TLS and the other does not, or they have no version or suite in common. */
    TLS_MISMATCH,
    /** It answers, but is busy, cannot store, or is not an MCData server. */
    SERVER_FAULT
  }
}
