package org.mcdata.console.ui;

import javafx.scene.Node;
import javafx.scene.control.Label;
import org.mcdata.engine.model.Urgency;

/** How an urgency is shown: always by a word and a shape, and never by its colour alone. */
public final class Marks {
  private Marks() {}

  /** Takes no room while the urgency is normal. */
  public static Label of(Urgency urgency) {
    Label mark = Nodes.whole("", "mark");
    show(mark, urgency);
    return mark;
  }

  /** With the shorter word, for a table's column. */
  public static Label brief(Urgency urgency) {
    Label mark = of(urgency);
    if (urgency == Urgency.IMMINENT_PERIL) {
      mark.setText(Words.of("urgency.briefPeril"));
    }
    return mark;
  }

  /** Changes a mark that {@link #of} made. */
  public static void show(Label mark, Urgency urgency) {
    mark.setText(word(urgency));
    if (mark.getProperties().put(Urgency.class, urgency) == urgency) {
      return;
    }
    mark.setGraphic(icon(urgency).node());
    mark.setVisible(urgency != Urgency.NORMAL);
    mark.setManaged(urgency != Urgency.NORMAL);
    colour(mark, urgency);
  }

  /** Sets {@code -color-urgent} and its shades for the node and all within it. */
  public static void colour(Node node, Urgency urgency) {
    node.getStyleClass().removeAll("emergency", "peril");
    if (urgency != Urgency.NORMAL) {
      node.getStyleClass().add(urgency == Urgency.EMERGENCY ? "emergency" : "peril");
    }
  }

  /** Empty for normal. */
  public static String word(Urgency urgency) {
    return urgency == Urgency.NORMAL ? "" : Words.of("urgency", urgency);
  }

  /** The word before the text, for a screen reader. */
  public static String spoken(Urgency urgency, String text) {
    return urgency == Urgency.NORMAL ? text : Words.of("quote", word(urgency), text);
  }

  public static Icon icon(Urgency urgency) {
    return switch (urgency) {
      case NORMAL -> Icon.TALK;
      case IMMINENT_PERIL -> Icon.PERIL;
      case EMERGENCY -> Icon.EMERGENCY;
    };
  }
}
