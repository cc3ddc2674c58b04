package org.mcdata.console.map;

import java.time.Duration;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Nodes;

/** The map with its tools above it and its panel beside it. */
final class MapView extends BorderPane {
  private static final Duration TICK = Duration.ofSeconds(1);

  /** {@code tools} get a button above the map, and {@code onChosen} one in the panel. */
  MapView(MapModel model, MapPane pane, List<Action> tools, List<Action> onChosen) {
    FlowPane bar = Nodes.styled(new FlowPane(), "map-tools");
    tools.forEach(
        action -> bar.getChildren().add(Nodes.unfocused(Nodes.styled(action.button(), "flat"))));
    Label caveat =
        Nodes.showing(
            pane.problem()
                .flatMap(
                    problem ->
                        model
                            .revision()
                            .map(revision -> (model.field().caveat() + ' ' + problem).strip())),
            Nodes.paragraph("", "problem", "caveat"));
    caveat.setId("mapCaveat");
    VBox middle = new VBox(bar, caveat, Nodes.tall(pane));
    middle.setMinSize(0, 0);
    setCenter(middle);
    setRight(new SidePanel(model, onChosen));
    setMinSize(0, 0);
    Nodes.every(TICK, this, model::refresh);
  }
}
