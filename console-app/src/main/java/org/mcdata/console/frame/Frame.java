package org.mcdata.console.frame;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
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
  private static final String MOVE_KEY = "Shortcut+Shift+W";

  /** What shows that the user has turned to a window. */
  private static final Set<EventType<?>> ENTERING =
      Set.of(
          KeyEvent.KEY_PRESSED,
          MouseEvent.MOUSE_PRESSED,
          DragEvent.DRAG_DROPPED,
          WindowEvent.WINDOW_CLOSE_REQUEST);

  private final Bay main = new Bay();

  /** The window that the user works in. */
  private final ObjectProperty<Bay> front = new SimpleObjectProperty<>(main);

  private final Sheets sheets = new Sheets(() -> front.get().cover());
  private final Views views = new Views(main, this::newBay, front, sheets);
  private final Rail rail;
  private final List<Supplier<Node>> banners = new ArrayList<>();
  private final List<Action> actions = new ArrayList<>();
  private final List<Function<String, List<Choice>>> places = new ArrayList<>();
  private final Set<String> unrepeated = new HashSet<>();
  private final Set<KeyCode> held = EnumSet.noneOf(KeyCode.class);
  private final Action palette =
      Action.of("palette", "Shortcut+K", this::openPalette).evenOverSheets();

  public Frame() {
    Action keys =
        Action.of(
                "keys",
                "F12",
                () -> sheets.open(Words.of("keys.title"), new KeyList(actions, front.get())))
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
    rail = new Rail(keys, menu);
    main.body().setLeft(rail);
    Action move = Action.of("ownWindow", MOVE_KEY, views::sendAway).within(main);
    addActions(List.of(move));
    ignoreRepeats(move);
    addStatusAtEnd(Nodes.unfocused(move.button(Icon.OWN_WINDOW)));
    setCenter(main);
    listenTo(main);
    sceneProperty().subscribe((before, now) -> views.withdraw());
  }

  /** Lets views have windows of their own, for as long as the frame stays in its scene. */
  public void spreadOver(Desktop desktop) {
    views.spreadOver(desktop);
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

  /** A view that comes and goes. If it goes while on show, another takes its place. */
  public Action addView(
      String id,
      Icon icon,
      Node view,
      ObservableValue<Number> badge,
      Runnable focus,
      ObservableValue<Boolean> offered) {
    Views.View added = new Views.View(id, view, focus, offered);
    Action show =
        Action.of(id, "Shortcut+" + (rail.size() + 1), () -> views.show(added)).when(offered);
    Label count = Nodes.showing(badge.map(Frame::badgeText), Nodes.whole("", "badge"));
    rail.add(views.add(added, Rail.button(show, icon), count));
    addActions(List.of(show));
    return show;
  }

  /** Above the main window's view and sheet. A banner hides itself while it has nothing to say. */
  public void addBanner(Node banner) {
    main.addBanner(banner);
  }

  /** A banner that every window has, each its own. */
  public void addBanner(Supplier<Node> banner) {
    banners.add(banner);
    main.addBanner(banner.get());
  }

  public void addStatus(Node item) {
    main.status().getLeftItems().add(item);
  }

  public void addStatusAtEnd(Node item) {
    main.status().getRightItems().add(item);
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

  /** The key of an action that has been added, as it is printed. */
  public String keyOf(String id) {
    return actions.stream()
        .filter(action -> action.id().equals(id))
        .findFirst()
        .orElseThrow()
        .keyText();
  }

  public Action palette() {
    return palette;
  }

  public Sheets sheets() {
    return sheets;
  }

  /** The window that the user works in, to own a dialog of the system's. */
  public Window window() {
    return front.get().getScene().getWindow();
  }

  /** Says in each status bar, for a few seconds, how something that the user did turned out. */
  public void tell(String sentence) {
    views.open().forEach(bay -> bay.tell(sentence));
  }

  /** A count as a badge shows it: nothing for none. */
  public static String badgeText(Number count) {
    return count.intValue() == 0 ? "" : Words.of("badge", count);
  }

  private Bay newBay() {
    Bay bay = new Bay();
    banners.forEach(banner -> bay.addBanner(banner.get()));
    Action back = Action.of("mainWindow", MOVE_KEY, () -> views.bringHome(bay)).within(bay);
    addActions(List.of(back));
    ignoreRepeats(back);
    bay.status()
        .getRightItems()
        .addAll(Nodes.unfocused(Nodes.styled(back.button(), "flat")), StatusItems.clock());
    listenTo(bay);
    return bay;
  }

  /** On the window, so that the keys work even while no control has the keyboard. */
  private void listenTo(Bay bay) {
    EventHandler<Event> input =
        event -> {
          if (ENTERING.contains(event.getEventType())) {
            front.set(bay);
          }
          if (event instanceof KeyEvent key && key.getEventType().equals(KeyEvent.KEY_PRESSED)) {
            dispatch(bay, key, !held.add(key.getCode()));
          } else if (event instanceof KeyEvent key) {
            held.remove(key.getCode());
          }
        };
    ObservableValue<Window> window = bay.sceneProperty().flatMap(Scene::windowProperty);
    window.subscribe(
        (before, now) -> {
          if (before != null) {
            before.removeEventFilter(Event.ANY, input);
          }
          if (now != null) {
            now.addEventFilter(Event.ANY, input);
          }
        });
    // A key that is let go in another program is never heard of here.
    window.flatMap(Window::focusedProperty).subscribe(focused -> held.clear());
  }

  private void dispatch(Bay bay, KeyEvent event, boolean repeat) {
    actions.stream()
        .filter(
            action ->
                action.key().match(event)
                    && bay.offers(action)
                    && (action.overSheets() || !bay.cover().isCovered()))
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
            .filter(action -> front.get().offers(action) && !action.equals(palette))
            .map(action -> new Choice(Icon.ACTION, action.title(), action.keyText(), action.work()))
            .toList());
  }
}
