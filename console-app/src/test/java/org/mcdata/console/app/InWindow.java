package org.mcdata.console.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.console.exercise.Exercise;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.console.settings.Preferences;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.server.ServerAddress;
import org.mcdata.engine.server.site.SiteFile;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;

/**
 * Runs the real console in a window, and fails on any exception that reaches the screen's thread.
 */
abstract class InWindow {
  static final Duration PATIENCE = Duration.ofSeconds(40);
  static final Target OPERATIONS = new Target.ToGroup(McDataId.of("operations", "fire.test"));
  static final String SITE =
      """
      {"domain": "fire.test",
       "service": {"aggregationSeconds": 0},
       "users": [
         {"name": "control", "displayName": "Control 1", "role": "dispatcher", "password": "control-passphrase"},
         {"name": "engine", "displayName": "Engine 12", "role": "field", "password": "engine-passphrase"},
         {"name": "medic", "displayName": "Medic 7", "role": "field", "password": "medic-passphrase"}],
       "groups": [
         {"name": "operations", "displayName": "Operations", "members": ["control", "engine", "medic"]},
         {"name": "rail", "displayName": "Rail North", "members": ["control", "engine"]}]}
      """;

  final FxRobot robot = new FxRobot();
  final NoSpeaker speaker = new NoSpeaker();

  /** The links and files that the console gave the desktop to open. */
  final List<URI> handedOver = new CopyOnWriteArrayList<>();

  @TempDir Path data;
  Stage stage;
  Console console;
  Holdings holdings;
  Look look = Look.chosenOr("");

  /** How many times as fast as life the exercise runs. */
  int pace = 1;

  private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();
  private final Deque<AutoCloseable> opened = new ArrayDeque<>();
  private Preferences preferences;
  private final Set<String> faults = new TreeSet<>();
  private String testName;
  private int step;

  @BeforeEach
  void startJavaFx(TestInfo test) throws TimeoutException {
    testName = getClass().getSimpleName() + "-" + test.getTestMethod().orElseThrow().getName();
    FxToolkit.registerPrimaryStage();
    onScreen(
        () -> {
          Platform.setImplicitExit(false);
          Thread.currentThread()
              .setUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
        });
  }

  @AfterEach
  void closeAll() throws Exception {
    closeConsole();
    while (!opened.isEmpty()) {
      opened.pop().close();
    }
    assertThat(uncaught).isEmpty();
    assertThat(faults).as("what a dispatcher must never meet").isEmpty();
  }

  <T extends AutoCloseable> T closing(T resource) {
    opened.push(resource);
    return resource;
  }

  LocalServer startServer(ServerAddress address) {
    return startServer(address, SITE);
  }

  LocalServer startServer(ServerAddress address, String site) {
    return closing(
        LocalServer.start(
            data.resolve("elsewhere"), address, SiteFile.parse(site, "the test's site")));
  }

  void open(Launch launch) {
    holdings = new Holdings(data, folder -> Exercise.start(folder, pace));
    boolean first = preferences == null;
    preferences = Preferences.load(data);
    if (first) {
      look.dress(preferences);
    }
    onScreen(
        () -> {
          stage = new Stage();
          console = new Console(launch, preferences, holdings, stage, handedOver::add, speaker);
          console.start();
        });
  }

  void signIn(URI server) {
    open(new Launch.Join(data, server, null, "control", "control-passphrase"));
    shows("#conversationName", "Operations");
  }

  /** Leaves a control room running, as the program does until it is told to stop it. */
  void closeConsole() {
    if (console != null) {
      onScreen(
          () -> {
            stage.getScene().setRoot(new Pane());
            stage.hide();
          });
      holdings.end();
      holdings.room().filter(ControlRoom::isOwned).ifPresent(room -> closing(room::stop));
      preferences.close();
      console = null;
    }
  }

  /** The robot can type only what its keyboard has, so text goes in as an input method's would. */
  void type(String text) {
    onScreen(() -> ((TextInputControl) stage.getScene().getFocusOwner()).replaceSelection(text));
  }

  /** A key as the screen names it, such as Ctrl+Shift+A. */
  void press(String key) {
    robot.push(Stream.of(key.split("\\+")).map(KeyCode::getKeyCode).toArray(KeyCode[]::new));
  }

  void send(String text) {
    type(text);
    robot.push(KeyCode.ENTER);
  }

  /** Takes the palette's first line for these words. */
  void choose(String words) {
    robot.push(KeyCode.CONTROL, KeyCode.K);
    send(words);
  }

  /**
   * The texts that can be seen in or under the nodes that match. Call it on the screen's thread.
   */
  List<String> texts(String selector) {
    return nodes(selector).stream()
        .sorted(Comparator.comparingDouble(node -> node.localToScene(0, 0).getY()))
        .flatMap(InWindow::textsIn)
        .toList();
  }

  List<Node> nodes(String selector) {
    return stage.getScene().getRoot().lookupAll(selector).stream()
        .filter(
            node ->
                Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
        .toList();
  }

  void shows(String selector, String text) {
    eventually(
        () -> assertThat(texts(selector)).as(selector).anyMatch(shown -> shown.contains(text)));
    inspect("");
  }

  /** Each screen that a test waits for is inspected. Call this for any other. */
  void inspect(String name) {
    onScreen(
        () -> {
          faults.addAll(Inspector.faultsIn(stage.getScene()));
          look.record(stage.getScene(), "%s-%03d%s".formatted(testName, ++step, name));
        });
  }

  /** Saves the window for the manual, in a run that is to make its pictures. */
  void picture(String name) {
    String folder = System.getProperty("pictures.folder");
    if (folder != null) {
      onScreen(() -> Look.save(stage.getScene(), Path.of(folder, name + ".png")));
    }
  }

  /** Tries the assertion on the screen's thread until it holds. */
  void eventually(Runnable assertion) {
    soon(
        () -> {
          try {
            onScreen(assertion);
          } catch (CompletionException e) {
            throw e.getCause();
          }
        });
  }

  static void soon(ThrowingRunnable assertion) {
    await()
        .dontCatchUncaughtExceptions()
        .pollInterval(Duration.ofMillis(30))
        .atMost(PATIENCE)
        .untilAsserted(assertion);
  }

  static void onScreen(Runnable work) {
    CompletableFuture.runAsync(work, Platform::runLater).join();
  }

  static <T> T fromScreen(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Platform::runLater).join();
  }

  static Stream<String> textsIn(Node node) {
    if (!node.isVisible()) {
      return Stream.empty();
    } else if (node instanceof TextInputControl input) {
      return Stream.of(input.getText());
    } else if (node instanceof Label label) {
      return Stream.ofNullable(label.getText());
    } else if (node.getClass() == Text.class) {
      return Stream.of(((Text) node).getText());
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream().flatMap(InWindow::textsIn)
        : Stream.empty();
  }
}
