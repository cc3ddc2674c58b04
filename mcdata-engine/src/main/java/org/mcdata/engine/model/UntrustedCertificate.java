package org.mcdata.engine.model;

/** A certificate that a server presented, and why the client does not accept it. */
public record UntrustedCertificate(CertificateInfo info, Reason reason) {
  /** The first check that failed. */
  public enum Reason {
    /** No trusted authority vouches for it, as with one that the server made itself. */
    UNKNOWN_ISSUER,
    /** It is sound, but for other names than the one called. */
    WRONG_NAME,
    /** It has expired, or is not valid yet. */
    OUT_OF_DATE,
    /** It is not the one that was pinned. */
    CHANGED
  }
}
