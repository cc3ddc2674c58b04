package org.mcdata.console.alarms;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Lists;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Urgency;

/**
 * Open alarms, then groups' states, then closed alarms. The selection stays on its subject wherever
 * that moves.
 */
final class Listing {
  sealed interface Row {}

  record Heading(String text) implements Row {}

  /** Stands for an empty section. */
  record Nothing(String text) implements Row {}

  /**
   * An alarm or a group's state.
   *
   * @param urgency normal for an alarm that is closed
   * @param time since when it runs, or when it was closed
   */
  record Entry(
      Subject subject,
      Urgency urgency,
      String name,
      String where,
      String activity,
      String handling,
      Instant time,
      boolean calling)
      implements Row {}

  private final Session session;
  private final Board board;
  private final AlarmWords words;
  private final ObservableList<Row> rows = FXCollections.observableArrayList();
  private final ObjectProperty<Subject> selected = new SimpleObjectProperty<>();
  private final ObjectProperty<Alarm> alarm = new SimpleObjectProperty<>();

  Listing(Session session, Board board) {
    this.session = session;
    this.board = board;
    this.words = new AlarmWords(session);
    board.follow(this::refresh);
  }

  ObservableList<Row> rows() {
    return rows;
  }

  ReadOnlyObjectProperty<Subject> selected() {
    return selected;
  }

  /** The selected alarm as it now stands, or null. */
  ReadOnlyObjectProperty<Alarm> alarm() {
    return alarm;
  }

  Optional<McDataId> group() {
    return selected.get() instanceof Subject.OfGroup group
        ? Optional.of(group.id())
        : Optional.empty();
  }

  void select(@Nullable Subject subject) {
    alarm.set(
        subject instanceof Subject.OfAlarm chosen
            ? session.alarms().find(chosen.id()).orElse(null)
            : null);
    selected.set(subject);
  }

  /** For a return to the view: what has been dealt with gives way to what has not. */
  void selectWhatMatters() {
    if (alarm.get() == null || !alarm.get().isOpen()) {
      board.foremost().ifPresent(first -> select(new Subject.OfAlarm(first.id())));
    }
  }

  /** Moves the selection up or down, and stops at the ends. */
  void step(int by) {
    List<Subject> subjects =
        rows.stream()
            .flatMap(
                row -> row instanceof Entry entry ? Stream.of(entry.subject()) : Stream.empty())
            .toList();
    if (!subjects.isEmpty()) {
      int from = selected.get() == null ? -1 : subjects.indexOf(selected.get());
      select(subjects.get(Math.max(0, Math.min(subjects.size() - 1, from + by))));
    }
  }

  int selectedIndex() {
    return IntStream.range(0, rows.size())
        .filter(i -> rows.get(i) instanceof Entry entry && entry.subject().equals(selected.get()))
        .findFirst()
        .orElse(-1);
  }

  private void refresh() {
    List<Row> wanted = new ArrayList<>();
    addSection(wanted, "open", board.open().stream().map(this::entry).toList());
    addSection(
        wanted,
        "groups",
        session.state().groupStates().stream()
            .sorted(
                Comparator.comparing(GroupState::urgency)
                    .reversed()
                    .thenComparing(GroupState::since))
            .map(this::entry)
            .toList());
    addSection(wanted, "closed", board.closed().stream().map(this::entry).toList());
    Lists.update(rows, wanted);
    select(selected.get());
    if (alarm.get() == null && group().isEmpty()) {
      select(board.foremost().map(first -> new Subject.OfAlarm(first.id())).orElse(null));
    }
  }

  private void addSection(List<Row> list, String section, List<Entry> entries) {
    list.add(new Heading(Words.of("alarms." + section, entries.size())));
    list.addAll(entries);
    if (entries.isEmpty()) {
      list.add(
          new Nothing(
              Words.of(
                  board.mayBeOutOfDate() ? "alarms.noneKnown" : "alarms." + section + ".none")));
    }
  }

  private Entry entry(Alarm listed) {
    boolean open = listed.isOpen();
    return new Entry(
        new Subject.OfAlarm(listed.id()),
        open ? listed.urgency() : Urgency.NORMAL,
        words.who(listed),
        words.where(listed),
        open ? AlarmWords.activity(listed) : "",
        words.handling(listed),
        open ? listed.raisedAt() : AlarmWords.lastStepAt(listed),
        listed.callsFor(session.self()));
  }

  private Entry entry(GroupState state) {
    return new Entry(
        new Subject.OfGroup(state.group()),
        state.urgency(),
        words.name(state.group()),
        "",
        "",
        words.started(state),
        state.since(),
        false);
  }
}
