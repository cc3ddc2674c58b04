package org.mcdata.console.archive;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.session.StoreLink;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StoredObject;

/** What the record holds of some groups over a span, oldest first. */
final class Incident {
  private static final int MAX_ENTRIES = 5_000;

  /** How many alarm steps before the start are read, to know what stood then. */
  private static final int MAX_PRELUDE = 1_000;

  /**
   * Which incident.
   *
   * @param all whether these are all the groups
   * @param until null while it lasts
   */
  record Scope(
      Source record, List<Party> groups, boolean all, Instant from, @Nullable Instant until) {
    Set<McDataId> groupIds() {
      return groups.stream().map(Party::id).collect(Collectors.toSet());
    }

    Criteria criteria() {
      return Criteria.ANY.sentTo(all ? Set.of() : groupIds()).between(from, until);
    }

    String title() {
      return all && groups.size() != 1
          ? Words.of("timeline.allGroups")
          : groups.stream().map(Party::name).collect(Collectors.joining(", "));
    }
  }

  private final StoreLink store;
  private final ObjectProperty<Scope> scope = new SimpleObjectProperty<>();
  private final ObservableList<StoredObject> entries = FXCollections.observableArrayList();
  private final StringProperty caveat = new SimpleStringProperty("");
  private final BooleanProperty loading = new SimpleBooleanProperty();
  private @Nullable List<StoredObject> prelude;
  private int generation;
  private boolean due;

  Incident(StoreLink store) {
    this.store = store;
  }

  /** Null until one is opened. */
  ReadOnlyObjectProperty<Scope> scope() {
    return scope;
  }

  ObservableList<StoredObject> entries() {
    return entries;
  }

  /** Why the entries are not all that there are, or empty. */
  ReadOnlyStringProperty caveat() {
    return caveat;
  }

  ReadOnlyBooleanProperty loading() {
    return loading;
  }

  /** What stood once that many entries had happened. */
  Situation after(int count) {
    return Situation.of(
        Stream.concat(
            Stream.ofNullable(prelude).flatMap(List::stream), entries.stream().limit(count)));
  }

  void open(Scope wanted) {
    generation++;
    prelude = null;
    entries.clear();
    caveat.set("");
    loading.set(false);
    scope.set(wanted);
    check();
  }

  /** Adds what has happened since the last entry. */
  void check() {
    Scope open = scope.get();
    due = loading.get();
    if (open == null || due || entries.size() >= MAX_ENTRIES) {
      return;
    }
    int turn = generation;
    loading.set(true);
    Instant last = entries.isEmpty() ? open.from() : entries.get(entries.size() - 1).at();
    Set<String> known =
        entries.stream()
            .filter(entry -> entry.at().equals(last))
            .map(StoredObject::id)
            .collect(Collectors.toSet());
    List<StoredObject> found = new ArrayList<>();
    int room = MAX_ENTRIES - entries.size();
    loadPrelude(open, turn)
        .thenCompose(
            unused ->
                read(
                    open,
                    Selection.oldest(
                        open.criteria().between(last, open.until()), Selection.MAX_PAGE),
                    room + known.size(),
                    found,
                    turn))
        .whenComplete(
            (unused, failure) -> {
              if (turn == generation) {
                entries.addAll(
                    found.stream()
                        .filter(entry -> !known.contains(entry.id()))
                        .limit(room)
                        .toList());
                caveat.set(
                    failure != null
                        ? Words.of("timeline.partial", Words.explain(failure))
                        : entries.size() < MAX_ENTRIES
                            ? ""
                            : Words.of("timeline.cut", MAX_ENTRIES));
                loading.set(false);
                if (due) {
                  check();
                }
              }
            });
  }

  private CompletableFuture<?> loadPrelude(Scope open, int turn) {
    if (prelude != null) {
      return CompletableFuture.completedFuture(true);
    }
    List<StoredObject> steps = new ArrayList<>();
    Criteria earlier =
        open.criteria().between(null, open.from()).ofKinds(Set.of(StoredObject.Kind.ALARM));
    return read(open, Selection.newest(earlier, Selection.MAX_PAGE), MAX_PRELUDE, steps, turn)
        .thenRun(
            () -> {
              if (turn == generation) {
                Collections.reverse(steps);
                prelude = steps;
              }
            });
  }

  private CompletableFuture<Boolean> read(
      Scope open, Selection selection, int most, List<StoredObject> into, int turn) {
    return store
        .ask(server -> server.search(open.record().id(), selection))
        .thenCompose(
            page -> {
              into.addAll(page.objects());
              return page.hasMore() && into.size() < most && turn == generation
                  ? read(open, selection.after(page), most, into, turn)
                  : CompletableFuture.completedFuture(true);
            });
  }
}
