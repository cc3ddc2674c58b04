package org.mcdata.console.command.options;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.server.CertificateSource;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Whether a server in this process uses TLS, and with which certificate. */
final class TlsOptions {
  private static final String PASSWORD_VARIABLE = "MCDATA_TLS_PASSWORD";
  private static final int MAX_PASSWORD_BYTES = 4096;

  @Option(names = "--tls", description = "Uses TLS on loopback too. Elsewhere it is the default.")
  private boolean tls;

  @Option(names = "--plain", description = "Uses clear text on an address other than loopback.")
  private boolean plain;

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description =
          "The site's certificate, as a PEM chain or PKCS #12. It is read again when renewed (default: one that the server makes).")
  private @Nullable Path certificate;

  @Option(
      names = "--tls-key",
      paramLabel = "FILE",
      description = "Its key in PEM, unless that is in the same file.")
  private @Nullable Path key;

  @Option(
      names = "--tls-password-file",
      paramLabel = "FILE",
      description =
          "Holds the password of the key or PKCS #12 (default: " + PASSWORD_VARIABLE + ").")
  private @Nullable Path passwordFile;

  /** Empty for clear text. */
  Optional<CertificateSource> sourceFor(InetAddress bind, CommandLine command) {
    if (plain && (tls || certificate != null)) {
      throw new ParameterException(
          command, "--plain turns TLS off, so it cannot go with --tls or --tls-cert");
    }
    if (certificate == null && (key != null || passwordFile != null)) {
      throw new ParameterException(
          command, "--tls-key and --tls-password-file need a certificate: add --tls-cert FILE");
    }
    if (certificate != null) {
      return Optional.of(new CertificateSource.OfSite(certificate, key, this::password));
    }
    return tls || !(plain || bind.isLoopbackAddress())
        ? Optional.of(new CertificateSource.Own())
        : Optional.empty();
  }

  /** The file's first line, as OpenSSL takes it. Windows' tools may write a byte order mark. */
  private String password() {
    if (passwordFile == null) {
      return requireNonNullElse(System.getenv(PASSWORD_VARIABLE), "");
    }
    try (InputStream in = Files.newInputStream(passwordFile)) {
      byte[] octets = in.readNBytes(MAX_PASSWORD_BYTES);
      boolean wide = octets.length > 1 && (octets[0] & 0xFE) == 0xFE;
      String text = new String(octets, wide ? StandardCharsets.UTF_16 : UTF_8);
      return text.replaceFirst("^\uFEFF", "").lines().findFirst().orElse("");
    } catch (IOException e) {
      throw new Problem(
          "The password file " + passwordFile + " cannot be read: check its name and permissions.",
          e);
    }
  }
}
