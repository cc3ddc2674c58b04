package org.mcdata.engine.server;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a server's certificate comes from. */
public sealed interface CertificateSource {
  /** Made at the first start, and kept beside the server's key file. */
  record Own() implements CertificateSource {}

  /**
   * The site's files, which are read again whenever they change.
   *
   * @param certificate a PEM chain, or PKCS #12
   * @param key null if it is in the certificate's file
   * @param password of the key or the PKCS #12 file, or empty text; asked for at each reading
   */
  record OfSite(Path certificate, @Nullable Path key, Supplier<String> password)
      implements CertificateSource {}
}
