package org.mcdata.engine.server.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.server.site.SiteUpdate;

/**
 * The keys derived from the key file, one for each purpose. Verifiers are stored as a 12-octet IV
 * and their AES-256-GCM ciphertext, bound to the user's name so that rows cannot be swapped.
 */
public final class ServerKeys implements SiteUpdate.Secrets {
  private static final int IV_LENGTH = 12;
  private static final int TAG_BITS = 128;

  private final String source;
  private final SecureRandom random = new SecureRandom();
  private final SecretKeySpec verifierKey;
  private final SecretKeySpec secretKey;
  private final Signer fingerprints;
  private final Signer tokens;
  private final Cipher cipher;

  /** The source names the key in an error. */
  public ServerKeys(byte[] masterKey, String source) {
    this.source = source;
    Signer master = new Signer(masterKey);
    verifierKey = new SecretKeySpec(master.sign("verifiers"), "AES");
    secretKey = new SecretKeySpec(master.sign("secrets"), "AES");
    fingerprints = new Signer(master.sign("fingerprints"));
    tokens = new Signer(master.sign("tokens"));
    try {
      cipher = Cipher.getInstance("AES/GCM/NoPadding");
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java runtime has AES-GCM", e);
    }
  }

  public Signer tokenSigner() {
    return tokens;
  }

  @Override
  public Bytes fingerprint(String text) {
    return Bytes.of(fingerprints.sign(text));
  }

  @Override
  public Bytes sealVerifiers(String user, String realm, String password) {
    Verifiers verifiers = Verifiers.of(user, realm, password);
    return seal(verifierKey, user, (verifiers.md5() + ' ' + verifiers.sha256()).getBytes(UTF_8));
  }

  @Override
  public Bytes resealVerifiers(String user, String realm, String password, Bytes old) {
    return !old.isEmpty() && openVerifiers(user, old).accept(user, realm, password)
        ? old
        : sealVerifiers(user, realm, password);
  }

  public Verifiers openVerifiers(String user, Bytes stored) {
    String[] hashes = new String(open(verifierKey, user, stored), UTF_8).split(" ", -1);
    return new Verifiers(hashes[0], hashes[1]);
  }

  /** For any other secret that is kept in the database. */
  public Bytes sealSecret(String name, byte[] secret) {
    return seal(secretKey, name, secret);
  }

  public byte[] openSecret(String name, Bytes stored) {
    return open(secretKey, name, stored);
  }

  private Bytes seal(SecretKeySpec key, String name, byte[] plain) {
    byte[] iv = new byte[IV_LENGTH];
    random.nextBytes(iv);
    byte[] sealed = run(Cipher.ENCRYPT_MODE, key, iv, name, plain);
    return Bytes.of(ByteBuffer.allocate(IV_LENGTH + sealed.length).put(iv).put(sealed).array());
  }

  private byte[] open(SecretKeySpec key, String name, Bytes stored) {
    byte[] octets = stored.toArray();
    return run(
        Cipher.DECRYPT_MODE,
        key,
        Arrays.copyOf(octets, IV_LENGTH),
        name,
        Arrays.copyOfRange(octets, IV_LENGTH, octets.length));
  }

  private byte[] run(int mode, SecretKeySpec key, byte[] iv, String name, byte[] input) {
    try {
      cipher.init(mode, key, new GCMParameterSpec(TAG_BITS, iv));
      cipher.updateAAD(name.getBytes(UTF_8));
      return cipher.doFinal(input);
    } catch (AEADBadTagException e) {
      throw new Problem(
          "The key file "
              + source
              + " does not belong to this database: restore both from the same backup.",
          e);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("AES-GCM refused a key or an IV of the right size", e);
    }
  }
}
