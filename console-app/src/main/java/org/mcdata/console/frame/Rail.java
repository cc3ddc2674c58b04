package org.mcdata.console.frame;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;

/** The views' buttons down the left. It drops their icons when banners leave it too little room. */
final class Rail extends VBox {
  private static final PseudoClass SHORT = PseudoClass.getPseudoClass("short");

  /** Of a button with its icon, in multiples of its text's size. */
  private static final double BUTTON_HEIGHT = 5;

  private final VBox views = new VBox();
  private final List<Button> foot;

  Rail(Action keys, Action menu) {
    foot = List.of(button(keys, Icon.KEYS), button(menu, Icon.MENU));
    getStyleClass().add("rail");
    getChildren().addAll(views, Nodes.tall(new Region()));
    getChildren().addAll(foot);
    setMinHeight(0);
    heightProperty().subscribe(this::fit);
    foot.get(0).fontProperty().subscribe(this::fit);
  }

  static Button button(Action action, Icon icon) {
    Button button = action.button(icon);
    button.setText(Words.of("button." + action.id()));
    button.setMaxWidth(Double.MAX_VALUE);
    return Nodes.unfocused(button);
  }

  int size() {
    return views.getChildren().size();
  }

  void add(Node view) {
    views.getChildren().add(view);
  }

  private void fit() {
    double needed = (size() + foot.size()) * BUTTON_HEIGHT * foot.get(0).getFont().getSize();
    pseudoClassStateChanged(SHORT, getHeight() < needed);
  }
}
