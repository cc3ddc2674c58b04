package org.mcdata.console.live;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.LiveTraffic;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Communication.Phase;
import org.mcdata.engine.model.Permission;

/**
 * The rows of the Live view. A new one joins at the foot. One that ends keeps its place for a few
 * seconds, and for as long as the reader holds the list, before it moves to those that have ended.
 */
final class Listing {
  static final Duration LINGER = Duration.ofSeconds(5);

  private final Session session;
  private final LiveWords words;
  private final InstantSource clock;
  private final ObservableList<Row> running = FXCollections.observableArrayList();
  private final ObservableList<Row> ended = FXCollections.observableArrayList();
  private final StringProperty summary = new SimpleStringProperty("");
  private final StringProperty caveat = new SimpleStringProperty("");

  Listing(Session session, InstantSource clock) {
    this.session = session;
    this.words = new LiveWords(session);
    this.clock = clock;
  }

  ObservableList<Row> running() {
    return running;
  }

  /** The last to end is first. */
  ObservableList<Row> ended() {
    return ended;
  }

  /** "3 in progress · 1 queued · 240 kB/s", or empty while that is not known. */
  ObservableValue<String> summary() {
    return summary;
  }

  /** What the list cannot tell, or empty. */
  ObservableValue<String> caveat() {
    return caveat;
  }

  /** Brings every figure up to date. While {@code held}, no row moves. */
  void refresh(boolean held) {
    update(held ? null : LINGER);
  }

  /** For a view that nobody has been reading. */
  void tidy() {
    update(Duration.ZERO);
  }

  private void update(@Nullable Duration linger) {
    Instant now = clock.instant();
    boolean current = session.traffic().isCurrent();
    Map<UUID, Communication> news = new HashMap<>();
    session
        .traffic()
        .communications()
        .forEach(communication -> news.put(communication.id(), communication));
    Stream.concat(running.stream(), ended.stream())
        .forEach(row -> row.update(news.remove(row.communication().id()), current, now));
    List<Row> over = new ArrayList<>();
    for (Communication arrival :
        news.values().stream().sorted(Comparator.comparing(Communication::since)).toList()) {
      Row row = new Row(words, arrival);
      row.update(arrival, current, now);
      (row.isOver() ? over : running).add(row);
    }
    // An offered file that had gone dormant runs again when somebody fetches it.
    List<Row> revived = ended.stream().filter(row -> !row.isOver()).toList();
    ended.removeAll(revived);
    running.addAll(revived);
    boolean crowded = running.stream().filter(Row::isOver).count() > LiveTraffic.MAX_ENDED;
    if (linger != null || crowded) {
      running.stream()
          .filter(row -> row.hasBeenOverFor(requireNonNullElse(linger, Duration.ZERO), now))
          .forEach(over::add);
      running.removeAll(Set.copyOf(over));
      file(over);
    }
    describe(current);
  }

  private void file(List<Row> over) {
    List<Row> all =
        Stream.concat(ended.stream(), over.stream())
            .sorted(Comparator.comparing(Listing::endOf).reversed())
            .limit(LiveTraffic.MAX_ENDED)
            .toList();
    if (!all.equals(ended)) {
      ended.setAll(all);
    }
  }

  private void describe(boolean current) {
    List<Communication> live =
        running.stream().filter(row -> !row.isOver()).map(Row::communication).toList();
    long queued =
        live.stream().filter(communication -> communication.phase() == Phase.QUEUED).count();
    long rate =
        live.stream().mapToLong(communication -> communication.volume().bytesPerSecond()).sum();
    summary.set(
        current ? Words.of("live.summary", live.size() - queued, queued, Words.size(rate)) : "");
    Directory directory = session.state().directory();
    if (!(session.state().link().getValue() instanceof Link.Up up)) {
      caveat.set(Words.of("live.linkDown"));
    } else if (!up.controlRoom()) {
      caveat.set(Words.of("live.standardOnly"));
    } else if (!current) {
      caveat.set(Words.of("live.notTold"));
    } else {
      caveat.set(
          directory.may(Permission.RELEASE_COMMUNICATIONS)
                  || directory.may(Permission.DECIDE_EXTENSIONS)
              ? ""
              : Words.of("live.ownOnly"));
    }
  }

  private static Instant endOf(Row row) {
    Communication.Ending ending = row.communication().standing().ending();
    return ending == null ? row.communication().since() : ending.at();
  }
}
