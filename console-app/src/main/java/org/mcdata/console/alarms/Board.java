package org.mcdata.console.alarms;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.Permission;

/** The alarms as they concern this dispatcher: which call for them, and which are in hand. */
final class Board {
  /** Nobody reads a banner faster, so a key pressed sooner was meant for the alarm before. */
  static final Duration READING_TIME = Duration.ofMillis(400);

  private static final Comparator<Alarm> OLDEST =
      Comparator.comparing(Alarm::raisedAt).thenComparing(Alarm::id);

  private final Session session;
  private final InstantSource clock;
  private final ObjectProperty<Instant> now = new SimpleObjectProperty<>();
  private final IntegerProperty count = new SimpleIntegerProperty();
  private final List<Runnable> listeners = new ArrayList<>();
  private List<Alarm> open = List.of();
  private List<Alarm> calling = List.of();
  private Instant replacedAt = Instant.EPOCH;

  Board(Session session, InstantSource clock) {
    this.session = session;
    this.clock = clock;
    session.alarms().onChange(this::refresh);
    session.state().onSituation(this::refresh);
    refresh();
  }

  /** The most urgent first, then the oldest. */
  List<Alarm> open() {
    return open;
  }

  /** Those that nobody has, or that are offered to this dispatcher. The oldest is first. */
  List<Alarm> calling() {
    return calling;
  }

  /**
   * What the banner's alarm must not hide: an emergency behind an older peril, or an active call
   * for help behind one that has ended.
   */
  Optional<Alarm> worseBehind() {
    return calling.stream()
        .filter(
            alarm ->
                alarm.urgency().compareTo(calling.get(0).urgency()) > 0
                    || (alarm.signal().active() && !calling.get(0).signal().active()))
        .min(
            Comparator.comparing((Alarm alarm) -> !alarm.signal().active())
                .thenComparing(Alarm.BY_URGENCY_AND_AGE));
  }

  /** The other open ones, with this dispatcher's own first. */
  List<Alarm> inHand() {
    return open.stream()
        .filter(alarm -> !alarm.callsFor(session.self()))
        .sorted(Comparator.comparing(alarm -> !isMine(alarm)))
        .toList();
  }

  /** The last to be closed is first. */
  List<Alarm> closed() {
    return session.alarms().all().stream()
        .filter(alarm -> !alarm.isOpen())
        .sorted(Comparator.comparing(AlarmWords::lastStepAt).reversed())
        .toList();
  }

  /** The one to open: that of the banner, or else the one that this dispatcher took last. */
  Optional<Alarm> foremost() {
    return calling.stream()
        .findFirst()
        .or(
            () ->
                open.stream()
                    .filter(this::isMine)
                    .max(Comparator.comparing(alarm -> alarm.handling().since())))
        .or(() -> open.stream().findFirst());
  }

  /** Whether the first calling alarm has only just taken another's place. */
  boolean hasJustMovedOn() {
    return Duration.between(replacedAt, clock.instant()).abs().compareTo(READING_TIME) < 0;
  }

  /** Whether the alarms are this console's own: the server holds none, or none for this user. */
  boolean isLocal() {
    Directory directory = session.state().directory();
    return !directory.hasProfile() || !directory.may(Permission.HANDLE_ALARMS);
  }

  /** The same for one alarm, which may have been heard off-network. */
  boolean isLocal(Alarm alarm) {
    return isLocal() || session.alarms().isOnlyHere(alarm);
  }

  boolean mayBeOutOfDate() {
    return !session.state().isUp();
  }

  ReadOnlyIntegerProperty count() {
    return count;
  }

  /** The time since then, as a stopwatch shows it. */
  ObservableValue<String> age(Instant since) {
    return now.map(time -> Words.age(since, time));
  }

  void tick() {
    now.set(clock.instant());
  }

  /** Runs now, and whenever the alarms, the names or the link have changed. */
  void follow(Runnable listener) {
    listeners.add(listener);
    listener.run();
  }

  private boolean isMine(Alarm alarm) {
    return session.self().equals(alarm.handling().owner());
  }

  private void refresh() {
    List<Alarm> before = calling;
    open =
        session.alarms().all().stream()
            .filter(Alarm::isOpen)
            .sorted(Alarm.BY_URGENCY_AND_AGE)
            .toList();
    calling = open.stream().filter(alarm -> alarm.callsFor(session.self())).sorted(OLDEST).toList();
    if (!before.isEmpty()
        && !calling.isEmpty()
        && !before.get(0).id().equals(calling.get(0).id())) {
      replacedAt = clock.instant();
    }
    count.set(open.size());
    tick();
    listeners.forEach(Runnable::run);
  }
}
