package org.mcdata.console.app;

import static java.util.Objects.requireNonNull;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.mcdata.console.frame.Banners;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.frame.Sheets;
import org.mcdata.console.settings.Appearance;
import org.mcdata.console.settings.Preferences;
import org.mcdata.console.settings.WindowPlace;
import org.mcdata.console.start.Form;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.slf4j.LoggerFactory;

/** The stage, and what it shows whatever the screen: the theme, and the mark of training. */
final class Shell {
  private static final PseudoClass TRAINING = PseudoClass.getPseudoClass("training");

  private final Stage stage;
  private final Preferences preferences;
  private final BorderPane root = new BorderPane();
  private final StackPane screen = new StackPane();
  private final Sheets sheets = new Sheets(screen);
  private final Appearance appearance;

  Shell(Stage stage, Preferences preferences) {
    this.stage = stage;
    this.preferences = preferences;
    Scene scene = new Scene(root);
    appearance = new Appearance(preferences, scene);
    root.setCenter(sheets);
    stage.setScene(scene);
    stage
        .getIcons()
        .add(new Image(requireNonNull(Shell.class.getResource("icon.png")).toExternalForm()));
    WindowPlace.restore(stage, preferences);
    setTraining(false);
  }

  Appearance appearance() {
    return appearance;
  }

  /** The frame's own while it is shown, since those leave its banners in sight. */
  Sheets sheets() {
    return screen.getChildren().get(0) instanceof Frame frame ? frame.sheets() : sheets;
  }

  void setTraining(boolean training) {
    root.setTop(training ? Banners.training() : null);
    root.pseudoClassStateChanged(TRAINING, training);
    stage.setTitle(Words.of(training ? "training.title" : "product"));
  }

  void show(Form form) {
    ScrollPane scroll = Nodes.styled(new ScrollPane(new StackPane(form)), "start");
    scroll.setFitToWidth(true);
    scroll.setFitToHeight(true);
    replace(scroll);
    form.focus();
  }

  void show(Workspace workspace) {
    replace(workspace.frame());
    workspace.focus();
    root.layout();
    LoggerFactory.getLogger(Shell.class).info("The console is ready for use");
  }

  void close() {
    WindowPlace.remember(stage, preferences);
    screen.getChildren().clear();
    stage.hide();
  }

  private void replace(Node content) {
    sheets.close();
    screen.getChildren().setAll(content);
    content.applyCss();
    stage.show();
  }
}
