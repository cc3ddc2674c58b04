package org.mcdata.engine.server.certificate;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.mcdata.engine.model.CertificateInfo;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ServedCertificate;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.stream.PrivateFiles;
import org.mcdata.engine.net.tls.Pem;
import org.mcdata.engine.net.tls.ServerTls;
import org.mcdata.engine.net.tls.Tls;
import org.mcdata.engine.server.CertificateSource;
import org.mcdata.engine.server.keys.KeyFile;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the server presenting what is in its certificate's files, for as long as that is fit to
 * present. It blocks on the disk and on key work, so it gets a thread of its own.
 */
public final class CertificateKeeper {
  /** The server's own key and certificate, beside its key file. */
  public static final String OWN_FILE = "tls.pem";

  /** A copy of the certificate in use, with no key, for whoever has to trust it. */
  public static final String PUBLIC_FILE = "tls.crt";

  private static final Logger LOG = LoggerFactory.getLogger(CertificateKeeper.class);
  private static final Duration POLL = Duration.ofSeconds(1);
  private static final Duration WARNING_REPEAT = Duration.ofDays(1);

  private final CertificateSource.OfSite source;
  private final Path publicCopy;
  private final ServerTls tls;
  private volatile ServedCertificate served;
  private IdentityFiles inUse;
  private IdentityFiles lastSeen;
  private Instant nextWarning = Instant.MIN;

  /** Throws a {@link Problem} if the files cannot be used. Dates are no reason not to start. */
  public CertificateKeeper(CertificateSource from, Path folder, InetAddress bound, Instant now) {
    source = from instanceof CertificateSource.OfSite site ? site : own(folder, bound, now);
    publicCopy = folder.resolve(PUBLIC_FILE);
    boolean own = from instanceof CertificateSource.Own;
    KeyStore.PrivateKeyEntry identity;
    try {
      inUse = read();
      identity = inUse.open();
    } catch (Problem fault) {
      throw own
          ? new Problem(
              "The server's own certificate "
                  + source.certificate()
                  + " cannot be used: restore it from a backup, or delete it to get a new one, which every console must then confirm.",
              fault)
          : fault;
    }
    lastSeen = inUse;
    tls = new ServerTls(identity);
    served = new ServedCertificate(infoOf(identity), own, Optional.empty());
    publish(identity);
  }

  public Tls tls() {
    return tls;
  }

  /** From any thread. */
  public ServedCertificate served() {
    return served;
  }

  public void watchOn(Scheduler scheduler) {
    scheduler.every(
        POLL,
        () -> {
          follow(scheduler.instant());
          warnOfExpiry(scheduler.instant());
        });
  }

  private void follow(Instant now) {
    try {
      IdentityFiles files = read();
      // A chain that is being written can look whole, so a change must stand for one poll.
      boolean settled = files.equals(lastSeen);
      lastSeen = files;
      if (files.equals(inUse)) {
        served = new ServedCertificate(served.info(), served.own(), Optional.empty());
      } else if (settled) {
        renew(files, now);
      }
    } catch (Problem fault) {
      Optional<String> cause = Optional.ofNullable(fault.getMessage());
      if (!cause.equals(served.renewalProblem())) {
        LOG.warn("The earlier certificate stays in use. {}", fault.getMessage());
        served = new ServedCertificate(served.info(), served.own(), cause);
      }
    }
  }

  private void renew(IdentityFiles files, Instant now) {
    KeyStore.PrivateKeyEntry identity = files.open();
    CertificateInfo info = infoOf(identity);
    if (!info.isValidAt(now)) {
      throw new Problem(
          "The certificate in %s is valid only from %s to %s."
              .formatted(files, info.notBefore(), info.notAfter()));
    }
    publish(identity);
    tls.present(identity);
    inUse = files;
    served = new ServedCertificate(info, served.own(), Optional.empty());
    nextWarning = Instant.MIN;
    LOG.info("Now presenting certificate {}, valid until {}", info.fingerprint(), info.notAfter());
  }

  void warnOfExpiry(Instant now) {
    CertificateInfo info = served.info();
    if (info.expiresSoon(now) && !now.isBefore(nextWarning)) {
      nextWarning = now.plus(WARNING_REPEAT);
      LOG.warn(
          "The certificate in {} {} at {}: {}",
          source.certificate(),
          now.isAfter(info.notAfter()) ? "expired" : "expires",
          info.notAfter(),
          served.own()
              ? "delete the file and restart to get a new one."
              : "put the renewed one there. No restart is needed.");
    }
  }

  private IdentityFiles read() {
    return IdentityFiles.read(source.certificate(), source.key(), source.password().get());
  }

  private void publish(KeyStore.PrivateKeyEntry identity) {
    try {
      String text = Pem.Block.of("CERTIFICATE", identity.getCertificate().getEncoded()).text();
      // The site may keep its own files in the same folder, under that very name.
      boolean taken =
          Files.exists(publicCopy)
              && (Files.isSameFile(publicCopy, source.certificate())
                  || (source.key() != null && Files.isSameFile(publicCopy, source.key())));
      if (!taken) {
        KeyFile.writeForOwner(publicCopy, text.getBytes(US_ASCII));
      }
    } catch (IOException | GeneralSecurityException e) {
      LOG.warn("Cannot write {}: {}", publicCopy, e.toString());
    }
  }

  private static CertificateInfo infoOf(KeyStore.PrivateKeyEntry identity) {
    return CertificateInfo.of((X509Certificate) identity.getCertificate());
  }

  /** Makes the server's own certificate, if the folder has none. */
  public static CertificateSource.OfSite own(Path folder, InetAddress bound, Instant now) {
    Path file = folder.resolve(OWN_FILE);
    try {
      if (Files.notExists(file)) {
        KeyFile.writeForOwner(file, OwnCertificate.make(bound, now).getBytes(US_ASCII));
      } else if (Files.isWritable(file)) {
        PrivateFiles.restrict(file);
      }
    } catch (IOException e) {
      throw new Problem(
          file + " cannot be written: check its permissions, and that the disk has room.", e);
    }
    return new CertificateSource.OfSite(file, null, () -> "");
  }
}
