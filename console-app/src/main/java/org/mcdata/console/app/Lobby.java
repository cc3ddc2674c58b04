package org.mcdata.console.app;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Login;
import org.mcdata.console.session.Session;
import org.mcdata.console.settings.Preferences;
import org.mcdata.console.start.Form;
import org.mcdata.console.start.Forms.Credentials;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Link;

/** What the entrances share: the window, the step that the user is on, and signing in and out. */
final class Lobby {
  /** Where the lobby leads. */
  interface Doors {
    /** Back to the choice of entrance. */
    void choose();

    /** On to the workspace. */
    Frame work(Session session);

    /** Out of the program, for a failure that the command line must hear of. */
    void fail(Throwable failure);
  }

  private final Path data;
  private final Preferences preferences;
  private final Holdings holdings;
  private final Stage stage;
  private final Doors doors;
  private final Steps steps = new Steps();
  private final Executor sessions =
      Executors.newSingleThreadExecutor(Background.daemons("console-sign-in"));
  private @Nullable Shell shell;
  private @Nullable Session signedIn;

  Lobby(Path data, Preferences preferences, Holdings holdings, Stage stage, Doors doors) {
    this.data = data;
    this.preferences = preferences;
    this.holdings = holdings;
    this.stage = stage;
    this.doors = doors;
  }

  static Consumer<Throwable> problemIn(Form form) {
    return failure -> form.showProblem(Words.explain(failure));
  }

  Steps steps() {
    return steps;
  }

  /** Opens and closes sessions and servers, in the order asked. */
  Executor sessions() {
    return sessions;
  }

  @Nullable Session signedIn() {
    return signedIn;
  }

  /** Built on first use, so that the server and the store can start before it. */
  Shell shell() {
    if (shell == null) {
      shell = new Shell(stage, preferences);
    }
    return shell;
  }

  void show(Form form) {
    form.offer(Action.of("otherChoices", "Esc", doors::choose));
    shell().show(form);
  }

  CompletableFuture<Session> open(String site, Credentials who, Supplier<Login> login) {
    return CompletableFuture.supplyAsync(
        () -> holdings.signIn(Login.folder(data, site, who.user()), login), sessions);
  }

  /** Stays on the form, saying how the sign-in goes, until the session admits its user. */
  void enter(
      Form form,
      CompletableFuture<Session> opening,
      Consumer<Throwable> onFailure,
      Consumer<Frame> entered) {
    BooleanSupplier onForm = steps.stillHere();
    steps.onceDone(
        opening,
        onFailure,
        session -> {
          session
              .state()
              .link()
              .subscribe(
                  link -> {
                    if (onForm.getAsBoolean() && link instanceof Link.Rejected rejected) {
                      form.showProblem(
                          rejected.ground() == Link.Ground.CREDENTIALS
                              ? Words.of("signIn.rejected")
                              : Words.of("link.ground", rejected.ground()));
                    } else if (onForm.getAsBoolean() && link instanceof Link.Down down) {
                      form.showProblem(Words.of("signIn.down", down.detail()));
                    }
                  });
          steps.onceDone(session.admitted(), onFailure, admitted -> entered.accept(admit(session)));
        });
  }

  void signOut() {
    steps.moveOn();
    signedIn = null;
    shell().setTraining(false);
    sessions.execute(holdings::signOut);
  }

  void fail(Throwable failure) {
    doors.fail(failure);
  }

  private Frame admit(Session session) {
    steps.moveOn();
    signedIn = session;
    return doors.work(session);
  }
}
