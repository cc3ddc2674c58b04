package org.mcdata.engine.net.tls;

import java.net.Socket;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.X509ExtendedTrustManager;
import org.mcdata.engine.model.CertificateInfo;
import org.mcdata.engine.model.Fingerprint;
import org.mcdata.engine.model.UntrustedCertificate;

/** Judges a server's certificate: by a pin, else by chain, dates and name, else by asking. */
final class Examiner extends X509ExtendedTrustManager {
  /** Carries the certificate out through the JDK's handshake. */
  static final class Refusal extends CertificateException {
    private static final long serialVersionUID = 1L;

    private final transient UntrustedCertificate certificate;

    Refusal(UntrustedCertificate certificate) {
      super("untrusted certificate: " + certificate.reason());
      this.certificate = certificate;
    }

    UntrustedCertificate certificate() {
      return certificate;
    }
  }

  private final Supplier<List<X509Certificate>> anchors;
  private final List<Fingerprint> pins;
  private final Predicate<UntrustedCertificate> confirmed;
  private final Supplier<Optional<X509ExtendedTrustManager>> chains;

  Examiner(
      Supplier<List<X509Certificate>> anchors,
      List<Fingerprint> pins,
      Predicate<UntrustedCertificate> confirmed) {
    this.anchors = anchors;
    this.pins = pins;
    this.confirmed = confirmed;
    chains = new Once<>(() -> Authorities.checkerOf(anchors.get()));
  }

  Examiner pinning(Fingerprint pin) {
    return new Examiner(anchors, Stream.concat(pins.stream(), Stream.of(pin)).toList(), confirmed);
  }

  Examiner asking(Predicate<UntrustedCertificate> question) {
    return new Examiner(anchors, pins, question);
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String authType, SSLEngine engine)
      throws CertificateException {
    CertificateInfo info = CertificateInfo.of(chain[0]);
    if (pins.contains(info.fingerprint())) {
      return;
    }
    Optional<UntrustedCertificate> refused =
        faultOf(chain, authType, engine)
            .map(fault -> pins.isEmpty() ? fault : UntrustedCertificate.Reason.CHANGED)
            .map(reason -> new UntrustedCertificate(info, reason))
            .filter(confirmed.negate());
    if (refused.isPresent()) {
      throw new Refusal(refused.get());
    }
  }

  private Optional<UntrustedCertificate.Reason> faultOf(
      X509Certificate[] chain, String authType, SSLEngine engine) {
    UntrustedCertificate.Reason checking = UntrustedCertificate.Reason.OUT_OF_DATE;
    try {
      // The JDK does not look at the dates of a certificate that is its own authority.
      chain[0].checkValidity();
      checking = UntrustedCertificate.Reason.UNKNOWN_ISSUER;
      X509ExtendedTrustManager checker = chains.get().orElseThrow(CertificateException::new);
      checker.checkServerTrusted(chain, authType);
      checking = UntrustedCertificate.Reason.WRONG_NAME;
      checker.checkServerTrusted(chain, authType, engine);
      return Optional.empty();
    } catch (CertificateException failed) {
      return Optional.of(checking);
    }
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String authType, Socket socket)
      throws CertificateException {
    throw unused();
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String authType)
      throws CertificateException {
    throw unused();
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String authType, SSLEngine engine)
      throws CertificateException {
    throw unused();
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String authType, Socket socket)
      throws CertificateException {
    throw unused();
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String authType)
      throws CertificateException {
    throw unused();
  }

  @Override
  public X509Certificate[] getAcceptedIssuers() {
    return new X509Certificate[0];
  }

  private static CertificateException unused() {
    return new CertificateException("only a server's certificate, on an SSLEngine, is judged");
  }
}
