package org.mcdata.console.live;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Communication.Phase;
import org.mcdata.engine.model.Urgency;

/**
 * A line of the Live view. Its figures are replaced in place, so the list itself does not change.
 */
final class Row {
  /** What one column shows: a line, and a lesser one under it. */
  record Pair(String top, String bottom) {}

  /** All that the row shows at one moment. */
  record Figures(
      Pair who,
      Pair what,
      Urgency urgency,
      String priority,
      String age,
      Pair volume,
      Pair state,
      Phase phase) {
    String spoken() {
      return Marks.spoken(
          urgency,
          String.join(
              ", ",
              who.top(),
              who.bottom(),
              what.top(),
              what.bottom(),
              age,
              volume.top(),
              volume.bottom(),
              state.top(),
              state.bottom()));
    }
  }

  private final LiveWords words;
  private final ObjectProperty<Figures> figures = new SimpleObjectProperty<>();
  private Communication communication;
  private boolean forgotten;
  private @Nullable Instant overSince;

  Row(LiveWords words, Communication communication) {
    this.words = words;
    this.communication = communication;
  }

  Communication communication() {
    return communication;
  }

  ObservableValue<Figures> figures() {
    return figures;
  }

  boolean isOver() {
    return forgotten || communication.phase() == Phase.ENDED;
  }

  boolean hasBeenOverFor(Duration time, Instant now) {
    return overSince != null && Duration.between(overSince, now).abs().compareTo(time) >= 0;
  }

  /** {@code news} is null once the server no longer lists it. */
  void update(@Nullable Communication news, boolean current, Instant now) {
    forgotten = news == null;
    communication = requireNonNullElse(news, communication);
    overSince = isOver() ? requireNonNullElse(overSince, now) : null;
    Communication.Ending ending = communication.standing().ending();
    boolean flowing = current && !isOver() && communication.phase() != Phase.QUEUED;
    figures.set(
        new Figures(
            new Pair(words.who(communication), words.where(communication)),
            new Pair(Words.of("kind", communication.kind()), LiveWords.detail(communication)),
            communication.urgency(),
            String.valueOf(communication.priority()),
            ending != null || (current && !forgotten)
                ? Words.age(communication.since(), ending == null ? now : ending.at())
                : "",
            new Pair(
                LiveWords.volume(communication),
                flowing
                    ? Words.of("live.rate", Words.size(communication.volume().bytesPerSecond()))
                    : ""),
            state(current, now),
            isOver() ? Phase.ENDED : communication.phase()));
  }

  private Pair state(boolean current, Instant now) {
    if (communication.phase() != Phase.ENDED && forgotten) {
      return new Pair(Words.of("phase.ENDED"), Words.of("live.forgotten"));
    } else if (communication.phase() != Phase.ENDED && !current) {
      return new Pair(
          Words.of("live.unknown"),
          Words.of("live.lastHeard", Words.of("phase", communication.phase())));
    }
    return new Pair(LiveWords.state(communication, now), words.history(communication));
  }
}
