package org.mcdata.engine.client.core;

import java.util.Optional;
import javax.net.ssl.SSLException;
import org.mcdata.engine.model.CertificateInfo;
import org.mcdata.engine.model.UntrustedCertificate;
import org.mcdata.engine.net.http.WebClient;

/** Says why TLS failed, and what to do. Each sentence begins with the peer that it is given. */
final class TlsWords {
  private TlsWords() {}

  static String distrust(UntrustedCertificate refused, String peer) {
    CertificateInfo info = refused.info();
    String fault =
        switch (refused.reason()) {
          case UNKNOWN_ISSUER -> "from no authority that is trusted here";
          case WRONG_NAME ->
              info.names().isEmpty()
                  ? "for another name"
                  : "that is only for " + String.join(", ", info.names());
          case OUT_OF_DATE ->
              "that is valid only from " + info.notBefore() + " to " + info.notAfter();
          case CHANGED -> "other than the pinned one";
        };
    return "%s has a certificate %s. Its fingerprint is %s: if its administrator gives you the same, pass that with --fingerprint%s."
        .formatted(
            peer,
            fault,
            info.fingerprint(),
            refused.reason() == UntrustedCertificate.Reason.UNKNOWN_ISSUER
                ? ", or name the site's authority with --ca"
                : "");
  }

  static Optional<String> mismatch(Throwable failure, String peer) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      // The JDK tells these apart by their texts alone.
      String text = cause instanceof SSLException ? String.valueOf(cause.getMessage()) : "";
      if (cause instanceof WebClient.TlsRequired) {
        return Optional.of(peer + " needs TLS: begin its address with https://.");
      } else if (text.matches("(?s).*(plaintext connection|not an SSL/TLS record).*")) {
        return Optional.of(
            peer + " does not use TLS: if clear text is meant, begin its address with http://.");
      } else if (text.matches("(?s).*(protocol_version|handshake_failure|protocol version).*")) {
        return Optional.of(
            peer
                + " has no TLS version or suite in common with this client: it needs TLS 1.2 or 1.3, with ECDHE.");
      }
    }
    return Optional.empty();
  }
}
