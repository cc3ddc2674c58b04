package org.mcdata.engine.net.sip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.support.Digests;

/** The hashes of SIP digest (RFC 8760), weakest first. */
public enum DigestAlgorithm {
  MD5("MD5"),
  SHA_256("SHA-256");

  private final String token;

  DigestAlgorithm(String token) {
    this.token = token;
  }

  /** A header that names no algorithm means MD5. */
  static Optional<DigestAlgorithm> named(@Nullable String token) {
    return Arrays.stream(values())
        .filter(known -> known.token.equalsIgnoreCase(requireNonNullElse(token, "MD5")))
        .findFirst();
  }

  String token() {
    return token;
  }

  /** HA1, which is all that a server needs in order to check a password. */
  public String verifier(String user, String realm, String password) {
    return hash(user, realm, password);
  }

  String hash(String... fields) {
    return HexFormat.of()
        .formatHex(Digests.named(token).digest(String.join(":", fields).getBytes(UTF_8)));
  }
}
