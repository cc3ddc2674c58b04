package org.mcdata.console.map;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.session.LiveField;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.field.Track;

/** A map of where the units were at a moment that its owner moves. */
public final class TrackReplay extends VBox {
  /** Read before the start as well, for where the units already were. */
  private static final Duration LEAD = Duration.ofHours(1);

  /**
   * Read past the end as well, so that an incident that goes on is not read again at each entry.
   */
  private static final Duration AHEAD = Duration.ofMinutes(1);

  private record Span(Instant from, Instant until) {}

  private final LiveField live;
  private final PastField past;
  private final MapModel model;
  private final MapPane pane;
  private final StringProperty caveat = new SimpleStringProperty("");
  private @Nullable Span loaded;

  TrackReplay(Session session, Layers layers) {
    live = session.field();
    past = new PastField(FieldPicture.of(session));
    model = new MapModel(past, past);
    pane = new MapPane("replayMap", model, layers);
    Label note = Nodes.showing(caveat, Nodes.paragraph("", "problem", "caveat"));
    note.setId("replayCaveat");
    getChildren()
        .addAll(
            note,
            Nodes.showing(pane.problem(), Nodes.paragraph("", "problem", "caveat")),
            Nodes.tall(pane));
    setMinSize(0, 0);
    setPrefWidth(0);
  }

  /**
   * Shows a moment of an incident. Its tracks are read when first needed, a day at a time.
   *
   * @param alarms those that were open at that moment
   */
  public void show(Instant start, Instant end, Instant moment, List<Distress> alarms) {
    past.moveTo(moment, alarms);
    if (loaded == null
        || moment.isBefore(loaded.from().plus(LEAD))
        || moment.isAfter(loaded.until())) {
      Duration most = Track.LONGEST_SPAN.minus(LEAD);
      Instant from = Collections.max(List.of(start, moment.minus(most.dividedBy(2))));
      load(new Span(from.minus(LEAD), Collections.min(List.of(end.plus(AHEAD), from.plus(most)))));
    }
    refresh();
  }

  /** The next moment that is shown has its tracks read afresh. */
  public void forget() {
    loaded = null;
    past.use(List.of());
    refresh();
  }

  private void load(Span span) {
    boolean first = loaded == null;
    loaded = span;
    caveat.set(Words.of("map.replay.loading"));
    live.locate(positions -> positions.tracks(Set.of(), span.from(), span.until()))
        .whenComplete(
            (tracks, failure) -> {
              if (!span.equals(loaded)) {
                return;
              }
              past.use(failure == null ? tracks : List.of());
              caveat.set(
                  failure != null
                      ? Words.explain(failure)
                      : tracks.isEmpty() ? Words.of("map.replay.none") : "");
              refresh();
              if (failure == null && first && !tracks.isEmpty()) {
                List<Spot> all =
                    tracks.stream()
                        .flatMap(track -> track.fixes().stream())
                        .map(fix -> Spot.of(fix.position()))
                        .toList();
                model.look(view -> view.around(all, Viewport.STREET_ZOOM));
              }
            });
  }

  private void refresh() {
    model.refresh();
    model.tracks().set(past.trails());
    pane.setAccessibleHelp(Words.of("map.all", model.pins().size()));
  }
}
