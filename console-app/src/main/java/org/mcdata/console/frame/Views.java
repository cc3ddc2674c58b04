package org.mcdata.console.frame;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.settings.Preference;
import org.mcdata.console.settings.WindowPlace;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;

/** Which view is in which window. The main window always keeps one. */
final class Views {
  private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

  private final Bay main;
  private final Supplier<Bay> newBay;
  private final ObjectProperty<Bay> front;
  private final Sheets sheets;
  private final List<View> all = new ArrayList<>();
  private final ObservableMap<View, Away> away = FXCollections.observableMap(new LinkedHashMap<>());

  /**
   * Kept when its window closes, since its banners follow the session for as long as that lasts.
   */
  private final Map<View, Bay> bays = new HashMap<>();

  private @Nullable Desktop desktop;

  /** As given to {@link Frame#addView}. */
  record View(String id, Node node, Runnable focus, ObservableValue<Boolean> offered) {}

  private record Away(Bay bay, Stage stage) {}

  /** {@code front} is the window that the user works in. */
  Views(Bay main, Supplier<Bay> newBay, ObjectProperty<Bay> front, Sheets sheets) {
    this.main = main;
    this.newBay = newBay;
    this.front = front;
    this.sheets = sheets;
  }

  /** Gives what stands for it in the rail. */
  Node add(View view, Button button, Label badge) {
    all.add(view);
    view.offered().subscribe((before, now) -> offerChanged(view));
    main.body()
        .centerProperty()
        .subscribe(shown -> button.pseudoClassStateChanged(CURRENT, view.node().equals(shown)));
    if (main.body().getCenter() == null) {
      main.body().setCenter(view.node());
    }
    Node elsewhere = Nodes.styled(Icon.OWN_WINDOW.node(), "dot");
    elsewhere
        .visibleProperty()
        .bind(Bindings.createBooleanBinding(() -> away.containsKey(view), away));
    elsewhere.setMouseTransparent(true);
    badge.setMouseTransparent(true);
    StackPane.setAlignment(elsewhere, Pos.TOP_LEFT);
    StackPane.setAlignment(badge, Pos.TOP_RIGHT);
    return Nodes.shownWhen(view.offered(), new StackPane(button, elsewhere, badge));
  }

  /** Opens the windows that were open last time. */
  void spreadOver(Desktop given) {
    desktop = given;
    all.forEach(this::restore);
    if (!away.isEmpty()) {
      front.set(main);
      // It has the keyboard still, but would lose it to windows that are about to appear.
      main.getScene().getWindow().requestFocus();
    }
  }

  /** Closes the other windows, and remembers that they were open. */
  void withdraw() {
    desktop = null;
    List.copyOf(away.keySet()).forEach(this::closeWindow);
  }

  void show(View view) {
    Away window = away.get(view);
    Bay bay = window == null ? main : window.bay();
    if (!bay.equals(front.get())) {
      front.set(bay);
      bay.raise();
    }
    put(view, bay);
  }

  /** Gives the main window's view a window of its own. */
  void sendAway() {
    View view = viewIn(main);
    if (desktop == null || standInFor(view).isEmpty()) {
      main.tell(Words.of("told.lastView"));
      return;
    }
    desktop.preferences().forView(view.id()).set(Preference.OWN_WINDOW, true);
    openWindow(view, desktop);
    show(view);
  }

  /** Closes that window, and shows its view in the main one. */
  void bringHome(Bay bay) {
    View view = viewIn(bay);
    requireNonNull(desktop).preferences().forView(view.id()).set(Preference.OWN_WINDOW, false);
    closeWindow(view);
    main.raise();
    show(view);
  }

  Stream<Bay> open() {
    return Stream.concat(Stream.of(main), away.values().stream().map(Away::bay));
  }

  private void offerChanged(View view) {
    if (view.offered().getValue()) {
      restore(view);
    } else if (away.containsKey(view)) {
      closeWindow(view);
    } else if (view.node().equals(main.body().getCenter())) {
      sheets.closeOver(main.cover());
      View next = standInFor(view).orElse(all.get(0));
      closeWindow(next);
      put(next, main);
    }
  }

  private void restore(View view) {
    if (desktop != null
        && view.offered().getValue()
        && desktop.preferences().forView(view.id()).flag(Preference.OWN_WINDOW, false)
        && standInFor(view).isPresent()) {
      openWindow(view, desktop);
    }
  }

  private void openWindow(View view, Desktop on) {
    if (view.node().equals(main.body().getCenter())) {
      put(standInFor(view).orElseThrow(), main);
    }
    Bay bay = bays.computeIfAbsent(view, key -> newBay.get());
    Stage stage = on.window(Words.of("button." + view.id()), bay);
    WindowPlace.keep(stage, on.preferences().forView(view.id()));
    stage.setOnCloseRequest(event -> bringHome(bay));
    away.put(view, new Away(bay, stage));
    put(view, bay);
    stage.show();
  }

  private void closeWindow(View view) {
    Away window = away.remove(view);
    if (window != null) {
      sheets.closeOver(window.bay().cover());
      window.bay().body().setCenter(null);
      window.stage().hide();
      // Out of its scene, its timers stop and its keys are let go.
      window.stage().getScene().setRoot(new Pane());
      if (window.bay().equals(front.get())) {
        front.set(main);
      }
    }
  }

  private Optional<View> standInFor(View view) {
    return all.stream()
        .filter(
            other -> !other.equals(view) && other.offered().getValue() && !away.containsKey(other))
        .findFirst();
  }

  private View viewIn(Bay bay) {
    return all.stream()
        .filter(view -> view.node().equals(bay.body().getCenter()))
        .findFirst()
        .orElseThrow();
  }

  private static void put(View view, Bay bay) {
    if (!view.node().equals(bay.body().getCenter())) {
      bay.body().setCenter(view.node());
      view.node().applyCss();
      view.focus().run();
    }
  }
}
