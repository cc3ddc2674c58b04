package org.mcdata.console.map;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.mcdata.console.ui.Scripts;

/** The map's fonts at one text size. It remembers widths, since measuring is slow. */
final class Lettering {
  private static final int MAX_KEPT = 20_000;

  enum Face {
    SMALL,
    STRONG,
    LARGE
  }

  private record Key(Face face, String text) {}

  private record Measured(Font font, double width) {}

  private final Font base;
  private final Text ruler = new Text();
  private final Map<Key, Measured> kept = new HashMap<>();

  Lettering(Font base) {
    this.base = base;
  }

  Font font(Face face, String text) {
    return measure(face, text).font();
  }

  double width(Face face, String text) {
    return measure(face, text).width();
  }

  double height(Face face) {
    return Math.rint(size(face) * 1.3);
  }

  private double size(Face face) {
    return Math.rint(
        base.getSize()
            * switch (face) {
              case SMALL -> 0.8;
              case STRONG -> 0.86;
              case LARGE -> 1.1;
            });
  }

  private Measured measure(Face face, String text) {
    if (kept.size() > MAX_KEPT) {
      kept.clear();
    }
    return kept.computeIfAbsent(
        new Key(face, text),
        key -> {
          ruler.setFont(
              Font.font(
                  Scripts.familyFor(text).orElse(base.getFamily()),
                  face == Face.SMALL ? FontWeight.NORMAL : FontWeight.BOLD,
                  size(face)));
          ruler.setText(text);
          return new Measured(ruler.getFont(), Math.ceil(ruler.getLayoutBounds().getWidth()));
        });
  }
}
