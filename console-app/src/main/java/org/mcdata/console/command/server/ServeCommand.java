package org.mcdata.console.command.server;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.net.Inet6Address;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.options.DataOption;
import org.mcdata.console.command.options.DatabaseOption;
import org.mcdata.console.command.options.HostingOptions;
import org.mcdata.console.command.terminal.Logs;
import org.mcdata.console.command.terminal.StopSignal;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.console.hosting.SharedServer;
import org.mcdata.engine.model.Fingerprint;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ServedCertificate;
import org.mcdata.engine.server.ServerAddress;
import org.mcdata.engine.server.site.SiteFile;
import org.mcdata.engine.wire.Json;
import org.mcdata.store.postgres.Postgres;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mcdata serve}: the server with no screen. */
@Command(
    name = "serve",
    description = {
      "Runs the server with no screen.",
      "Prints a line that begins 'ready' once it takes requests, and stops on Ctrl+C or SIGTERM.",
      "With --database, it prints 'standby' and waits while another server leads.",
      ""
    })
public final class ServeCommand implements Runnable {
  private final Terminal terminal;

  @Mixin private DataOption data = new DataOption();

  @Option(
      names = "--site",
      paramLabel = "FILE",
      description = "Users and groups to add or update. The first start needs it.")
  private @Nullable Path site;

  @Mixin private HostingOptions hosting = new HostingOptions();

  @Mixin private DatabaseOption database = new DatabaseOption();

  @Option(names = "--json", description = "Prints the 'ready' and 'standby' lines as JSON objects.")
  private boolean json;

  public ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    ServerAddress address = hosting.address();
    Path folder = data.folder();
    database
        .postgres()
        .ifPresentOrElse(
            postgres -> share(postgres, folder, address), () -> serveAlone(folder, address));
  }

  private void serveAlone(Path folder, ServerAddress address) {
    if (site == null && !LocalServer.existsIn(folder)) {
      throw new Problem(
          "No server has been set up in "
              + folder
              + ": give --site FILE with its users and groups, or choose another folder with --data.");
    }
    SiteFile changes = site == null ? null : SiteFile.read(site);
    CompletableFuture<Void> stop = StopSignal.await();
    try (LocalServer server = LocalServer.start(folder, address, changes)) {
      // Only now, so that a folder which is locked or damaged is left as it was.
      Logs.toFile(folder, "server");
      Logs.errorsTo(terminal);
      announce(server.address(), server.certificate());
      stop.join();
      LoggerFactory.getLogger(ServeCommand.class).info("Stopping");
    }
  }

  private void share(Postgres postgres, Path folder, ServerAddress address) {
    SiteFile changes = site == null ? null : SiteFile.read(site);
    CompletableFuture<Void> stop = StopSignal.await();
    try (SharedServer server = new SharedServer(postgres, folder, address, changes)) {
      Logs.toFile(folder, "server");
      Logs.errorsTo(terminal);
      server.run(new Announcer(), stop);
    }
  }

  private void announce(ServerAddress address, Optional<ServedCertificate> certificate) {
    Ready ready = Ready.at(address, certificate);
    LoggerFactory.getLogger(ServeCommand.class)
        .info("Ready at {}, SIP at {}, MSRP at {}", ready.url(), ready.sip(), ready.msrp());
    terminal.out().println(json ? Json.write(ready) : ready.line());
    certificate
        .map(ServedCertificate::info)
        .filter(info -> info.expiresSoon(Instant.now()))
        .ifPresent(
            info ->
                terminal.remark(
                    "The certificate is valid only until " + info.notAfter() + ": renew it."));
  }

  private final class Announcer implements SharedServer.Roles {
    @Override
    public void leading(ServerAddress address, Optional<ServedCertificate> certificate) {
      announce(address, certificate);
    }

    @Override
    public void standingBy(ServerAddress address, Optional<ServedCertificate> certificate) {
      Ready later = Ready.at(address, certificate);
      Waiting waiting = new Waiting("standby", later.url(), later.fingerprint());
      LoggerFactory.getLogger(ServeCommand.class).info("Standing by at {}", waiting.url());
      terminal.out().println(json ? Json.write(waiting) : waiting.line());
    }

    @Override
    public void siteFileIgnored() {
      terminal.remark(
          "Another server leads the site, so --site is not applied: change the site there.");
    }
  }

  private record Waiting(String type, String url, @Nullable Fingerprint fingerprint) {
    String line() {
      return type + ' ' + url + (fingerprint == null ? "" : " fingerprint " + fingerprint);
    }
  }

  private record Ready(
      String type,
      String url,
      String sip,
      String msrp,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Fingerprint fingerprint) {
    String line() {
      return "ready "
          + url
          + " sip "
          + sip
          + " msrp "
          + msrp
          + (fingerprint == null ? "" : " fingerprint " + fingerprint);
    }

    static Ready at(ServerAddress address, Optional<ServedCertificate> certificate) {
      String numeric = address.host().getHostAddress();
      String host = address.host() instanceof Inet6Address ? "[" + numeric + "]" : numeric;
      return new Ready(
          "ready",
          address.scheme() + "://" + host + ":" + address.httpPort(),
          host + ":" + address.sipPort(),
          host + ":" + address.msrpPort(),
          certificate.map(served -> served.info().fingerprint()).orElse(null));
    }
  }
}
