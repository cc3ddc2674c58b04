package org.mcdata.console.history;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.fxmisc.flowless.VirtualFlow;
import org.mcdata.console.files.FileActions;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.store.console.StoredMessage;

/** The list of messages. It moves only when the reader moves it, or is following its end. */
public final class HistoryView extends StackPane {
  /** In multiples of the text size. */
  private static final double NARROW = 42;

  /**
   * The share of a message, or of the list if that is less, that must show for it to be in sight.
   */
  private static final double IN_SIGHT = 0.75;

  private static final int NEW_IN_A_FRAME = 8;
  private static final int FARTHEST_GLIDE = 64;

  private final History history;
  private final VirtualFlow<Line, MessageCell> flow;
  private final ScrollBar bar = new ScrollBar();
  private final Label empty = Nodes.label(Words.of("history.empty"), "muted");
  private final BooleanProperty narrow = new SimpleBooleanProperty();
  private final BooleanProperty unreadBelow = new SimpleBooleanProperty();
  private final List<Action> actions;
  private List<Line> inSight = List.of();
  private boolean placingBar;

  public HistoryView(Session session, History history, FileActions files) {
    this.history = history;
    ObjectProperty<Directory> names = new SimpleObjectProperty<>(session.state().directory());
    session.state().onSituation(() -> names.set(session.state().directory()));
    flow =
        VirtualFlow.createVertical(
            history.lines(), line -> new MessageCell(session, history, files, line, narrow, names));
    Action latest =
        Action.of("latest", "Shortcut+L", history::showLatest).when(history.following().not());
    BooleanBinding open = history.scope().isNotNull();
    actions =
        List.of(
            Action.of("previousMessage", "Shortcut+Up", () -> history.step(-1)).when(open),
            Action.of("nextMessage", "Shortcut+Down", () -> history.step(1)).when(open),
            Action.of("pageUp", "Page Up", () -> scroll(-0.9 * flow.getHeight())).when(open),
            Action.of("pageDown", "Page Down", () -> scroll(0.9 * flow.getHeight())).when(open),
            latest);

    Nodes.named("history", this).setAccessibleRole(AccessibleRole.PARENT);
    setFocusTraversable(true);
    setMinSize(0, 0);
    setPrefSize(0, 0);
    unreadBelow.bind(history.unreadBelow());
    getChildren()
        .addAll(
            new VBox(Nodes.tall(new HBox(Nodes.wide(flow), bar)), wayBack(latest)),
            Nodes.shownWhen(Bindings.isEmpty(history.lines()), empty));
    history
        .opening()
        .subscribe(
            opening -> empty.setText(Words.of(opening ? "history.opening" : "history.empty")));
    history.onLanding(flow::showAsFirst);
    history.following().subscribe(following -> requestLayout());
    history
        .selected()
        .subscribe(
            (before, now) -> {
              if (now != null && (before == null || before.seq() != now.seq())) {
                reveal(now);
              }
              setAccessibleText(
                  now == null ? Words.of("name.history") : MessageCell.spoken(session, now));
            });
    listenToReader();
    afterEachLayout(this::settle);
    ReadWatch watch = new ReadWatch();
    Nodes.every(
        ReadWatch.INTERVAL,
        this,
        () -> {
          List<StoredMessage> read =
              watch.look(isInFrontOfUser() ? inSight.stream().map(Line::get).toList() : List.of());
          if (!read.isEmpty()) {
            session.outbox().markRead(read);
          }
        });
  }

  public List<Action> actions() {
    return actions;
  }

  /** Whether there is little room for the size of the text. */
  public ReadOnlyBooleanProperty narrow() {
    return narrow;
  }

  private boolean isInFrontOfUser() {
    return getScene().getWindow() instanceof Stage stage
        && stage.isShowing()
        && stage.isFocused()
        && !stage.isIconified()
        && !isDisabled();
  }

  private void listenToReader() {
    addEventFilter(
        ScrollEvent.SCROLL,
        event -> {
          scroll(-event.getDeltaY());
          event.consume();
        });
    setOnKeyPressed(
        event -> {
          switch (event.getCode()) {
            case UP -> history.step(-1);
            case DOWN -> history.step(1);
            case HOME -> history.showFrom(1);
            case END -> history.showLatest();
            default -> {
              return;
            }
          }
          event.consume();
        });
    bar.setOrientation(Orientation.VERTICAL);
    bar.setAccessibleText(Words.of("name.history"));
    bar.valueProperty()
        .subscribe(
            (before, now) -> {
              if (!placingBar && !history.lines().isEmpty()) {
                history.stopFollowing();
                if (now.doubleValue() >= bar.getMax()) {
                  flow.showAsLast(history.lines().size() - 1);
                } else {
                  flow.showAsFirst(now.intValue());
                }
              }
            });
  }

  private void scroll(double pixels) {
    if (pixels < 0 && !history.lines().isEmpty()) {
      history.stopFollowing();
    }
    // The flow scrolls from the row number that it last laid out, and a page may have come since.
    flow.layout();
    flow.scrollYBy(pixels);
  }

  private void reveal(StoredMessage message) {
    int index = history.indexOf(message.seq());
    if (index >= 0 && inSight.stream().noneMatch(line -> line.seq() == message.seq())) {
      history.stopFollowing();
      flow.show(index);
    }
  }

  private void afterEachLayout(Runnable work) {
    sceneProperty()
        .subscribe(
            (before, now) -> {
              if (before != null) {
                before.removePostLayoutPulseListener(work);
              }
              if (now != null) {
                now.addPostLayoutPulseListener(work);
              }
            });
  }

  /** Runs before each frame is drawn, so keeping the end in sight causes no flicker. */
  private void settle() {
    narrow.set(getWidth() < NARROW * empty.getFont().getSize());
    List<Line> lines = history.lines();
    if (lines.isEmpty() || flow.getHeight() <= 0) {
      inSight = List.of();
      bar.setVisible(false);
      return;
    }
    if (history.following().get() && !showsEnd()) {
      glideToEnd();
    }
    flow.layout();
    int[] shown =
        IntStream.rangeClosed(flow.getFirstVisibleIndex(), flow.getLastVisibleIndex())
            .filter(this::isInSight)
            .toArray();
    inSight = Arrays.stream(shown).mapToObj(lines::get).toList();
    if (shown.length > 0) {
      placeBar(shown[0], shown.length, lines.size());
      history.inSight(shown[0], shown[shown.length - 1], showsEnd());
    }
  }

  /** Making a screenful of cells in one frame would keep the keyboard and an alarm waiting. */
  private void glideToEnd() {
    int last = history.lines().size() - 1;
    int seen = inSight.isEmpty() ? -1 : history.indexOf(inSight.get(inSight.size() - 1).seq());
    if (seen >= 0 && last - seen > NEW_IN_A_FRAME && last - seen <= FARTHEST_GLIDE) {
      flow.showAsLast(seen + NEW_IN_A_FRAME);
      Platform.requestNextPulse();
    } else {
      flow.showAsLast(last);
    }
  }

  private boolean showsEnd() {
    return boundsOf(history.lines().size() - 1)
        .filter(bounds -> bounds.getMaxY() <= flow.getHeight() + 1)
        .isPresent();
  }

  private boolean isInSight(int index) {
    return boundsOf(index)
        .filter(
            bounds -> {
              double showing =
                  Math.min(bounds.getMaxY(), flow.getHeight()) - Math.max(bounds.getMinY(), 0);
              return showing >= IN_SIGHT * Math.min(bounds.getHeight(), flow.getHeight());
            })
        .isPresent();
  }

  private Optional<Bounds> boundsOf(int index) {
    return index < 0
        ? Optional.empty()
        : flow.getCellIfVisible(index)
            .map(cell -> flow.cellToViewport(cell, cell.getNode().getLayoutBounds()));
  }

  /** The bar counts messages, not pixels, so a new estimate of heights cannot move the list. */
  private void placeBar(int first, int shown, int all) {
    placingBar = true;
    bar.setVisible(shown < all);
    bar.setMax(all - shown);
    bar.setVisibleAmount(bar.getMax() * shown / all);
    bar.setBlockIncrement(shown);
    bar.setValue(first);
    placingBar = false;
  }

  /** Below the list and not over it, so that it hides no message that would count as read. */
  private Node wayBack(Action latest) {
    Button button = Nodes.styled(latest.buttonWhileEnabled(), "strip");
    button.setMaxWidth(Double.MAX_VALUE);
    button.setMinHeight(USE_PREF_SIZE);
    button.setFocusTraversable(false);
    unreadBelow.subscribe(
        unread -> {
          button.setText(Words.of(unread ? "history.unreadBelow" : "button.latest"));
          button.getStyleClass().removeAll("accent");
          if (unread) {
            button.getStyleClass().add("accent");
          }
        });
    return button;
  }
}
