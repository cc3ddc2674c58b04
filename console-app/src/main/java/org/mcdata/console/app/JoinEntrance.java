package org.mcdata.console.app;

import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.session.Login;
import org.mcdata.console.session.Session;
import org.mcdata.console.settings.LastSignIn;
import org.mcdata.console.settings.Preferences;
import org.mcdata.console.start.Form;
import org.mcdata.console.start.Forms;
import org.mcdata.console.start.Forms.Credentials;
import org.mcdata.console.trust.CertificatePrompt;
import org.mcdata.console.trust.JoinedServer;
import org.mcdata.console.trust.KnownServers;
import org.mcdata.console.trust.ServerTrust;
import org.mcdata.console.ui.Words;

/** The way in to a server elsewhere. */
final class JoinEntrance {
  private final Lobby lobby;
  private final Steps steps;
  private final Launch launch;
  private final LastSignIn last;
  private final KnownServers known;
  private final OrganisationSignIn organisation;

  JoinEntrance(
      Lobby lobby, Launch launch, Preferences preferences, OrganisationSignIn organisation) {
    this.lobby = lobby;
    this.launch = launch;
    this.organisation = organisation;
    steps = lobby.steps();
    last = new LastSignIn(preferences);
    known = new KnownServers(preferences);
  }

  /** With the server and the user of last time. */
  void start() {
    ask(last.server(), last.user());
  }

  /** As the command line says. */
  void start(Launch.Join join) {
    URI first = join.servers().get(0);
    Optional.ofNullable(join.fingerprint()).ifPresent(pin -> known.pin(first, pin));
    Optional.ofNullable(join.authorities()).ifPresent(file -> known.useAuthorities(first, file));
    String password = join.password();
    String address = LastSignIn.textOf(join.servers());
    if (password == null) {
      ask(address, join.user());
    } else {
      join(
          () -> ask(address, join.user()),
          join.servers(),
          new Credentials(join.user(), password),
          true);
    }
  }

  private Form ask(String server, String user) {
    steps.moveOn();
    lobby.shell().setTraining(false);
    Form form =
        Forms.join(
            server,
            user,
            (filled, urls, who) -> join(() -> filled, urls, who, false),
            (filled, urls) ->
                organisation.start(
                    filled,
                    urls,
                    new ServerTrust(urls.get(0), known, Platform::runLater),
                    who -> join(() -> filled, urls, who, false)));
    lobby.show(form);
    return form;
  }

  /**
   * The form is asked for only once the slow work is under way, since drawing it takes time too.
   */
  private void join(
      Supplier<Form> shown, List<URI> servers, Credentials who, boolean fromCommandLine) {
    InetSocketAddress sip = sipFor(servers);
    String site = Login.siteOf(servers.get(0));
    ServerTrust trust = new ServerTrust(servers.get(0), known, Platform::runLater);
    CompletableFuture<Session> opening =
        lobby.open(
            site,
            who,
            () ->
                new Login(
                    site, servers, sip, who.user(), who.password(), trust.trust(), who.provider()));
    Form form = shown.get();
    steps.moveOn();
    form.showProgress(Words.of("progress.signingIn"));
    CertificatePrompt.addTo(
        form, trust, steps.stillHere(), () -> join(() -> form, servers, who, false));
    lobby.enter(
        form,
        opening,
        fromCommandLine ? lobby::fail : Lobby.problemIn(form),
        frame -> {
          last.remember(servers, sip, who.user());
          JoinedServer.addTo(frame, opening.join().state(), trust, sip);
        });
  }

  /** The form does not ask where SIP goes, so that comes from the command line, now or earlier. */
  private @Nullable InetSocketAddress sipFor(List<URI> servers) {
    return launch instanceof Launch.Join join && join.servers().equals(servers)
        ? join.sip()
        : last.sipFor(servers);
  }
}
