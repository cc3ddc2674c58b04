package org.mcdata.console.archive;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.store.SearchText;

/** Draws a text with the words of a search picked out. */
final class Highlights {
  /** How much of a long text comes before its first hit. */
  private static final int LEAD = 14;

  private static final int IN_SIGHT = 16;
  private static final int LINE_BYTES = 300;
  private static final int MAX_MARKED = 100;

  /** A stretch of text that is a hit, or lies between two. */
  record Run(String text, boolean hit) {}

  private Highlights() {}

  static List<Run> runs(String text, String search) {
    List<Run> runs = new ArrayList<>();
    int done = 0;
    for (SearchText.Hit hit :
        search.isBlank() ? List.<SearchText.Hit>of() : SearchText.hits(text, search)) {
      if (runs.size() < 2 * MAX_MARKED) {
        runs.add(new Run(text.substring(done, hit.start()), false));
        runs.add(new Run(text.substring(hit.start(), hit.end()), true));
        done = hit.end();
      }
    }
    runs.add(new Run(text.substring(done), false));
    runs.removeIf(run -> run.text().isEmpty());
    return runs;
  }

  /** On one line, from just before the first hit if that would be out of sight. */
  static String excerpt(String text, String search) {
    int first =
        search.isBlank()
            ? 0
            : SearchText.hits(text, search).stream()
                .findFirst()
                .map(SearchText.Hit::start)
                .orElse(0);
    if (first <= IN_SIGHT) {
      return Words.line(text, LINE_BYTES);
    }
    int start = text.offsetByCodePoints(first, -LEAD);
    int space = text.indexOf(' ', start);
    return Words.line(
        '…' + text.substring(space >= 0 && space < first ? space + 1 : start), LINE_BYTES);
  }

  static Region line(String text, String search) {
    HBox line = Nodes.styled(new HBox(), "runs");
    List<Run> runs = runs(excerpt(text, search), search);
    for (int i = 0; i < runs.size(); i++) {
      Label label = label(runs.get(i));
      label.setMinWidth(i == runs.size() - 1 ? 0 : Region.USE_PREF_SIZE);
      line.getChildren().add(label);
    }
    line.setMinWidth(0);
    return line;
  }

  static Region paragraph(String text, String search) {
    List<Run> runs = runs(text, search);
    if (runs.stream().noneMatch(Run::hit)) {
      return Scripts.paragraph(text);
    }
    TextFlow flow = new TextFlow();
    for (Run run : runs) {
      Text piece = Nodes.styled(new Text(Scripts.legible(run.text())), run.hit() ? "hit" : "plain");
      Scripts.fitFont(piece, piece.textProperty());
      flow.getChildren().add(piece);
    }
    return flow;
  }

  private static Label label(Run run) {
    return Nodes.label(Scripts.legible(run.text()), run.hit() ? "hit" : "plain");
  }
}
