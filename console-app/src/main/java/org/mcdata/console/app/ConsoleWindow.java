package org.mcdata.console.app;

import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.mcdata.console.exercise.Exercise;
import org.mcdata.console.settings.Preferences;
import org.mcdata.console.sound.Speaker;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The console as a program. */
public final class ConsoleWindow {
  private static final Logger LOG = LoggerFactory.getLogger(ConsoleWindow.class);

  /** Held here because the logging system forgets the level of a logger that nobody holds. */
  private static final java.util.logging.Logger JAVAFX_LOG =
      java.util.logging.Logger.getLogger("javafx");

  private ConsoleWindow() {}

  /**
   * Blocks until the program should exit, which is later than the window's closing if a server is
   * left running.
   *
   * @throws NoDisplayException if JavaFX cannot start
   * @throws Problem if the data folder cannot be used
   */
  public static void open(Launch launch) {
    open(launch, () -> {});
  }

  /** {@code beside} runs once JavaFX has started, before there is a window. */
  public static void open(Launch launch, Runnable beside) {
    startJavaFx();
    beside.run();
    Holdings holdings = new Holdings(launch.data(), Exercise::start);
    Preferences preferences = Preferences.load(launch.data());
    Runnable release =
        () -> {
          holdings.end();
          preferences.close();
        };
    Runnable stopOwnServer =
        () -> holdings.room().filter(ControlRoom::isOwned).ifPresent(ControlRoom::stop);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  release.run();
                  stopOwnServer.run();
                },
                "console-shutdown"));
    try {
      boolean stopServer =
          CompletableFuture.supplyAsync(
                  () -> show(launch, preferences, holdings), Platform::runLater)
              .thenCompose(Console::closed)
              .join();
      release.run();
      holdings.room().ifPresent(stopServer ? ControlRoom::stop : ConsoleWindow::leaveRunning);
    } catch (CompletionException e) {
      release.run();
      stopOwnServer.run();
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      Platform.exit();
    }
  }

  private static Console show(Launch launch, Preferences preferences, Holdings holdings) {
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> LOG.error("Unexpected failure on screen", failure));
    Console console =
        new Console(
            launch, preferences, holdings, new Stage(), ConsoleWindow::browse, Speaker.ofSystem());
    console.start();
    return console;
  }

  private static void leaveRunning(ControlRoom room) {
    System.err.println(Words.of("hosting.left", room.url()));
    room.serveOn();
  }

  /** Throws {@link NoDisplayException} if it cannot. */
  public static void startJavaFx() {
    // It warns at every start that it is on the class path, which is how it is shipped.
    JAVAFX_LOG.setLevel(java.util.logging.Level.SEVERE);
    try {
      Platform.setImplicitExit(false);
      // A desktop finds a window's menu entry and icon by this name, which would be "java".
      Platform.startup(
          () -> com.sun.glass.ui.Application.GetApplication().setName("MCData Console"));
    } catch (RuntimeException | LinkageError e) {
      throw new NoDisplayException(e);
    }
  }

  private static void browse(URI link) {
    Application host =
        new Application() {
          @Override
          public void start(Stage unused) {}
        };
    Background.THREADS.execute(() -> host.getHostServices().showDocument(link.toString()));
  }
}
