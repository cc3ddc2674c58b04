package org.mcdata.engine.model;

import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a person needs to know of a certificate. Its texts are its maker's, on one line and cut to
 * length.
 *
 * @param names the host names and addresses that it is for
 */
public record CertificateInfo(
    String subject,
    String issuer,
    List<String> names,
    Fingerprint fingerprint,
    Instant notBefore,
    Instant notAfter) {
  private static final Duration WARNING = Duration.ofDays(31);
  private static final Set<Integer> HOST_NAME_OR_ADDRESS = Set.of(2, 7);
  private static final int MAX_NAMES = 100;
  private static final int MAX_TEXT = 255;

  public CertificateInfo {
    names = List.copyOf(names);
  }

  public static CertificateInfo of(X509Certificate certificate) {
    return new CertificateInfo(
        tame(certificate.getSubjectX500Principal().getName()),
        tame(certificate.getIssuerX500Principal().getName()),
        namesIn(certificate),
        Fingerprint.of(certificate),
        certificate.getNotBefore().toInstant(),
        certificate.getNotAfter().toInstant());
  }

  /** Within a month, or already. */
  public boolean expiresSoon(Instant now) {
    return !now.plus(WARNING).isBefore(notAfter);
  }

  public boolean isValidAt(Instant now) {
    return !now.isBefore(notBefore) && !now.isAfter(notAfter);
  }

  private static List<String> namesIn(X509Certificate certificate) {
    try {
      return Stream.ofNullable(certificate.getSubjectAlternativeNames())
          .flatMap(Collection::stream)
          .filter(name -> HOST_NAME_OR_ADDRESS.contains(name.get(0)))
          .limit(MAX_NAMES)
          .map(name -> tame(String.valueOf(name.get(1))))
          .toList();
    } catch (CertificateParsingException unreadable) {
      return List.of();
    }
  }

  private static String tame(String text) {
    return text.substring(0, Math.min(text.length(), MAX_TEXT))
        .replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", " ");
  }
}
