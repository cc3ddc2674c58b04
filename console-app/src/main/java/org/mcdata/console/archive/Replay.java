package org.mcdata.console.archive;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.mcdata.engine.model.store.StoredObject;

/** A moment within an incident, which the user moves or lets run. */
final class Replay {
  private static final List<Integer> SPEEDS = List.of(1, 10, 60, 600);

  private final Incident incident;
  private final ObjectProperty<Instant> moment = new SimpleObjectProperty<>(Instant.EPOCH);
  private final IntegerProperty happened = new SimpleIntegerProperty();
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private final IntegerProperty speed = new SimpleIntegerProperty(SPEEDS.get(1));

  Replay(Incident incident) {
    this.incident = incident;
    incident
        .scope()
        .subscribe(
            (before, now) -> {
              playing.set(false);
              happened.set(0);
              moment.set(now.from());
            });
  }

  ReadOnlyObjectProperty<Instant> moment() {
    return moment;
  }

  /** How many entries had happened by then. */
  ReadOnlyIntegerProperty happened() {
    return happened;
  }

  ReadOnlyBooleanProperty playing() {
    return playing;
  }

  ReadOnlyIntegerProperty speed() {
    return speed;
  }

  /**
   * The scrubber runs from just before the first entry to the last, since the rest of the span is
   * empty.
   */
  Instant start() {
    return entries().isEmpty() ? moment.get() : entries().get(0).at().minusSeconds(1);
  }

  Instant end() {
    return entries().isEmpty() ? moment.get() : entries().get(entries().size() - 1).at();
  }

  /** From 0 to 1. */
  double shareOf(Instant time) {
    return Math.max(
        0,
        Math.min(
            1,
            Duration.between(start(), time).toMillis()
                / (double) Math.max(1, Duration.between(start(), end()).toMillis())));
  }

  void seek(double share) {
    moveTo(
        share >= 1
            ? end()
            : start()
                .plusMillis(
                    Math.round(share * (double) Duration.between(start(), end()).toMillis())));
  }

  void moveTo(Instant time) {
    Instant within = time.isBefore(start()) ? start() : time.isAfter(end()) ? end() : time;
    happened.set((int) entries().stream().takeWhile(entry -> !entry.at().isAfter(within)).count());
    moment.set(within);
  }

  /** To just after that entry, although others may have the same time. */
  void showEntry(int index) {
    playing.set(false);
    happened.set(index + 1);
    moment.set(entries().get(index).at());
  }

  /** At the end, it starts again. */
  void toggle() {
    if (!playing.get()) {
      moveTo(happened.get() >= entries().size() ? start() : moment.get());
    }
    playing.set(!playing.get() && !entries().isEmpty());
  }

  void pause() {
    playing.set(false);
  }

  void nextSpeed() {
    speed.set(SPEEDS.get((SPEEDS.indexOf(speed.get()) + 1) % SPEEDS.size()));
  }

  /** That much real time has passed. */
  void tick(Duration passed) {
    if (playing.get()) {
      moveTo(moment.get().plus(passed.multipliedBy(speed.get())));
      playing.set(happened.get() < entries().size());
    }
  }

  private List<StoredObject> entries() {
    return incident.entries();
  }
}
