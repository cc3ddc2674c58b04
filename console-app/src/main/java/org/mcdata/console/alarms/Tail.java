package org.mcdata.console.alarms;

import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.mcdata.console.ui.Nodes;

/**
 * A short log with the newest entry at the foot. It follows new entries unless it is scrolled up.
 */
final class Tail<T> extends ScrollPane {
  private final VBox column = Nodes.column("tail");
  private final Function<T, Node> drawn;
  private final Node nothing;
  private List<T> shown = List.of();
  private boolean following = true;

  Tail(String id, Function<T, Node> drawn, Node nothing) {
    this.drawn = drawn;
    this.nothing = nothing;
    Nodes.named(id, this);
    setContent(column);
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    setFocusTraversable(true);
    setMinSize(0, 0);
    setPrefHeight(0);
    column.getChildren().add(nothing);
  }

  void show(List<T> entries) {
    if (entries.equals(shown)) {
      return;
    }
    int same = 0;
    while (same < Math.min(shown.size(), entries.size())
        && shown.get(same).equals(entries.get(same))) {
      same++;
    }
    following |=
        same == 0
            || getVvalue() >= getVmax()
            || column.getHeight() <= getViewportBounds().getHeight();
    column.getChildren().remove(same, column.getChildren().size());
    entries
        .subList(same, entries.size())
        .forEach(entry -> column.getChildren().add(drawn.apply(entry)));
    if (entries.isEmpty()) {
      column.getChildren().add(nothing);
    }
    shown = entries;
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    if (following) {
      following = false;
      setVvalue(getVmax());
    }
  }
}
