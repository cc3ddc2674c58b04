package org.mcdata.engine.server;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.ServedCertificate;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.http.HttpRoutes;
import org.mcdata.engine.net.http.HttpServer;
import org.mcdata.engine.net.msrp.MsrpEndpoint;
import org.mcdata.engine.net.sip.SipEndpoint;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.net.tls.Tls;
import org.mcdata.engine.server.admin.SiteState;
import org.mcdata.engine.server.certificate.CertificateKeeper;
import org.mcdata.engine.server.commit.GroupCommitter;
import org.mcdata.engine.server.content.FileUrls;
import org.mcdata.engine.server.keys.KeyFile;
import org.mcdata.engine.server.site.SiteFile;
import org.mcdata.engine.wire.api.AdminDocuments;

/** A running server: its sockets, its rules thread and its writer. */
public final class McDataServer implements AutoCloseable {
  private final Loop rules = Loop.named("mcdata-rules");
  private final Optional<CertificateKeeper> keeper;
  private final Optional<Loop> renewals;
  private final Tls tls;
  private final MsrpEndpoint msrp;
  private final ExecutorService indexing =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "mcdata-index"));
  private final GroupCommitter commits;
  private final Features features;
  private final HttpServer http;
  private volatile ServerAddress address;

  private McDataServer(
      ServerAddress wanted,
      ServerStorage storage,
      SiteState state,
      Optional<CertificateKeeper> keeper) {
    address = wanted;
    this.keeper = keeper;
    tls = keeper.map(CertificateKeeper::tls).orElse(Tls.OFF);
    msrp = MsrpEndpoint.on(rules, tls);
    commits = new GroupCommitter(storage, rules);
    try {
      features =
          rules.call(
              () ->
                  Features.start(
                      state,
                      storage,
                      rules,
                      commits,
                      new Machine(
                          msrp,
                          Disk.beside(rules),
                          new Disk(rules, indexing),
                          this::address,
                          this::certificate,
                          Runtime.getRuntime().maxMemory())));
    } catch (RuntimeException e) {
      rules.stop();
      commits.close();
      indexing.shutdown();
      throw e;
    }
    HttpRoutes routes = features.http();
    http =
        new HttpServer(
            call -> rules.execute(() -> routes.dispatch(call)),
            FileUrls.PATH,
            AdminDocuments.CHANGES_PATH);
    renewals = keeper.map(any -> Loop.named("mcdata-certificate"));
    renewals.ifPresent(loop -> keeper.orElseThrow().watchOn(loop));
  }

  /**
   * Returns once the server takes requests. The caller closes the storage after the server.
   *
   * @param keyFile made on the first start, and needed on every later one; the server's own
   *     certificate is kept beside it
   * @param site what to add to or update in the stored site; an empty storage needs one
   * @throws Problem if a port is taken, or the storage, the key or the site cannot be used
   */
  public static McDataServer start(
      ServerAddress address, ServerStorage storage, Path keyFile, @Nullable SiteFile site) {
    SiteState state =
        SiteSetup.apply(storage, site, isEmpty -> KeyFile.load(keyFile, isEmpty), Instant.now());
    Path folder = keyFile.toAbsolutePath().getParent();
    Optional<CertificateKeeper> keeper =
        address
            .tls()
            .map(
                source ->
                    new CertificateKeeper(
                        source, requireNonNull(folder), address.host(), Instant.now()));
    McDataServer server = new McDataServer(address, storage, state, keeper);
    try {
      server.listen(address);
      return server;
    } catch (RuntimeException e) {
      server.close();
      throw e;
    }
  }

  /** The ports in use, which differ from those asked for where that was 0. */
  public ServerAddress address() {
    return address;
  }

  /** The one presented now; empty in clear text. */
  public Optional<ServedCertificate> certificate() {
    return keeper.map(CertificateKeeper::served);
  }

  /** The HTTP address for a client on this machine. */
  public URI url() {
    InetAddress host =
        address.host().isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address.host();
    String literal = host.getHostAddress();
    return URI.create(
        address.scheme()
            + "://"
            + (literal.contains(":") ? '[' + literal + ']' : literal)
            + ':'
            + address.httpPort());
  }

  public List<SignedInDevice> signedIn() {
    return rules.call(features::signedIn);
  }

  /** How many calls, MSRP sessions and communications it holds: 0 when nothing is in progress. */
  public int inProgress() {
    return rules.call(() -> features.inProgress() + msrp.sessionCount());
  }

  @Override
  public void close() {
    renewals.ifPresent(Loop::stop);
    http.close();
    rules.stop();
    features.stop();
    commits.close();
    if (!indexing.isShutdown()) {
      CompletableFuture.runAsync(features::closeIndex, indexing).join();
      indexing.shutdown();
    }
  }

  private void listen(ServerAddress wanted) {
    InetAddress host = wanted.host();
    int sipPort =
        new SipEndpoint(rules, features.sip(), tls)
            .listen(new InetSocketAddress(host, wanted.sipPort()));
    address = wanted.withPorts(sipPort, wanted.httpPort(), 0);
    int httpPort = http.listen(new InetSocketAddress(host, wanted.httpPort()), tls);
    address = wanted.withPorts(sipPort, httpPort, 0);
    // Last, so that "any free port" cannot be one of the other two.
    address =
        wanted.withPorts(
            sipPort, httpPort, msrp.listen(rules, new InetSocketAddress(host, wanted.msrpPort())));
  }
}
