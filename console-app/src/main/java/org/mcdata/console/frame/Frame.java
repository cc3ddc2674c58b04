package org.mcdata.console.frame;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.event.EventHandler;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.controlsfx.control.StatusBar;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;

/**
 * The signed-in window. A feature joins it by adding its view, banner, status item, actions and
 * places, each with one call.
 */
public final class Frame extends BorderPane {
  private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

  private final VBox banners = new VBox();
  private final VBox viewButtons = new VBox();
  private final BorderPane body = new BorderPane();
  private final StatusBar status = new StatusBar();
  private final Sheets sheets = new Sheets(body);
  private final Notice notice = new Notice();
  private final List<Action> actions = new ArrayList<>();
  private final List<Action> views = new ArrayList<>();
  private final List<Function<String, List<Choice>>> places = new ArrayList<>();
  private final Set<String> unrepeated = new HashSet<>();
  private final Set<KeyCode> held = EnumSet.noneOf(KeyCode.class);
  private final Action palette =
      Action.of("palette", "Shortcut+K", this::openPalette).evenOverSheets();

  public Frame() {
    Action keys =
        Action.of("keys", "F12", () -> sheets.open(Words.of("keys.title"), new KeyList(actions)))
            .evenOverSheets();
    addActions(List.of(palette, keys));
    Action menu =
        Action.of(
            "menu",
            "F10",
            () ->
                sheets.pick(
                    Words.of("menu.title"), Words.of("menu.prompt"), this::actionsMatching));
    addActions(List.of(menu));
    body.setLeft(
        Nodes.column(
            "rail",
            viewButtons,
            Nodes.tall(new Region()),
            railButton(keys, Icon.KEYS),
            railButton(menu, Icon.MENU)));
    status.setText("");
    status.setGraphic(notice);
    setTop(banners);
    setCenter(sheets);
    setBottom(status);
    listenToKeys();
  }

  /**
   * Adds a view to the rail, with the key Ctrl and its number. The first is shown at once.
   *
   * @param id names its texts in the bundle, as for an {@link Action}
   * @param badge what in it waits for the user
   * @param focus gives it the keyboard, when it has taken another's place
   * @return the action that shows it
   */
  public Action addView(
      String id, Icon icon, Node view, ObservableValue<Number> badge, Runnable focus) {
    return addView(id, icon, view, badge, focus, new SimpleBooleanProperty(true));
  }

  /** A view that comes and goes. If it goes while on show, the first view takes its place. */
  public Action addView(
      String id,
      Icon icon,
      Node view,
      ObservableValue<Number> badge,
      Runnable focus,
      ObservableValue<Boolean> offered) {
    Action show =
        Action.of(
                id,
                "Shortcut+" + (viewButtons.getChildren().size() + 1),
                () -> {
                  if (!view.equals(body.getCenter())) {
                    body.setCenter(view);
                    view.applyCss();
                    focus.run();
                  }
                })
            .when(offered);
    views.add(show);
    offered.subscribe(
        (before, now) -> {
          if (!now && view.equals(body.getCenter())) {
            sheets.close();
            views.get(0).work().run();
          }
        });
    Button button = railButton(show, icon);
    Label count = Nodes.showing(badge.map(Frame::badgeText), Nodes.whole("", "badge"));
    count.setMouseTransparent(true);
    StackPane.setAlignment(count, Pos.TOP_RIGHT);
    viewButtons.getChildren().add(Nodes.shownWhen(offered, new StackPane(button, count)));
    body.centerProperty()
        .subscribe(shown -> button.pseudoClassStateChanged(CURRENT, view.equals(shown)));
    addActions(List.of(show));
    if (body.getCenter() == null) {
      body.setCenter(view);
    }
    return show;
  }

  /** Above every view and sheet. A banner hides itself while it has nothing to say. */
  public void addBanner(Node banner) {
    banners.getChildren().add(banner);
  }

  public void addStatus(Node item) {
    status.getLeftItems().add(item);
  }

  public void addStatusAtEnd(Node item) {
    status.getRightItems().add(item);
  }

  /** Of several actions with one key, the first that is enabled gets it. */
  public void addActions(List<Action> more) {
    actions.addAll(more);
  }

  /** Holding the action's key down does it once, and not again until the key has been let go. */
  public void ignoreRepeats(Action action) {
    unrepeated.add(action.id());
  }

  /** Adds where the palette can go for the text typed so far. Places come before actions. */
  public void addPlaces(Function<String, List<Choice>> search) {
    places.add(search);
  }

  public Action palette() {
    return palette;
  }

  public Sheets sheets() {
    return sheets;
  }

  /** Says in the status bar, for a few seconds, how something that the user did turned out. */
  public void tell(String sentence) {
    notice.show(sentence);
  }

  /** A count as a badge shows it: nothing for none. */
  public static String badgeText(Number count) {
    return count.intValue() == 0 ? "" : Words.of("badge", count);
  }

  /** On the scene, so that the keys work even while no control has the keyboard. */
  private void listenToKeys() {
    EventHandler<KeyEvent> keys =
        event -> {
          if (event.getEventType().equals(KeyEvent.KEY_PRESSED)) {
            dispatch(event, !held.add(event.getCode()));
          } else {
            held.remove(event.getCode());
          }
        };
    sceneProperty()
        .subscribe(
            (before, now) -> {
              if (before != null) {
                before.removeEventFilter(KeyEvent.ANY, keys);
              }
              if (now != null) {
                now.addEventFilter(KeyEvent.ANY, keys);
              }
            });
    // A key that is let go in another window is never heard of here.
    sceneProperty()
        .flatMap(Scene::windowProperty)
        .flatMap(Window::focusedProperty)
        .subscribe(focused -> held.clear());
  }

  private void dispatch(KeyEvent event, boolean repeat) {
    actions.stream()
        .filter(
            action ->
                action.key().match(event)
                    && action.isEnabled()
                    && (action.overSheets() || !sheets.isOpen()))
        .findFirst()
        .ifPresent(
            action -> {
              event.consume();
              if (!repeat || !unrepeated.contains(action.id())) {
                action.work().run();
              }
            });
  }

  private void openPalette() {
    sheets.pick(
        Words.of("palette.title"),
        Words.of("palette.prompt"),
        query ->
            Stream.concat(
                    places.stream().flatMap(search -> search.apply(query).stream()),
                    actionsMatching(query).stream())
                .toList());
  }

  private List<Choice> actionsMatching(String query) {
    return Choice.matching(
        query,
        actions.stream()
            .filter(action -> action.isEnabled() && !action.equals(palette))
            .map(action -> new Choice(Icon.ACTION, action.title(), action.keyText(), action.work()))
            .toList());
  }

  private static Button railButton(Action action, Icon icon) {
    Button button = action.button(icon);
    button.setText(Words.of("button." + action.id()));
    button.setContentDisplay(ContentDisplay.TOP);
    button.setMaxWidth(Double.MAX_VALUE);
    button.setFocusTraversable(false);
    return button;
  }
}
