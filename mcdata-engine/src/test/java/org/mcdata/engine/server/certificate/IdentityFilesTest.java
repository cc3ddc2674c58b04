package org.mcdata.engine.server.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.cert.Certificate;
import java.security.spec.ECGenParameterSpec;
import java.util.List;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.openssl.PKCS8Generator;
import org.bouncycastle.openssl.jcajce.JcaMiscPEMGenerator;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.openssl.jcajce.JcaPKCS8Generator;
import org.bouncycastle.openssl.jcajce.JceOpenSSLPKCS8EncryptorBuilder;
import org.bouncycastle.openssl.jcajce.JcePEMEncryptorBuilder;
import org.bouncycastle.util.io.pem.PemObjectGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdentityFilesTest {
  private static final String PASSWORD = "open sesame";
  private static final Provider CIPHERS = new BouncyCastleProvider();
  private static final TestCertificate RSA =
      TestCertificate.issue("room", TestCertificate.newKeys("RSA", 2048), TestCertificate.days(90));
  private static final TestCertificate EC = TestCertificate.issue("room");

  @TempDir Path folder;

  @Test
  void aKeyIsReadInEachOfItsFormsAndAnEncryptedOneOnlyWithItsPassword() throws Exception {
    PrivateKey key = RSA.keys().getPrivate();
    String pkcs1 = written(new JcaMiscPEMGenerator(key));
    assertThat(pkcs1).contains("BEGIN RSA PRIVATE KEY");
    assertThat(open(RSA.pem(), pkcs1, "").getPrivateKey()).isEqualTo(key);
    assertThat(open(RSA.pem(), RSA.keyPem(), "").getPrivateKey()).isEqualTo(key);

    KeyPairGenerator withCurveInKey = KeyPairGenerator.getInstance("EC", CIPHERS);
    withCurveInKey.initialize(new ECGenParameterSpec("secp384r1"));
    TestCertificate ec =
        TestCertificate.issue("room", withCurveInKey.generateKeyPair(), TestCertificate.days(9));
    String sec1 = written(new JcaMiscPEMGenerator(ec.keys().getPrivate()));
    assertThat(sec1).contains("BEGIN EC PRIVATE KEY");
    assertThat(open(ec.pem(), sec1, "").getCertificate()).isEqualTo(ec.certificate());

    TestCertificate edwards =
        TestCertificate.issue(
            "room", TestCertificate.newKeys("Ed25519", 255), TestCertificate.days(9));
    assertThat(open(edwards.pem(), edwards.keyPem(), "").getCertificate())
        .isEqualTo(edwards.certificate());

    char[] password = PASSWORD.toCharArray();
    for (PemObjectGenerator encrypted :
        List.of(
            new JcaMiscPEMGenerator(
                key,
                new JcePEMEncryptorBuilder("AES-256-CBC").setProvider(CIPHERS).build(password)),
            new JcaPKCS8Generator(
                key,
                new JceOpenSSLPKCS8EncryptorBuilder(PKCS8Generator.AES_256_CBC)
                    .setProvider(CIPHERS)
                    .setPassword(password)
                    .build()))) {
      String text = written(encrypted);
      assertThat(open(RSA.pem(), text, PASSWORD).getPrivateKey()).isEqualTo(key);
      assertThatThrownBy(() -> open(RSA.pem(), text, "")).hasMessageContaining("needs a password");
      assertThatThrownBy(() -> open(RSA.pem(), text, "x")).hasMessageContaining("not the password");
    }
  }

  @Test
  void pkcs12GivesKeyAndChain() throws Exception {
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    Certificate[] chain = {EC.certificate(), TestCertificate.ISSUER.certificate()};
    store.setKeyEntry("room", EC.keys().getPrivate(), PASSWORD.toCharArray(), chain);
    Path file = folder.resolve("room.pfx");
    try (OutputStream out = Files.newOutputStream(file)) {
      store.store(out, PASSWORD.toCharArray());
    }

    assertThat(IdentityFiles.read(file, null, PASSWORD).open().getCertificateChain())
        .isEqualTo(chain);
    assertThatThrownBy(IdentityFiles.read(file, null, "x")::open)
        .hasMessageContaining("not the password");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void oneFileMayHoldAllInAnyOrderAsAnEditorSavedIt(String encoding) throws IOException {
    String text =
        "\uFEFF"
            + TestCertificate.ISSUER.pem()
            + "Bag Attributes\n"
            + EC.keyPem()
            + EC.pem().indent(2);
    Path file =
        Files.write(folder.resolve("all.pem"), text.replace("\n", " \r\n").getBytes(encoding));

    assertThat(IdentityFiles.read(file, null, "").open().getCertificateChain())
        .containsExactly(EC.certificate(), TestCertificate.ISSUER.certificate());
  }

  @Test
  void eachFaultIsNamed() {
    TestCertificate weak =
        TestCertificate.issue(
            "room", TestCertificate.newKeys("RSA", 1024), TestCertificate.days(9));

    assertThatThrownBy(() -> open(EC.pem(), RSA.keyPem(), ""))
        .hasMessageContaining("does not belong");
    assertThatThrownBy(() -> open(EC.keyPem(), EC.pem(), ""))
        .hasMessageContaining("no certificate");
    assertThatThrownBy(() -> open(EC.pem(), EC.pem(), "")).hasMessageContaining("no private key");
    assertThatThrownBy(() -> open(weak.pem(), weak.keyPem(), "")).hasMessageContaining("too weak");
    assertThatThrownBy(() -> open(EC.pem().substring(0, 200), EC.keyPem(), ""))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> open(EC.pem(), EC.keyPem().replaceFirst("\n.{8}", "\n"), ""))
        .hasMessageContaining("damaged");
  }

  private KeyStore.PrivateKeyEntry open(String chain, String key, String password)
      throws IOException {
    return IdentityFiles.read(
            Files.writeString(folder.resolve("chain.pem"), chain),
            Files.writeString(folder.resolve("key.pem"), key),
            password)
        .open();
  }

  private static String written(PemObjectGenerator key) throws IOException {
    StringWriter text = new StringWriter();
    try (JcaPEMWriter writer = new JcaPEMWriter(text)) {
      writer.writeObject(key);
    }
    return text.toString();
  }
}
