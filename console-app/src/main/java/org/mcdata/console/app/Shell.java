package org.mcdata.console.app;

import static java.util.Objects.requireNonNull;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.mcdata.console.frame.Banners;
import org.mcdata.console.frame.Desktop;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.frame.Sheets;
import org.mcdata.console.settings.Appearance;
import org.mcdata.console.settings.Preferences;
import org.mcdata.console.settings.WindowPlace;
import org.mcdata.console.start.Form;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.slf4j.LoggerFactory;

/** The windows, and what they show whatever the screen: the theme, and the mark of training. */
final class Shell implements Desktop {
  private static final PseudoClass TRAINING = PseudoClass.getPseudoClass("training");

  private final Stage stage;
  private final Preferences preferences;
  private final BorderPane root = new BorderPane();
  private final StackPane screen = new StackPane();
  private final Sheets.Cover cover = new Sheets.Cover(screen);
  private final Sheets sheets = new Sheets(() -> cover);
  private final Image icon =
      new Image(requireNonNull(Shell.class.getResource("icon.png")).toExternalForm());
  private final Appearance appearance;
  private boolean training;

  Shell(Stage stage, Preferences preferences) {
    this.stage = stage;
    this.preferences = preferences;
    appearance = new Appearance(preferences);
    root.setCenter(cover);
    dress(stage, root);
    WindowPlace.keep(stage, preferences);
    setTraining(false);
  }

  @Override
  public Stage window(String title, Node content) {
    Stage window = new Stage();
    BorderPane pane = new BorderPane(content);
    dress(window, pane);
    mark(pane);
    window.setTitle(Words.of("window.title", title, stage.getTitle()));
    return window;
  }

  @Override
  public Preferences preferences() {
    return preferences;
  }

  Appearance appearance() {
    return appearance;
  }

  /** The frame's own while it is shown, since those leave its banners in sight. */
  Sheets sheets() {
    return screen.getChildren().get(0) instanceof Frame frame ? frame.sheets() : sheets;
  }

  void setTraining(boolean training) {
    this.training = training;
    mark(root);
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
    workspace.frame().spreadOver(this);
  }

  void close() {

    screen.getChildren().clear();
    stage.hide();
  }

  private void dress(Stage window, BorderPane pane) {
    window.setScene(appearance.sceneOf(pane));
    window.getIcons().add(icon);
  }

  private void mark(BorderPane pane) {
    pane.setTop(training ? Banners.training() : null);
    pane.pseudoClassStateChanged(TRAINING, training);
  }

  private void replace(Node content) {
    sheets.close();
    screen.getChildren().setAll(content);
    content.applyCss();
    stage.show();
  }
}
