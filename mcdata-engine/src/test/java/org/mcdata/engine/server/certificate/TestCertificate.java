package org.mcdata.engine.server.certificate;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.mcdata.engine.model.Fingerprint;
import org.mcdata.engine.net.tls.Pem;
import org.mcdata.engine.server.CertificateSource;

/** A certificate with its key, as a site's authority would issue it. */
public record TestCertificate(KeyPair keys, X509Certificate certificate) {
  public static final TestCertificate ROOT =
      make(null, "Root", newKeys("EC", 256), null, days(900));
  public static final TestCertificate ISSUER =
      make(ROOT, "Issuer", newKeys("EC", 256), null, days(900));

  /** For a host name or an address, for ninety days. */
  public static TestCertificate issue(String host) {
    return issue(host, newKeys("EC", 256), days(90));
  }

  public static TestCertificate issue(String host, KeyPair keys, Instant until) {
    return make(ISSUER, "Control room", keys, host, until);
  }

  public static Instant days(int fromNow) {
    return Instant.now().plus(Duration.ofDays(fromNow));
  }

  public static KeyPair newKeys(String kind, int bits) {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance(kind);
      generator.initialize(bits);
      return generator.generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }

  public Fingerprint fingerprint() {
    return Fingerprint.of(certificate);
  }

  public String pem() {
    try {
      return Pem.Block.of("CERTIFICATE", certificate.getEncoded()).text();
    } catch (GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }

  public String keyPem() {
    return Pem.Block.of("PRIVATE KEY", keys.getPrivate().getEncoded()).text();
  }

  /** Writes its chain and its key, over any earlier ones. */
  public CertificateSource.OfSite installIn(Path folder) throws IOException {
    return new CertificateSource.OfSite(
        Files.writeString(folder.resolve("chain.pem"), pem() + ISSUER.pem()),
        Files.writeString(folder.resolve("key.pem"), keyPem()),
        () -> "");
  }

  private static TestCertificate make(
      TestCertificate issuer, String name, KeyPair keys, String host, Instant until) {
    try {
      X500Name subject = new X500Name("CN=" + name);
      JcaX509v3CertificateBuilder builder =
          new JcaX509v3CertificateBuilder(
              issuer == null
                  ? subject
                  : new X500Name(issuer.certificate.getSubjectX500Principal().getName()),
              BigInteger.valueOf(System.nanoTime()).abs(),
              Date.from(days(-100)),
              Date.from(until),
              subject,
              keys.getPublic());
      builder.addExtension(Extension.basicConstraints, true, new BasicConstraints(host == null));
      if (host != null) {
        int kind = host.matches("[\\d.]+") ? GeneralName.iPAddress : GeneralName.dNSName;
        builder.addExtension(
            Extension.subjectAlternativeName, false, new GeneralNames(new GeneralName(kind, host)));
      }
      PrivateKey signer = (issuer == null ? keys : issuer.keys).getPrivate();
      return new TestCertificate(
          keys,
          new JcaX509CertificateConverter()
              .getCertificate(
                  builder.build(new JcaContentSignerBuilder("SHA256withECDSA").build(signer))));
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }
}
