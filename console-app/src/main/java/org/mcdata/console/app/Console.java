package org.mcdata.console.app;

import static java.util.Objects.requireNonNullElse;

import java.net.InetSocketAddress;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.exercise.Exercise;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.console.map.MapFiles;
import org.mcdata.console.session.Login;
import org.mcdata.console.session.Session;
import org.mcdata.console.settings.LastSignIn;
import org.mcdata.console.settings.Preferences;
import org.mcdata.console.sound.Speaker;
import org.mcdata.console.start.Form;
import org.mcdata.console.start.Forms;
import org.mcdata.console.start.Forms.Credentials;
import org.mcdata.console.trust.CertificatePrompt;
import org.mcdata.console.trust.HostedServer;
import org.mcdata.console.trust.JoinedServer;
import org.mcdata.console.trust.KnownServers;
import org.mcdata.console.trust.ServerTrust;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.server.ServerAddress;
import org.mcdata.engine.server.site.SiteFile;

/** Leads from a launch through the start screens to the workspace, and on to the close. */
final class Console {
  private static final String HERE = "this PC";
  private static final String EXERCISE = "exercise";

  private final Launch launch;
  private final Preferences preferences;
  private final Holdings holdings;
  private final Stage stage;
  private final LastSignIn last;
  private final KnownServers known;
  private final Sharing sharing;
  private final Steps steps = new Steps();
  private final Consumer<URI> browser;
  private final OrganisationSignIn organisation;
  private final Speaker speaker;
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

  /** Opening and closing sessions, in the order asked. */
  private final Executor sessions =
      Executors.newSingleThreadExecutor(Background.daemons("console-sign-in"));

  private @Nullable Shell shell;
  private @Nullable Session signedIn;

  Console(
      Launch launch,
      Preferences preferences,
      Holdings holdings,
      Stage stage,
      Consumer<URI> browser,
      Speaker speaker) {
    this.speaker = speaker;
    this.launch = launch;
    this.preferences = preferences;
    this.holdings = holdings;
    this.browser = browser;
    organisation = new OrganisationSignIn(steps, browser);
    last = new LastSignIn(preferences);
    known = new KnownServers(preferences);
    sharing = new Sharing(launch, preferences);
    this.stage = stage;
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
      train(this::fail);
    } else if (launch instanceof Launch.Join join) {
      URI first = join.servers().get(0);
      Optional.ofNullable(join.fingerprint()).ifPresent(pin -> known.pin(first, pin));
      Optional.ofNullable(join.authorities()).ifPresent(file -> known.useAuthorities(first, file));
      String password = join.password();
      String address = LastSignIn.textOf(join.servers());
      if (password == null) {
        joinForm(address, join.user());
      } else {
        join(
            () -> joinForm(address, join.user()),
            join.servers(),
            new Credentials(join.user(), password),
            true);
      }
    } else {
      resume();
    }
  }

  /** Built on first use, so that the server and the store can start before it. */
  private Shell shell() {
    if (shell == null) {
      shell = new Shell(stage, preferences);
    }
    return shell;
  }

  private void resume() {
    if (last.wasHere()) {
      host();
    } else if (last.server().isEmpty()) {
      choose();
    } else {
      joinForm(last.server(), last.user());
    }
  }

  private void choose() {
    signOut();
    steps.onceDone(
        Background.supply(() -> LocalServer.existsIn(launch.data())),
        this::fail,
        hosted ->
            shell()
                .show(
                    Forms.choice(
                        hosted,
                        () -> train(null),
                        this::host,
                        () -> joinForm(last.server(), last.user()))));
  }

  private void train(@Nullable Consumer<Throwable> onFailure) {
    steps.moveOn();

    CompletableFuture<Exercise> starting = CompletableFuture.supplyAsync(holdings::train, sessions);
    CompletableFuture<Session> opening =
        starting.thenApply(
            exercise ->
                holdings.signIn(
                    Login.folder(exercise.folder(), EXERCISE, exercise.dispatcher()),
                    () ->
                        new Login(
                            EXERCISE,
                            exercise.url(),
                            null,
                            exercise.dispatcher(),
                            exercise.password())));
    shell().setTraining(true);
    Form form = Forms.waiting(Words.of("action.train"), Words.of("choice.train"));
    form.showProgress(Words.of("progress.training"));
    show(form);
    enter(
        form,
        opening,
        requireNonNullElse(onFailure, problemIn(form)),
        true,
        frame -> Background.THREADS.execute(starting.join()::begin));
  }

  private void host() {
    steps.moveOn();
    shell().setTraining(false);
    steps.onceDone(
        Background.supply(() -> LocalServer.existsIn(launch.data())),
        this::fail,
        exists -> {
          Form form =
              exists
                  ? Forms.signInHere(last.user(), (filled, who) -> signInHere(filled, null, who))
                  : Forms.found(this::signInHere);
          if (!exists && sharing.isAChoice()) {
            form.tickBox("shared", sharing.isOn(), sharing::set);
          }
          show(form);
          if (exists) {
            // The radios need the server whether or not anyone signs in here.
            steps.onceDone(
                startServer(null),
                problemIn(form),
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
        open(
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
    enter(
        form,
        opening,
        problemIn(form),
        false,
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
          signOut();
          sharing.set(!room.isShared());
          Form form =
              Forms.signInHere(who.user(), (filled, next) -> signInHere(filled, null, next));
          show(form);
          form.showProgress(Words.of("progress.restarting"));
          steps.onceDone(
              CompletableFuture.runAsync(holdings::stopHosting, sessions),
              problemIn(form),
              stopped -> signInHere(form, null, who, sharing.isOn()));
        });
  }

  private CompletableFuture<ControlRoom> startServer(@Nullable SiteFile site) {
    ServerAddress address = sharing.address();
    return Background.supply(() -> holdings.host(address, site));
  }

  private Form joinForm(String server, String user) {
    steps.moveOn();
    shell().setTraining(false);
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
    show(form);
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
        open(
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
    enter(
        form,
        opening,
        fromCommandLine ? this::fail : problemIn(form),
        false,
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

  private CompletableFuture<Session> open(String site, Credentials who, Supplier<Login> login) {
    return CompletableFuture.supplyAsync(
        () -> holdings.signIn(Login.folder(launch.data(), site, who.user()), login), sessions);
  }

  /** Stays on the form, saying how the sign-in goes, until the session admits its user. */
  private void enter(
      Form form,
      CompletableFuture<Session> opening,
      Consumer<Throwable> onFailure,
      boolean training,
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
          steps.onceDone(
              session.admitted(), onFailure, admitted -> entered.accept(work(session, training)));
        });
  }

  private Frame work(Session session, boolean training) {
    steps.moveOn();
    signedIn = session;
    Action leave =
        Action.of(
            training ? "endTraining" : "signOut",
            "Shortcut+F9",
            () -> {
              signOut();
              if (training) {
                choose();
              } else {
                resume();
              }
            });
    List<Action> general = new ArrayList<>(shell().appearance().actions());
    general.add(leave);
    general.add(Action.of("quit", "Shortcut+Shift+Q", this::requestClose));
    MapFiles mapFiles =
        holdings
            .exercise()
            .filter(running -> training)
            .map(exercise -> MapFiles.only(exercise.town()))
            .orElseGet(() -> MapFiles.rememberedIn(preferences));
    Workspace workspace =
        new Workspace(session, preferences, mapFiles, browser, speaker, leave, general);
    shell().show(workspace);
    return workspace.frame();
  }

  private void signOut() {
    steps.moveOn();
    signedIn = null;
    shell().setTraining(false);
    sessions.execute(holdings::signOut);
  }

  private void show(Form form) {
    form.offer(Action.of("otherChoices", "Esc", this::choose));
    shell().show(form);
  }

  private void requestClose() {
    new Closing(
            shell().sheets(),
            stopServer -> {
              steps.moveOn();
              shell().close();
              closed.complete(stopServer);
            })
        .request(holdings.room().orElse(null), signedIn);
  }

  /** Ends the program, for a failure that the command line must hear of. */
  private void fail(Throwable failure) {
    shell().close();
    closed.completeExceptionally(failure);
  }

  private static Consumer<Throwable> problemIn(Form form) {
    return failure -> form.showProblem(Words.explain(failure));
  }
}
