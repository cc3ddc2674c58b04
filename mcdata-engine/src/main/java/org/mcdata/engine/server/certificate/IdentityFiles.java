package org.mcdata.engine.server.certificate;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.Principal;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.UnrecoverableKeyException;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.net.tls.Pem;

/**
 * A certificate's files as they were at one moment. Two readings are equal if nothing has changed.
 *
 * @param key the same as {@code certificate} where one file holds both
 */
record IdentityFiles(Pem certificate, Pem key, String password) {
  private static final int MIN_RSA_BITS = 2048;
  private static final String HOW_TO_GIVE =
      "give it in MCDATA_TLS_PASSWORD or --tls-password-file.";

  /** Each kind of key that TLS can use, and a signature to try it with. */
  private static final Map<String, String> SIGNATURES =
      Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA", "EdDSA", "EdDSA");

  static IdentityFiles read(Path certificate, @Nullable Path key, String password) {
    Pem first = Pem.read(certificate);
    return new IdentityFiles(first, key == null ? first : Pem.read(key), password);
  }

  /** The key and its chain, its own certificate first. Throws a {@link Problem} with the cause. */
  KeyStore.PrivateKeyEntry open() {
    if (key.equals(certificate) && certificate.blocks().isEmpty()) {
      KeyStore.PrivateKeyEntry entry = fromPkcs12();
      return match(
          entry.getPrivateKey(),
          Stream.of(entry.getCertificateChain()).map(X509Certificate.class::cast).toList());
    }
    List<X509Certificate> certificates = certificate.certificates();
    return match(privateKey(), certificates);
  }

  @Override
  public String toString() {
    return certificate.toString();
  }

  private KeyStore.PrivateKeyEntry fromPkcs12() {
    try {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(new ByteArrayInputStream(key.content().toArray()), password.toCharArray());
      for (String alias : Collections.list(store.aliases())) {
        if (store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)) {
          return (KeyStore.PrivateKeyEntry)
              store.getEntry(alias, new KeyStore.PasswordProtection(password.toCharArray()));
        }
      }
      throw new Problem(key + " holds no private key: export it again, with the key.");
    } catch (IOException | GeneralSecurityException e) {
      if (e instanceof UnrecoverableKeyException
          || e.getCause() instanceof UnrecoverableKeyException) {
        throw US_ASCII.newEncoder().canEncode(password)
            ? locked(e)
            : new Problem(
                "Java opens PKCS #12 only with a password in ASCII: export " + key + " again.", e);
      }
      throw new Problem(
          key + " is not a whole PEM or PKCS #12 file. A certificate in DER needs --tls-key.", e);
    }
  }

  private PrivateKey privateKey() {
    Pem.Block block =
        key.blocks().stream()
            .filter(candidate -> candidate.label().endsWith("PRIVATE KEY"))
            .findFirst()
            .orElseThrow(
                () ->
                    new Problem(
                        key + " holds no private key in PEM: give the key's file with --tls-key."));
    try {
      PKCS8EncodedKeySpec encoded =
          new PKCS8EncodedKeySpec(
              block.label().equals("PRIVATE KEY")
                  ? block.der()
                  : PrivateKeys.asPkcs8(block, password.toCharArray()));
      return SIGNATURES.keySet().stream()
          .flatMap(kind -> as(kind, encoded).stream())
          .findFirst()
          .orElseThrow(() -> new IOException("no kind of key fits"));
    } catch (IOException | IllegalArgumentException e) {
      throw block.text().contains("ENCRYPTED")
          ? locked(e)
          : new Problem("The key in " + key + " is damaged, or is not RSA, ECDSA or EdDSA.", e);
    }
  }

  private KeyStore.PrivateKeyEntry match(PrivateKey secret, List<X509Certificate> certificates) {
    if (secret instanceof RSAKey rsa && rsa.getModulus().bitLength() < MIN_RSA_BITS) {
      throw new Problem("The key in " + key + " is too weak: RSA needs 2048 bits or more.");
    }
    Optional<X509Certificate> next =
        certificates.stream().filter(candidate -> belong(secret, candidate)).findFirst();
    if (next.isEmpty()) {
      throw new Problem(
          "The key in %s does not belong to the certificate in %s: give the two that were made together."
              .formatted(key, certificate));
    }
    // Files list a chain in any order, and TLS 1.2 wants each certificate's issuer after it.
    List<X509Certificate> chain = new ArrayList<>();
    while (next.isPresent()) {
      chain.add(next.get());
      Principal issuer = next.get().getIssuerX500Principal();
      next =
          certificates.stream()
              .filter(other -> !chain.contains(other))
              .filter(other -> other.getSubjectX500Principal().equals(issuer))
              .findFirst();
    }
    return new KeyStore.PrivateKeyEntry(secret, chain.toArray(X509Certificate[]::new));
  }

  private Problem locked(Exception cause) {
    return new Problem(
        (password.isEmpty()
                ? key + " needs a password: "
                : "That is not the password of " + key + ": ")
            + HOW_TO_GIVE,
        cause);
  }

  private static Optional<PrivateKey> as(String kind, PKCS8EncodedKeySpec encoded) {
    try {
      return Optional.of(KeyFactory.getInstance(kind).generatePrivate(encoded));
    } catch (GeneralSecurityException anotherKind) {
      return Optional.empty();
    }
  }

  private static boolean belong(PrivateKey secret, X509Certificate certificate) {
    try {
      Signature signature =
          Signature.getInstance(SIGNATURES.getOrDefault(secret.getAlgorithm(), "none"));
      // Not empty, since Java's EdDSA never verifies an empty message.
      byte[] sample = {1};
      signature.initSign(secret);
      signature.update(sample);
      byte[] signed = signature.sign();
      signature.initVerify(certificate.getPublicKey());
      signature.update(sample);
      return signature.verify(signed);
    } catch (GeneralSecurityException anotherKind) {
      return false;
    }
  }
}
