package org.mcdata.console.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.console.session.Login;
import org.mcdata.console.session.Session;
import org.mcdata.console.settings.LastSignIn;
import org.mcdata.console.settings.Preferences;
import org.mcdata.console.start.Form;
import org.mcdata.console.start.Forms;
import org.mcdata.console.start.Forms.Credentials;
import org.mcdata.console.trust.HostedServer;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.server.ServerAddress;
import org.mcdata.engine.server.site.SiteFile;

/** The way in to a control room on this PC, which it founds or starts first. */
final class HostEntrance {
  private static final String HERE = "this PC";

  private final Lobby lobby;
  private final Steps steps;
  private final Path data;
  private final Holdings holdings;
  private final LastSignIn last;
  private final Sharing sharing;
  private final OrganisationSignIn organisation;

  HostEntrance(
      Lobby lobby,
      Launch launch,
      Preferences preferences,
      Holdings holdings,
      OrganisationSignIn organisation) {
    this.lobby = lobby;
    this.holdings = holdings;
    this.organisation = organisation;
    steps = lobby.steps();
    data = launch.data();
    last = new LastSignIn(preferences);
    sharing = new Sharing(launch, preferences);
  }

  void start() {
    steps.moveOn();
    lobby.shell().setTraining(false);
    steps.onceDone(
        Background.supply(() -> LocalServer.existsIn(data)),
        lobby::fail,
        exists -> {
          Form form =
              exists
                  ? Forms.signInHere(last.user(), (filled, who) -> signInHere(filled, null, who))
                  : Forms.found(this::signInHere);
          if (!exists && sharing.isAChoice()) {
            form.tickBox("shared", sharing.isOn(), sharing::set);
          }
          lobby.show(form);
          if (exists) {
            // The radios need the server whether or not anyone signs in here.
            steps.onceDone(
                startServer(null),
                Lobby.problemIn(form),
                room -> organisation.offer(form, room, who -> signInHere(form, null, who)));
          }
        });
  }

  private void signInHere(Form form, @Nullable SiteFile site, Credentials who) {
    signInHere(form, site, who, site != null && sharing.isOn());
  }

  /** {@code invite} shows at once what other PCs need in order to join. */
  private void signInHere(Form form, @Nullable SiteFile site, Credentials who, boolean invite) {
    steps.moveOn();
    form.showProgress(Words.of("progress.signingIn"));
    CompletableFuture<ControlRoom> starting = startServer(site);
    CompletableFuture<Session> opening =
        lobby.open(
            HERE,
            who,
            () ->
                new Login(
                    HERE,
                    List.of(starting.join().url()),
                    null,
                    who.user(),
                    who.password(),
                    starting.join().trust(),
                    who.provider()));
    lobby.enter(
        form,
        opening,
        Lobby.problemIn(form),
        frame -> {
          last.rememberHere(who.user());
          ControlRoom room = starting.join();
          HostedServer hosted =
              new HostedServer(frame, room::invitation, () -> switching(room, opening.join(), who));
          if (invite) {
            hosted.open();
          }
        });
  }

  /** Starts the server again, open to other PCs if it was not, and the reverse. */
  private Optional<Runnable> switching(ControlRoom room, Session session, Credentials who) {
    if (!room.isOwned()
        || !sharing.isAChoice()
        || !session.state().directory().may(Permission.CONFIGURE)) {
      return Optional.empty();
    }
    return Optional.of(
        () -> {
          lobby.signOut();
          sharing.set(!room.isShared());
          Form form =
              Forms.signInHere(who.user(), (filled, next) -> signInHere(filled, null, next));
          lobby.show(form);
          form.showProgress(Words.of("progress.restarting"));
          steps.onceDone(
              CompletableFuture.runAsync(holdings::stopHosting, lobby.sessions()),
              Lobby.problemIn(form),
              stopped -> signInHere(form, null, who, sharing.isOn()));
        });
  }

  private CompletableFuture<ControlRoom> startServer(@Nullable SiteFile site) {
    ServerAddress address = sharing.address();
    return Background.supply(() -> holdings.host(address, site));
  }
}
