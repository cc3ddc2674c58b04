package org.mcdata.console.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** Recognises the last accepted password, so that history can be opened with the server down. */
final class PasswordVerifier {
  /** The tests sign in hundreds of times, and so ask for fewer. */
  private static final int ITERATIONS = Integer.getInteger("mcdata.test.hashIterations", 210_000);

  private static final int SALT_BYTES = 16;
  private static final int HASH_BITS = 256;

  private PasswordVerifier() {}

  static String of(String password) {
    byte[] salt = new byte[SALT_BYTES];
    new SecureRandom().nextBytes(salt);
    return verifier(password, salt);
  }

  static boolean matches(String verifier, String password) {
    byte[] salt = HexFormat.of().parseHex(verifier, 0, 2 * SALT_BYTES);
    return MessageDigest.isEqual(
        verifier.getBytes(UTF_8), verifier(password, salt).getBytes(UTF_8));
  }

  private static String verifier(String password, byte[] salt) {
    try {
      byte[] hash =
          SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
              .generateSecret(new PBEKeySpec(password.toCharArray(), salt, ITERATIONS, HASH_BITS))
              .getEncoded();
      return HexFormat.of().formatHex(salt) + HexFormat.of().formatHex(hash);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java runtime has PBKDF2", e);
    }
  }
}
