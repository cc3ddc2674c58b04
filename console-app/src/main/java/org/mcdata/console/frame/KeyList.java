package org.mcdata.console.frame;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;

/** The keys of the view on show, and then those of every view, in two columns. */
final class KeyList extends ScrollPane {
  private record Line(String key, String meaning) {
    static Line of(Action action) {
      return new Line(action.keyText(), action.title());
    }
  }

  private final GridPane grid = Nodes.styled(new GridPane(), "key-grid");

  KeyList(List<Action> actions, Bay bay) {
    Stream<Line> typing =
        Stream.of("send", "newLine", "move")
            .map(id -> new Line(Words.of("keys." + id + ".key"), Words.of("keys." + id)));
    List<Action> inWindow = actions.stream().filter(bay::holds).toList();
    Predicate<Action> general = action -> action.view() == null || action.view() instanceof Bay;
    add("keys.here", inWindow.stream().filter(general.negate()).map(Line::of));
    add("keys.everywhere", Stream.concat(inWindow.stream().filter(general).map(Line::of), typing));
    Nodes.named("keyList", this);
    setContent(grid);
    setFitToWidth(true);
    setFocusTraversable(true);
  }

  private void add(String heading, Stream<Line> section) {
    List<Line> lines = section.distinct().toList();
    grid.add(Nodes.label(Words.of(heading), "strong"), 0, grid.getRowCount(), 4, 1);
    int top = grid.getRowCount();
    int rows = (lines.size() + 1) / 2;
    for (int i = 0; i < lines.size(); i++) {
      grid.add(Nodes.whole(lines.get(i).key(), "key"), i / rows * 2, top + i % rows);
      grid.add(Nodes.paragraph(lines.get(i).meaning()), i / rows * 2 + 1, top + i % rows);
    }
  }
}
