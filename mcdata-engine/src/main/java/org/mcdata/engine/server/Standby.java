package org.mcdata.engine.server;

import static java.util.Objects.requireNonNull;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import org.mcdata.engine.model.ServedCertificate;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.http.HttpCall;
import org.mcdata.engine.net.http.HttpServer;
import org.mcdata.engine.net.tls.Tls;
import org.mcdata.engine.server.certificate.CertificateKeeper;
import org.mcdata.engine.wire.api.Pulse;

/** Answers on the HTTP port of a server that waits to take over, and opens no other. */
public final class Standby implements AutoCloseable {
  private final HttpServer http = new HttpServer(Standby::answer);
  private final Loop renewals = Loop.named("mcdata-certificate");
  private final Optional<CertificateKeeper> keeper;
  private final ServerAddress address;

  /** Takes the same address and key file as {@link McDataServer#start}, and fails as that does. */
  public Standby(ServerAddress wanted, Path keyFile) {
    try {
      Path folder = requireNonNull(keyFile.toAbsolutePath().getParent());
      keeper =
          wanted
              .tls()
              .map(from -> new CertificateKeeper(from, folder, wanted.host(), Instant.now()));
      keeper.ifPresent(files -> files.watchOn(renewals));
      int port =
          http.listen(
              new InetSocketAddress(wanted.host(), wanted.httpPort()),
              keeper.map(CertificateKeeper::tls).orElse(Tls.OFF));
      address = wanted.withHttpPort(port);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** With the HTTP port in use. */
  public ServerAddress address() {
    return address;
  }

  /** Empty in clear text. */
  public Optional<ServedCertificate> certificate() {
    return keeper.map(CertificateKeeper::served);
  }

  @Override
  public void close() {
    http.close();
    renewals.stop();
  }

  private static void answer(HttpCall call) {
    if (call.path().equals(Pulse.PATH)) {
      call.respond(503, new Pulse(Pulse.STANDBY, null));
    } else {
      call.refuse(503, Pulse.STANDBY, "this server is a standby: ask the leader");
    }
  }
}
