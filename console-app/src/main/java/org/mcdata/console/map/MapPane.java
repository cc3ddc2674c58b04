package org.mcdata.console.map;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;

/** The map itself, with its mouse and its arrow keys. It draws at most once a frame. */
final class MapPane extends StackPane {
  private static final Duration FLASH = Duration.ofMillis(500);
  private static final double HIT_PIXELS = 18;
  private static final double DRAG_PIXELS = 4;
  private static final double WHEEL_STEP = 30;
  private static final double KEY_STEP = 80;
  private static final double FINE_KEY_STEP = 10;

  private final MapModel model;
  private final Layers layers;
  private final Ground ground;
  private final UnitPainter units;
  private final Canvas canvas = new Canvas();
  private final Label attribution = Nodes.label("", "map-note");
  private final StringProperty problem = new SimpleStringProperty("");
  private Consumer<Cluster> onCrowd = cluster -> {};
  private Consumer<String> onRefusal = sentence -> {};
  private Lettering letters = new Lettering(Font.getDefault());
  private Point2D pressed = Point2D.ZERO;
  private @Nullable Point2D pointer;
  private boolean dragged;
  private double wheel;
  private boolean lit;
  private boolean due = true;

  MapPane(String id, MapModel model, Layers layers) {
    this.model = model;
    this.layers = layers;
    ground = new Ground(layers, this::redraw);
    units = new UnitPainter(model);
    Nodes.named(id, Nodes.styled(this, "map"));
    setFocusTraversable(true);
    setMinSize(0, 0);
    setPrefSize(0, 0);
    canvas.setManaged(false);
    StackPane.setAlignment(attribution, Pos.BOTTOM_RIGHT);
    attribution.setId("attribution");
    attribution.setWrapText(true);
    // Clear of the scale.
    StackPane.setMargin(attribution, new Insets(0, 0, 0, 180));
    attribution.visibleProperty().bind(attribution.textProperty().isNotEmpty());
    getChildren().addAll(canvas, attribution);
    attribution.fontProperty().subscribe(font -> letters = new Lettering(font));
    Stream.<javafx.beans.Observable>of(
            model.revision(),
            model.viewport(),
            model.sketch(),
            model.tracks(),
            focusedProperty(),
            backgroundProperty())
        .forEach(changing -> changing.subscribe(this::redraw));
    layoutBoundsProperty()
        .subscribe(bounds -> resized(Math.rint(bounds.getWidth()), Math.rint(bounds.getHeight())));
    model
        .sketch()
        .subscribe(sketch -> setCursor(sketch == null ? Cursor.DEFAULT : Cursor.CROSSHAIR));
    model.revision().subscribe(() -> model.showAllAtFirst(extent()));
    layers.onChange(this::layersChanged);
    ground.problem().subscribe(this::layersChanged);
    listen();
    animate();
  }

  /** What is wrong with the map's files or its server, or empty. */
  ReadOnlyStringProperty problem() {
    return problem;
  }

  /** {@code crowd} gets a cluster that no zoom would part, and {@code refusal} a sentence. */
  void handle(Consumer<Cluster> crowd, Consumer<String> refusal) {
    onCrowd = crowd;
    onRefusal = refusal;
  }

  void zoom(int steps) {
    model.zoom(steps, getWidth() / 2, getHeight() / 2);
  }

  void showAll() {
    model.showAll(extent());
  }

  private List<Spot> extent() {
    return layers.all(Layer.class).stream().flatMap(layer -> layer.extent().stream()).toList();
  }

  private void resized(double width, double height) {
    canvas.setWidth(width);
    canvas.setHeight(height);
    model.resize(width, height);
    model.showAllAtFirst(extent());
  }

  private void layersChanged() {
    attribution.setText(layers.attribution());
    problem.set((layers.faults() + ' ' + ground.problem().get()).strip());
    model.showAllAtFirst(extent());
    redraw();
  }

  private void redraw() {
    due = true;
  }

  private void animate() {
    AnimationTimer frames =
        new AnimationTimer() {
          @Override
          public void handle(long nanos) {
            if (due) {
              due = false;
              draw();
            }
          }
        };
    sceneProperty()
        .subscribe(
            scene -> {
              if (scene == null) {
                frames.stop();
              } else {
                layers.start();
                layersChanged();
                frames.start();
              }
            });
    Nodes.every(
        FLASH,
        this,
        () -> {
          lit = !lit;
          due |= model.alarms().stream().anyMatch(Distress::calling);
        });
  }

  private void draw() {
    Viewport view = model.viewport().get();
    Pen pen = new Pen(canvas.getGraphicsContext2D(), view, palette(), letters);
    pen.canvas.clearRect(0, 0, view.width(), view.height());
    pen.canvas.setImageSmoothing(false);
    pen.canvas.setLineJoin(StrokeLineJoin.ROUND);
    if (!layers.isEmpty()) {
      Window window = getScene().getWindow();
      GroundPainter.tiles(pen, ground, window != null && window.getRenderScaleX() > 1 ? 2 : 1);
    }
    boolean blank = layers.isBlankAt(view.zoom());
    if (blank || !problem.get().isEmpty()) {
      GroundPainter.grid(pen);
    }
    if (blank && !layers.isEmpty()) {
      pen.caption(Words.of("map.tooFar"), pen.palette.text(), 10, view.height() - 52);
    }
    Runnable marks = units.place(pen, lit);
    GroundPainter.names(pen, layers.all(Overlay.class));
    AreaPainter.areas(pen, model);
    GroundPainter.scale(pen);
    if (isFocused()
        && pointer == null
        && !model
            .chosenPosition()
            .map(at -> view.pixelsBetween(Spot.of(at), view.centre()) < HIT_PIXELS)
            .orElse(false)) {
      AreaPainter.crosshair(pen);
    }
    if (model.focus().get() instanceof Focus.OnPoint point) {
      AreaPainter.point(pen, Spot.of(point.position()));
    }
    if (model.sketch().get() != null) {
      AreaPainter.sketch(
          pen, model.sketch().get(), pointer == null ? view.centre() : spot(pointer));
    }
    marks.run();
  }

  /** The style sheet gives the pane the ground's colour, which tells the theme. */
  private Palette palette() {
    return getBackground() != null
            && getBackground().getFills().get(0).getFill() instanceof Color colour
            && colour.getBrightness() > 0.5
        ? Palette.LIGHT
        : Palette.DARK;
  }

  private void listen() {
    setOnMousePressed(
        event -> {
          requestFocus();
          pressed = point(event);
          dragged = false;
        });
    setOnMouseDragged(this::drag);
    setOnMouseReleased(
        event -> {
          if (event.getButton() == MouseButton.PRIMARY && (!dragged || isDrawingCircle())) {
            act(point(event));
          }
        });
    setOnMouseMoved(this::point);
    setOnScroll(
        event -> {
          wheel += event.getDeltaY();
          if (Math.abs(wheel) >= WHEEL_STEP) {
            model.zoom(wheel > 0 ? 1 : -1, event.getX(), event.getY());
            wheel = 0;
          }
        });
    setOnKeyPressed(this::press);
  }

  private Point2D point(MouseEvent event) {
    due |= pointer == null || model.sketch().get() != null;
    pointer = new Point2D(event.getX(), event.getY());
    return pointer;
  }

  private void drag(MouseEvent event) {
    Point2D at = point(event);
    if (!dragged && at.distance(pressed) < DRAG_PIXELS) {
      return;
    }
    dragged = true;
    if (!isDrawingCircle() || !event.isPrimaryButtonDown()) {
      Point2D by = pressed.subtract(at);
      model.look(view -> view.moved(by.getX(), by.getY()));
      pressed = at;
    } else if (model.sketch().get().corners().isEmpty()) {
      model.addCorner(spot(pressed));
    }
  }

  private void press(KeyEvent event) {
    double step = event.isShiftDown() ? FINE_KEY_STEP : KEY_STEP;
    switch (event.getCode()) {
      case LEFT -> model.look(view -> view.moved(-step, 0));
      case RIGHT -> model.look(view -> view.moved(step, 0));
      case UP -> model.look(view -> view.moved(0, -step));
      case DOWN -> model.look(view -> view.moved(0, step));
      case PLUS, ADD, EQUALS, PAGE_UP -> zoom(1);
      case MINUS, SUBTRACT, PAGE_DOWN -> zoom(-1);
      case ENTER -> act(new Point2D(canvas.getWidth() / 2, canvas.getHeight() / 2));
      default -> {
        return;
      }
    }
    pointer = null;
    redraw();
    event.consume();
  }

  /** A click, or Enter at the crosshair. */
  private void act(Point2D at) {
    Viewport view = model.viewport().get();
    if (model.sketch().get() != null) {
      try {
        model.addCorner(spot(at));
      } catch (Problem e) {
        onRefusal.accept(Words.explain(e));
      }
      return;
    }
    for (Pin pin : model.pins()) {
      if (pin.isAlarm()
          && !view.shows(pin.spot(), 0)
          && UnitPainter.alarmPlace(view, pin.spot()).distance(at) < HIT_PIXELS) {
        model.goTo(new Focus.OnUnit(pin.user()));
        return;
      }
    }
    model
        .markAt(spot(at), HIT_PIXELS)
        .ifPresentOrElse(
            this::open,
            () -> model.choose(new Focus.OnPoint(spot(at).position(), Words.of("map.point"))));
  }

  private void open(Cluster cluster) {
    Viewport view = model.viewport().get();
    Viewport closer =
        view.around(
            cluster.pins().stream().map(Pin::spot).toList(),
            Math.min(view.zoom() + 3, Viewport.MAX_ZOOM));
    if (cluster.isSingle()) {
      model.choose(new Focus.OnUnit(cluster.first().user()));
    } else if (view.zoom() < Viewport.STREET_ZOOM) {
      model.look(unused -> closer);
    } else {
      onCrowd.accept(cluster);
    }
  }

  private boolean isDrawingCircle() {
    return model.sketch().get() != null && model.sketch().get().circle();
  }

  private Spot spot(Point2D at) {
    return model.viewport().get().at(at.getX(), at.getY());
  }
}
