package org.mcdata.engine.server.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import org.mcdata.engine.net.sip.DigestAlgorithm;

/** All that the server keeps of a password: the HA1 of each digest algorithm. */
public record Verifiers(String md5, String sha256) {
  static Verifiers of(String user, String realm, String password) {
    return new Verifiers(
        DigestAlgorithm.MD5.verifier(user, realm, password),
        DigestAlgorithm.SHA_256.verifier(user, realm, password));
  }

  String forAlgorithm(DigestAlgorithm algorithm) {
    return switch (algorithm) {
      case MD5 -> md5;
      case SHA_256 -> sha256;
    };
  }

  boolean accept(String user, String realm, String password) {
    return MessageDigest.isEqual(
        sha256.getBytes(UTF_8),
        DigestAlgorithm.SHA_256.verifier(user, realm, password).getBytes(UTF_8));
  }

  @Override
  public String toString() {
    return "Verifiers";
  }
}
