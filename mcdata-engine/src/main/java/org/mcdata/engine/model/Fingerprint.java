package org.mcdata.engine.model;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.cert.Certificate;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The SHA-256 hash of a whole certificate, as browsers and OpenSSL show it.
 *
 * @param hex 64 digits in upper case
 */
public record Fingerprint(String hex) {
  private static final Pattern LABEL =
      Pattern.compile("^(A=)?(FINGERPRINT)?=?(SHA256)?(FINGERPRINT)?[=/]?");
  private static final Pattern FILLING = Pattern.compile("(?U)[\\s\\p{Cf}\\p{Pd}:.\"'“”‘’]");

  public Fingerprint {
    if (!hex.matches("[0-9A-F]{64}")) {
      throw new IllegalArgumentException(
          "a SHA-256 fingerprint has 64 hexadecimal digits, like AB:12:…:EF");
    }
  }

  /** In either case, with or without separators, and with the label that OpenSSL or SDP adds. */
  public static Fingerprint parse(String pasted) {
    String bare = FILLING.matcher(pasted.toUpperCase(Locale.ROOT)).replaceAll("");
    return new Fingerprint(LABEL.matcher(bare).replaceFirst(""));
  }

  public static Fingerprint of(Certificate certificate) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(certificate.getEncoded());
      return new Fingerprint(HexFormat.of().withUpperCase().formatHex(hash));
    } catch (GeneralSecurityException e) {
      throw new IllegalArgumentException("the certificate has no encoded form", e);
    }
  }

  /** In pairs, with colons between. */
  @Override
  public String toString() {
    return hex.replaceAll("..(?!$)", "$0:");
  }
}
