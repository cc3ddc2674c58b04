package org.mcdata.console.frame;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;

/** Every key and what it does, in two columns. */
final class KeyList extends ScrollPane {
  private record Line(String key, String meaning) {}

  KeyList(List<Action> actions) {
    Stream<Line> typing =
        Stream.of("send", "newLine", "move")
            .map(id -> new Line(Words.of("keys." + id + ".key"), Words.of("keys." + id)));
    List<Line> lines =
        Stream.concat(
                typing, actions.stream().map(action -> new Line(action.keyText(), action.title())))
            .distinct()
            .toList();
    GridPane grid = Nodes.styled(new GridPane(), "key-grid");
    int rows = (lines.size() + 1) / 2;
    for (int i = 0; i < lines.size(); i++) {
      grid.add(Nodes.whole(lines.get(i).key(), "key"), i / rows * 2, i % rows);
      grid.add(Nodes.paragraph(lines.get(i).meaning()), i / rows * 2 + 1, i % rows);
    }
    Nodes.named("keyList", this);
    setContent(grid);
    setFitToWidth(true);
    setFocusTraversable(true);
  }
}
