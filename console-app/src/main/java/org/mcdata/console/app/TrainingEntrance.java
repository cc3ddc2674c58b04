package org.mcdata.console.app;

import java.util.concurrent.CompletableFuture;
import org.mcdata.console.exercise.Exercise;
import org.mcdata.console.session.Login;
import org.mcdata.console.session.Session;
import org.mcdata.console.start.Form;
import org.mcdata.console.start.Forms;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Words;

/** The way in to the training exercise, which asks nothing. */
final class TrainingEntrance {
  private static final String SITE = "exercise";

  private final Lobby lobby;
  private final Holdings holdings;

  TrainingEntrance(Lobby lobby, Holdings holdings) {
    this.lobby = lobby;
    this.holdings = holdings;
  }

  void start(boolean fromCommandLine) {
    lobby.steps().moveOn();
    CompletableFuture<Exercise> starting =
        CompletableFuture.supplyAsync(holdings::train, lobby.sessions());
    CompletableFuture<Session> opening = starting.thenApply(this::signIn);
    lobby.shell().setTraining(true);
    Form form = Forms.waiting(Words.of("action.train"), Words.of("choice.train"));
    form.showProgress(Words.of("progress.training"));
    lobby.show(form);
    lobby.enter(
        form,
        opening,
        fromCommandLine ? lobby::fail : Lobby.problemIn(form),
        frame -> Background.THREADS.execute(starting.join()::begin));
  }

  private Session signIn(Exercise exercise) {
    return holdings.signIn(
        Login.folder(exercise.folder(), SITE, exercise.dispatcher()),
        () -> new Login(SITE, exercise.url(), null, exercise.dispatcher(), exercise.password()));
  }
}
