package org.mcdata.engine.server.certificate;

import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.spec.ECGenParameterSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.Optional;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.mcdata.engine.net.tls.Pem;

/**
 * Makes a self-signed certificate. It is never made again by itself, since every console has pinned
 * it, and so it lasts long.
 */
final class OwnCertificate {
  private static final Duration LIFE = Duration.ofDays(20 * 365);

  /** For a client whose clock is behind. */
  private static final Duration HEAD_START = Duration.ofDays(2);

  private OwnCertificate() {}

  /** The key and the certificate, as the text of one PEM file. */
  static String make(InetAddress bound, Instant now) throws IOException {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
      generator.initialize(new ECGenParameterSpec("secp256r1"));
      KeyPair keys = generator.generateKeyPair();
      X500Name subject = new X500Name("CN=MCData server");
      byte[] certificate =
          new JcaX509v3CertificateBuilder(
                  subject,
                  new BigInteger(128, new SecureRandom()).setBit(0),
                  Date.from(now.minus(HEAD_START)),
                  Date.from(now.plus(LIFE)),
                  subject,
                  keys.getPublic())
              .addExtension(Extension.basicConstraints, true, new BasicConstraints(false))
              .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.digitalSignature))
              .addExtension(
                  Extension.extendedKeyUsage,
                  false,
                  new ExtendedKeyUsage(KeyPurposeId.id_kp_serverAuth))
              .addExtension(Extension.subjectAlternativeName, false, names(bound))
              .build(new JcaContentSignerBuilder("SHA256withECDSA").build(keys.getPrivate()))
              .getEncoded();
      return Pem.Block.of("PRIVATE KEY", keys.getPrivate().getEncoded()).text()
          + Pem.Block.of("CERTIFICATE", certificate).text();
    } catch (GeneralSecurityException | OperatorCreationException e) {
      throw new IllegalStateException("this Java runtime has no elliptic curves", e);
    }
  }

  /** The machine's of today. They matter only to a client that takes this for an authority. */
  private static GeneralNames names(InetAddress bound) throws SocketException {
    Stream<GeneralName> hosts =
        Stream.concat(Stream.of("localhost"), hostName().stream())
            .distinct()
            .map(name -> new GeneralName(GeneralName.dNSName, name));
    Stream<GeneralName> addresses =
        Stream.concat(
                Stream.of(bound),
                NetworkInterface.networkInterfaces().flatMap(NetworkInterface::inetAddresses))
            .filter(address -> !address.isAnyLocalAddress() && !address.isLinkLocalAddress())
            .map(address -> address.getHostAddress().replaceFirst("%.*", ""))
            .distinct()
            .map(address -> new GeneralName(GeneralName.iPAddress, address));
    return new GeneralNames(Stream.concat(hosts, addresses).toArray(GeneralName[]::new));
  }

  private static Optional<String> hostName() {
    try {
      return Optional.of(InetAddress.getLocalHost().getHostName())
          .filter(name -> name.matches("[A-Za-z][A-Za-z0-9.-]*"));
    } catch (UnknownHostException nameless) {
      return Optional.empty();
    }
  }
}
