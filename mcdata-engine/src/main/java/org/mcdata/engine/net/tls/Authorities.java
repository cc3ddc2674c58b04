package org.mcdata.engine.net.tls;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.Security;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedTrustManager;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Fingerprint;
import org.mcdata.engine.model.Problem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The certificate authorities that this machine trusts. */
final class Authorities {
  private static final Logger LOG = LoggerFactory.getLogger(Authorities.class);

  /** A bundled Java runtime knows nothing of what the site's technician has added to these. */
  private static final List<String> BUNDLES =
      List.of(
          "/etc/ssl/certs/ca-certificates.crt",
          "/etc/pki/tls/certs/ca-bundle.crt",
          "/etc/ssl/ca-bundle.pem");

  private static final String WINDOWS_STORE = "Windows-ROOT";
  private static final Supplier<List<X509Certificate>> SYSTEM = new Once<>(Authorities::gather);

  private Authorities() {}

  static List<X509Certificate> ofSystem() {
    return SYSTEM.get();
  }

  /** Empty if there are no authorities, so that no chain can pass. */
  static Optional<X509ExtendedTrustManager> checkerOf(List<X509Certificate> anchors) {
    if (anchors.isEmpty()) {
      return Optional.empty();
    }
    try {
      KeyStore store = KeyStore.getInstance("JKS");
      store.load(null, null);
      for (X509Certificate anchor : anchors) {
        store.setCertificateEntry(Fingerprint.of(anchor).hex(), anchor);
      }
      return Optional.of(checker(store));
    } catch (GeneralSecurityException | IOException e) {
      throw new IllegalStateException("this Java runtime cannot check certificates", e);
    }
  }

  private static List<X509Certificate> gather() {
    List<X509Certificate> found = new ArrayList<>();
    try {
      found.addAll(List.of(checker(null).getAcceptedIssuers()));
      if (Security.getProviders("KeyStore." + WINDOWS_STORE) != null) {
        KeyStore windows = KeyStore.getInstance(WINDOWS_STORE);
        windows.load(null, null);
        found.addAll(List.of(checker(windows).getAcceptedIssuers()));
      }
      BUNDLES.stream()
          .map(Path::of)
          .filter(Files::isReadable)
          .findFirst()
          .ifPresent(bundle -> found.addAll(Pem.read(bundle).certificates()));
    } catch (GeneralSecurityException | IOException | Problem e) {
      LOG.warn("Not all of this machine's certificate authorities can be read: {}", e.toString());
    }
    return List.copyOf(found);
  }

  /** With no store, for Java's own. */
  private static X509ExtendedTrustManager checker(@Nullable KeyStore store)
      throws GeneralSecurityException {
    TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
    factory.init(store);
    return (X509ExtendedTrustManager) factory.getTrustManagers()[0];
  }
}
