package org.mcdata.engine.server.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** HMAC-SHA-256 under one key. For one thread at a time. */
public final class Signer {
  private static final String ALGORITHM = "HmacSHA256";

  private final Mac mac;

  public Signer(byte[] key) {
    try {
      mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(key, ALGORITHM));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java runtime has " + ALGORITHM, e);
    }
  }

  byte[] sign(String text) {
    return mac.doFinal(text.getBytes(UTF_8));
  }

  /** 128 bits, safe in a URL or a header. */
  public String signature(String text) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(Arrays.copyOf(sign(text), 16));
  }

  public boolean verifies(String text, String signature) {
    return MessageDigest.isEqual(signature(text).getBytes(UTF_8), signature.getBytes(UTF_8));
  }
}
