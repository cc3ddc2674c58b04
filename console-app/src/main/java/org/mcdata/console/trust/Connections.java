package org.mcdata.console.trust;

import java.net.URI;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;

/** What a console that hosts and one that has joined both show. */
final class Connections {
  private Connections() {}

  static Action action(Runnable open) {
    return Action.of("connection", "Shift+F12", open);
  }

  static boolean usesTls(URI server) {
    return server.getScheme().equalsIgnoreCase("https");
  }

  static Node clearText() {
    Label label = Nodes.whole(Words.of("status.clearText"), "status-item", "strong");
    label.setId("clearText");
    label.setGraphic(Icon.UNPROTECTED.node());
    label.setTooltip(new Tooltip(Words.of("trust.clear")));
    return label;
  }
}
