package org.mcdata.engine.server;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.http.HttpRoutes;
import org.mcdata.engine.net.http.HttpServer;
import org.mcdata.engine.net.msrp.MsrpEndpoint;
import org.mcdata.engine.net.sip.SipEndpoint;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.server.commit.GroupCommitter;
import org.mcdata.engine.server.content.FileUrls;
import org.mcdata.engine.server.keys.KeyFile;
import org.mcdata.engine.server.site.SiteFile;
import org.mcdata.engine.wire.api.AdminDocuments;

/** A running server: its sockets, its rules thread and its writer. */
public final class McDataServer implements AutoCloseable {
  private final Loop rules = Loop.named("mcdata-rules");
  private final MsrpEndpoint msrp = MsrpEndpoint.on(rules);
  private final ExecutorService indexing =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "mcdata-index"));
  private final GroupCommitter commits;
  private final Features features;
  private final HttpServer http;
  private volatile ServerAddress address;

  private McDataServer(ServerAddress wanted, ServerStorage storage, SiteSetup setup) {
    address = wanted;
    commits = new GroupCommitter(storage, rules);
    try {
      features =
          rules.call(
              () ->
                  setup.features(
                      storage,
                      rules,
                      commits,
                      new Machine(
                          msrp, Disk.beside(rules), new Disk(rules, indexing), this::address)));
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
  }

  /**
   * Returns once the server takes requests. The caller closes the storage after the server.
   *
   * @param keyFile made on the first start, and needed on every later one
   * @param site what to add to or update in the stored site; an empty storage needs one
   * @throws Problem if a port is taken, or the storage, the key or the site cannot be used
   */
  public static McDataServer start(
      ServerAddress address, ServerStorage storage, Path keyFile, @Nullable SiteFile site) {
    SiteSetup setup =
        SiteSetup.apply(storage, site, isEmpty -> KeyFile.load(keyFile, isEmpty), Instant.now());
    McDataServer server = new McDataServer(address, storage, setup);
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

  /** The HTTP address for a client on this machine. */
  public URI url() {
    InetAddress host =
        address.host().isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address.host();
    String literal = host.getHostAddress();
    return URI.create(
        "http://"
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
    http.close();
    rules.stop();
    commits.close();
    if (!indexing.isShutdown()) {
      CompletableFuture.runAsync(features::closeIndex, indexing).join();
      indexing.shutdown();
    }
  }

  private void listen(ServerAddress wanted) {
    InetAddress host = wanted.host();
    int sipPort =
        new SipEndpoint(rules, features.sip())
            .listen(new InetSocketAddress(host, wanted.sipPort()));
    address = new ServerAddress(host, sipPort, wanted.httpPort());
    int httpPort = http.listen(new InetSocketAddress(host, wanted.httpPort()));
    address = new ServerAddress(host, sipPort, httpPort);
    // Last, so that "any free port" cannot be one of the other two.
    address =
        new ServerAddress(
            host,
            sipPort,
            httpPort,
            msrp.listen(rules, new InetSocketAddress(host, wanted.msrpPort())));
  }
}
