package org.mcdata.engine.server.certificate;

import java.io.IOException;
import java.io.StringReader;
import java.security.Provider;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.openssl.PEMEncryptedKeyPair;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcePEMDecryptorProviderBuilder;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;
import org.bouncycastle.pkcs.PKCSException;
import org.bouncycastle.pkcs.jcajce.JcePKCSPBEInputDecryptorProviderBuilder;
import org.mcdata.engine.net.tls.Pem;

/** Turns the forms of a private key that Java cannot read into plain PKCS #8. */
final class PrivateKeys {
  /** Never registered, so that it changes nothing for the rest of the program. */
  private static final Provider CIPHERS = new BouncyCastleProvider();

  private PrivateKeys() {}

  /** From PKCS #1 or SEC 1, or any of the three encrypted. */
  static byte[] asPkcs8(Pem.Block block, char[] password) throws IOException {
    try (PEMParser parser = new PEMParser(new StringReader(block.text()))) {
      return open(parser.readObject(), password).getEncoded();
    } catch (PKCSException | IllegalArgumentException | IllegalStateException e) {
      throw new IOException(e);
    }
  }

  private static PrivateKeyInfo open(Object parsed, char[] password)
      throws IOException, PKCSException {
    if (parsed instanceof PEMKeyPair pair) {
      return pair.getPrivateKeyInfo();
    } else if (parsed instanceof PEMEncryptedKeyPair locked) {
      return locked
          .decryptKeyPair(new JcePEMDecryptorProviderBuilder().setProvider(CIPHERS).build(password))
          .getPrivateKeyInfo();
    } else if (parsed instanceof PKCS8EncryptedPrivateKeyInfo locked) {
      return locked.decryptPrivateKeyInfo(
          new JcePKCSPBEInputDecryptorProviderBuilder().setProvider(CIPHERS).build(password));
    }
    throw new IOException("not a private key");
  }
}
