package org.mcdata.console.admin;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Link;

/**
 * The pages that the user may see, one at a time. Only the one on show asks the server for
 * anything.
 */
final class Tabs extends BorderPane {
  private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

  private final Frame frame;
  private final HBox buttons = Nodes.row("admin-tabs");
  private final Map<Page, ObservableValue<Boolean>> pages = new LinkedHashMap<>();
  private final ObjectProperty<Page> current = new SimpleObjectProperty<>();

  Tabs(Frame frame, ObservableValue<Link> link) {
    this.frame = frame;
    ObservableValue<String> obstacle =
        link.flatMap(
            now ->
                now instanceof Link.Up
                    ? current.flatMap(page -> page.source().problem()).orElse("")
                    : new SimpleStringProperty(Words.of("admin.linkDown")));
    Label caveat = Nodes.showing(obstacle, Nodes.paragraph("", "problem", "caveat"));
    caveat.setId("adminCaveat");
    setTop(new VBox(buttons, caveat));
    centerProperty().bind(current.map(Page::node));
    setMinSize(0, 0);
  }

  /** {@code badge} counts what in it waits for the user. */
  void add(String id, Page page, ObservableValue<Boolean> allowed, ObservableValue<Number> badge) {
    pages.put(page, allowed);
    Action show = Action.of(id, "Alt+" + pages.size(), () -> show(page)).when(allowed);
    Button button = Nodes.unfocused(Nodes.styled(show.buttonWhileEnabled(), "flat"));
    button.setGraphic(
        Nodes.row(
            "answers",
            Nodes.showing(badge.map(Frame::badgeText), Nodes.whole("", "badge")),
            button.getGraphic()));
    current.subscribe(shown -> button.pseudoClassStateChanged(CURRENT, page.equals(shown)));
    buttons.getChildren().add(button);
    frame.addActions(List.of(show.within(this)));
    for (Action action : page.actions()) {
      frame.addActions(List.of(action.within(page.node())));
      if (!Set.of("previousEntry", "nextEntry").contains(action.id())) {
        frame.ignoreRepeats(action);
      }
    }
    allowed.subscribe(
        (before, now) -> {
          if (!now && page.node().getScene() != null) {
            frame.sheets().close();
            enter();
          }
        });
  }

  /** Returns to the page that was on show, if it is still allowed. */
  void enter() {
    Stream.concat(Stream.ofNullable(current.get()), pages.keySet().stream())
        .filter(page -> requireNonNull(pages.get(page)).getValue())
        .findFirst()
        .ifPresent(this::show);
  }

  void show(Page page) {
    current.set(page);
    applyCss();
    page.enter();
    page.source().load();
  }

  /**
   * Reads again what is out of date, if it is on show. Anything else is read when its page comes.
   */
  void refresh(Predicate<Fetched<?>> outdated) {
    if (getScene() != null && current.get() != null && outdated.test(current.get().source())) {
      current.get().source().load();
    }
  }
}
