package org.mcdata.console.archive;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import javafx.beans.InvalidationListener;
import javafx.collections.ObservableList;
import javafx.scene.control.Slider;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.StoredObject;

/** A slider over the incident, with a tick for each entry above it. */
final class Scrubber extends VBox {
  /** Where the slider's thumb has its middle at either end. */
  private static final double INSET = 9;

  private final Replay replay;
  private final List<StoredObject> entries;
  private final Pane ticks = Nodes.styled(new Pane(), "ticks");
  private boolean following;

  Scrubber(Replay replay, ObservableList<StoredObject> entries) {
    this.replay = replay;
    this.entries = entries;
    Slider slider = Nodes.named("scrubber", new Slider(0, 1, 0));
    slider.setBlockIncrement(0.01);
    slider
        .valueProperty()
        .subscribe(
            (before, share) -> {
              if (!following) {
                replay.seek(share.doubleValue());
              }
            });
    InvalidationListener follow =
        changed -> {
          following = true;
          slider.setValue(replay.shareOf(replay.moment().get()));
          following = false;
        };
    replay.moment().addListener(follow);
    entries.addListener(follow);
    entries.addListener((InvalidationListener) changed -> draw());
    ticks.widthProperty().subscribe(this::draw);
    ticks.setPrefWidth(0);
    ticks.setMinWidth(0);
    getChildren().addAll(ticks, slider);
  }

  /** One line for each place, however many entries share it. */
  private void draw() {
    Map<Integer, Urgency> places = new TreeMap<>();
    for (StoredObject entry : entries) {
      int x =
          (int) (INSET + replay.shareOf(entry.at()) * Math.max(0, ticks.getWidth() - 2 * INSET))
              / 3
              * 3;
      places.merge(
          x, ObjectWords.mark(entry), BinaryOperator.maxBy(Comparator.<Urgency>naturalOrder()));
    }
    ticks.getChildren().clear();
    places.forEach(
        (x, urgency) -> {
          double height = urgency == Urgency.NORMAL ? 7 : 14;
          Rectangle tick = Nodes.styled(new Rectangle(x, 14 - height, 2, height), "tick");
          tick.setManaged(false);
          Marks.colour(tick, urgency);
          ticks.getChildren().add(tick);
        });
  }
}
