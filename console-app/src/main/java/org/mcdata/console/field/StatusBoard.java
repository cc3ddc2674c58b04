package org.mcdata.console.field;

import java.time.Instant;
import java.time.InstantSource;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.LiveState;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Presence;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Role;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.model.field.Unit;

/**
 * The rows of the status board. Their figures change in place, and a newcomer joins at the foot. No
 * row moves or goes until the reader sorts or filters.
 */
final class StatusBoard {
  enum Column {
    CALL_SIGN,
    ALIASES,
    STATUS,
    IN_STATUS,
    FIX,
    HEARD,
    SIGNED_IN,
    GROUPS
  }

  /** A row's place in one column. Rows of which nothing is known come last, either way up. */
  private record Key(McDataId user, boolean unknown, long number, String text) {}

  private final Session session;
  private final InstantSource clock;
  private final Silences silences;
  private final ObservableList<McDataId> rows = FXCollections.observableArrayList();
  private final IntegerProperty beat = new SimpleIntegerProperty();
  private final BooleanProperty outOfOrder = new SimpleBooleanProperty();
  private final StringProperty summary = new SimpleStringProperty("");
  private final StringProperty caveat = new SimpleStringProperty("");
  private final Map<String, String> sortKeys = new HashMap<>();
  private Directory directory = new Directory(null);
  private List<Profile.Contact> byName = List.of();
  private Column column = Column.CALL_SIGN;
  private boolean descending;
  private List<String> words = List.of();

  StatusBoard(Session session, InstantSource clock) {
    this.session = session;
    this.clock = clock;
    silences = new Silences(session);
  }

  ObservableList<McDataId> rows() {
    return rows;
  }

  /** Counts up whenever any figure may have changed. */
  ReadOnlyIntegerProperty beat() {
    return beat;
  }

  /** Whether {@link #arrange} would move or drop a row. */
  ReadOnlyBooleanProperty outOfOrder() {
    return outOfOrder;
  }

  ReadOnlyIntegerProperty silent() {
    return silences.count();
  }

  ObservableValue<String> summary() {
    return summary;
  }

  /** What the board cannot tell, or empty. */
  ObservableValue<String> caveat() {
    return caveat;
  }

  /** Keeps the silence timers, whether or not the board is on show. */
  void watch() {
    silences.look(clock.instant());
  }

  /** The dispatcher has reached these crews some other way. */
  void checked(Collection<McDataId> users) {
    silences.restart(users, clock.instant());
    refresh();
  }

  void sortBy(Column chosen, boolean downwards) {
    column = chosen;
    descending = downwards;
    arrange();
  }

  /** Keeps the rows that have every word in their call sign, aliases, status or groups. */
  void filter(String text) {
    words = text.isBlank() ? List.of() : List.of(Words.fold(text).strip().split("\\s+", -1));
    arrange();
  }

  void arrange() {
    List<McDataId> wanted = wanted();
    if (!wanted.equals(rows)) {
      rows.setAll(wanted);
    }
    describe(wanted);
  }

  void refresh() {
    List<McDataId> wanted = wanted();
    Set<McDataId> shown = new HashSet<>(rows);
    rows.addAll(wanted.stream().filter(user -> !shown.contains(user)).toList());
    describe(wanted);
  }

  /** Whether the cell calls for the dispatcher's attention: a silent crew, or a stale fix. */
  boolean isFlagged(McDataId user, Column in) {
    Fix fix = session.field().unit(user).fix();
    return in == Column.HEARD
        ? silences.has(user)
        : in == Column.FIX
            && fix != null
            && fix.at().plus(session.field().settings().staleAfter()).isBefore(clock.instant());
  }

  /** Of the crew's call for help while that stands, and otherwise normal. */
  Urgency urgencyOf(McDataId user) {
    return session.alarms().all().stream()
        .filter(alarm -> alarm.signal().active() && alarm.origin().user().equals(user))
        .map(Alarm::urgency)
        .max(Comparator.naturalOrder())
        .orElse(Urgency.NORMAL);
  }

  String text(McDataId user, Column in) {
    Unit unit = session.field().unit(user);
    Directory names = session.state().directory();
    return switch (in) {
      case CALL_SIGN -> names.nameOf(user);
      case ALIASES -> session.field().aliasesOf(user);
      case STATUS -> unit.status() == null ? "" : Scripts.legible(unit.status().status().label());
      case IN_STATUS, FIX, HEARD -> {
        Instant since = timeIn(unit, in);
        String age =
            since == null ? Words.of("board.never") : FieldWords.age(since, clock.instant());
        yield isFlagged(user, in) ? Words.of("board.flagged." + in, age) : age;
      }
      case SIGNED_IN ->
          session
              .state()
              .presenceOf(user)
              .map(presence -> Words.of(presence.signedIn() ? "board.yes" : "board.no"))
              .orElse(Words.of("board.unknown"));
      case GROUPS ->
          session.state().presenceOf(user).stream()
              .flatMap(presence -> presence.affiliations().stream())
              .map(names::nameOf)
              .sorted()
              .collect(Collectors.joining(", "));
    };
  }

  private List<McDataId> wanted() {
    Comparator<Key> order = Comparator.comparingLong(Key::number).thenComparing(Key::text);
    return units()
        .filter(this::matches)
        .map(this::key)
        .sorted(
            Comparator.comparing(Key::unknown).thenComparing(descending ? order.reversed() : order))
        .map(Key::user)
        .toList();
  }

  /**
   * The crews, and whoever else has a status, a fix or an alias. Sorting keeps ties in this order.
   */
  private Stream<McDataId> units() {
    if (!directory.equals(session.state().directory())) {
      directory = session.state().directory();
      byName =
          directory.users().stream()
              .sorted(Comparator.comparing(user -> sortKey(directory.nameOf(user.id()))))
              .toList();
    }
    return byName.stream()
        .filter(
            user -> {
              Unit unit = session.field().unit(user.id());
              return user.role() == Role.FIELD
                  || unit.status() != null
                  || unit.fix() != null
                  || !unit.aliases().isEmpty();
            })
        .map(Profile.Contact::id);
  }

  private boolean matches(McDataId user) {
    return words.isEmpty()
        || words.stream()
            .allMatch(
                Words.fold(
                        Stream.of(Column.CALL_SIGN, Column.ALIASES, Column.STATUS, Column.GROUPS)
                            .map(in -> text(user, in))
                            .collect(Collectors.joining(" ")))
                    ::contains);
  }

  /** The longest wait comes first, and among those last heard the silent before all. */
  private Key key(McDataId user) {
    return switch (column) {
      case IN_STATUS, FIX, HEARD -> {
        Instant since = timeIn(session.field().unit(user), column);
        boolean silent = column == Column.HEARD && silences.has(user);
        yield new Key(
            user,
            since == null && !silent,
            (since == null ? 0 : since.toEpochMilli()) + (silent ? Long.MIN_VALUE / 2 : 0),
            "");
      }
      default -> {
        String text = text(user, column);
        yield new Key(user, text.isEmpty(), 0, sortKey(text));
      }
    };
  }

  private String sortKey(String text) {
    return sortKeys.computeIfAbsent(text, Words::sortKey);
  }

  private static @Nullable Instant timeIn(Unit unit, Column in) {
    return switch (in) {
      case IN_STATUS -> unit.status() == null ? null : unit.status().since();
      case FIX -> unit.fix() == null ? null : unit.fix().at();
      default -> unit.spokeAt();
    };
  }

  private void describe(List<McDataId> wanted) {
    outOfOrder.set(!wanted.equals(rows));
    LiveState state = session.state();
    List<McDataId> all = units().toList();
    List<McDataId> present =
        all.stream()
            .filter(user -> state.presenceOf(user).filter(Presence::signedIn).isPresent())
            .toList();
    long available = present.stream().map(session.field()::unit).filter(Unit::isAvailable).count();
    summary.set(
        state.knowsPresence() && session.field().isCurrent()
            ? Words.of("board.summary", all.size(), present.size(), available)
            : "");
    if (!(state.link().getValue() instanceof Link.Up up)) {
      caveat.set(Words.of("board.linkDown"));
    } else if (!up.controlRoom()) {
      caveat.set(Words.of("board.standardOnly"));
    } else {
      caveat.set(
          session.field().isCurrent() && state.knowsPresence() ? "" : Words.of("board.notTold"));
    }
    beat.set(beat.get() + 1);
  }
}
