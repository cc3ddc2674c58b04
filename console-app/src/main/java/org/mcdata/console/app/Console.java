package org.mcdata.console.app;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.stage.Stage;
import org.mcdata.console.exercise.Exercise;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.console.map.MapFiles;
import org.mcdata.console.session.Session;
import org.mcdata.console.settings.LastSignIn;
import org.mcdata.console.settings.Preferences;
import org.mcdata.console.sound.Speaker;
import org.mcdata.console.start.Forms;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Background;

/** Leads from a launch through one of three entrances to the workspace, and on to the close. */
final class Console implements Lobby.Doors {
  private final Launch launch;
  private final Preferences preferences;
  private final Holdings holdings;
  private final Consumer<URI> browser;
  private final Speaker speaker;
  private final Lobby lobby;
  private final TrainingEntrance training;
  private final HostEntrance hosting;
  private final JoinEntrance joining;
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

  Console(
      Launch launch,
      Preferences preferences,
      Holdings holdings,
      Stage stage,
      Consumer<URI> browser,
      Speaker speaker) {
    this.launch = launch;
    this.preferences = preferences;
    this.holdings = holdings;
    this.browser = browser;
    this.speaker = speaker;
    lobby = new Lobby(launch.data(), preferences, holdings, stage, this);
    OrganisationSignIn organisation = new OrganisationSignIn(lobby.steps(), browser);
    training = new TrainingEntrance(lobby, holdings);
    hosting = new HostEntrance(lobby, launch, preferences, holdings, organisation);
    joining = new JoinEntrance(lobby, launch, preferences, organisation);
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          // There may be a question to answer first.
          stage.setIconified(false);
          requestClose();
        });
  }

  /** Completes when the window has gone, with whether the server is to stop. */
  CompletableFuture<Boolean> closed() {
    return closed;
  }

  void start() {
    if (launch instanceof Launch.Training) {
      training.start(true);
    } else if (launch instanceof Launch.Join join) {
      joining.start(join);
    } else {
      resume();
    }
  }

  @Override
  public void choose() {
    lobby.signOut();
    lobby
        .steps()
        .onceDone(
            Background.supply(() -> LocalServer.existsIn(launch.data())),
            this::fail,
            hosted ->
                lobby
                    .shell()
                    .show(
                        Forms.choice(
                            hosted, () -> training.start(false), hosting::start, joining::start)));
  }

  @Override
  public Frame work(Session session) {
    Optional<Exercise> exercise = holdings.exercise();
    Action leave =
        exercise.isPresent()
            ? Action.of("endTraining", "Shortcut+F9", this::choose)
            : Action.of("signOut", "Shortcut+F9", this::signInAgain);
    List<Action> general = new ArrayList<>(lobby.shell().appearance().actions());
    general.add(leave);
    general.add(Action.of("quit", "Shortcut+Shift+Q", this::requestClose));
    MapFiles mapFiles =
        exercise
            .map(running -> MapFiles.only(running.town()))
            .orElseGet(() -> MapFiles.rememberedIn(preferences));
    Workspace workspace =
        new Workspace(session, preferences, mapFiles, browser, speaker, leave, general);
    exercise.map(Exercise::brief).ifPresent(workspace::addCoach);
    lobby.shell().show(workspace);
    return workspace.frame();
  }

  @Override
  public void fail(Throwable failure) {
    lobby.shell().close();
    closed.completeExceptionally(failure);
  }

  private void signInAgain() {
    lobby.signOut();
    resume();
  }

  private void resume() {
    LastSignIn last = new LastSignIn(preferences);
    if (last.wasHere()) {
      hosting.start();
    } else if (last.server().isEmpty()) {
      choose();
    } else {
      joining.start();
    }
  }

  private void requestClose() {
    new Closing(
            lobby.shell().sheets(),
            stopServer -> {
              lobby.steps().moveOn();
              lobby.shell().close();
              closed.complete(stopServer);
            })
        .request(holdings.room().orElse(null), lobby.signedIn());
  }
}
