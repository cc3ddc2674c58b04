package org.mcdata.console.archive;

import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.session.StoreLink;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Page;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StoredObject;

/** One page of what a query finds. An answer to anything but the latest question is dropped. */
final class Search {
  private static final int PAGE = 100;

  /** Where a page starts, and how many come before it. */
  private record Start(String cursor, int offset) {}

  private final StoreLink store;
  private final ObservableValue<Source> source;
  private final InstantSource clock;
  private final Executor afterPause;
  private final ObjectProperty<Query> query = new SimpleObjectProperty<>(Query.ANY);
  private final ObservableList<ObjectProperty<Found>> rows = FXCollections.observableArrayList();
  private final ObjectProperty<Page> page = new SimpleObjectProperty<>();
  private final BooleanProperty busy = new SimpleBooleanProperty();
  private final StringProperty problem = new SimpleStringProperty("");
  private final IntegerProperty waiting = new SimpleIntegerProperty();
  private final List<Start> starts = new ArrayList<>(List.of(new Start("", 0)));
  private Consumer<Runnable> replacing = Runnable::run;
  private Criteria asked = Criteria.ANY;
  private int generation;
  private boolean checking;
  private @Nullable BooleanSupplier checkAgain;

  /** {@code afterPause} waits long enough for the next key. */
  Search(
      StoreLink store, ObservableValue<Source> source, InstantSource clock, Executor afterPause) {
    this.store = store;
    this.source = source;
    this.clock = clock;
    this.afterPause = afterPause;
    source.subscribe(
        (before, now) -> {
          show(null);
          ask(query.get().with(criteria -> criteria.in(null)));
        });
  }

  ReadOnlyObjectProperty<Query> query() {
    return query;
  }

  /** Each row is changed in place, so that news does not disturb the table. */
  ObservableList<ObjectProperty<Found>> rows() {
    return rows;
  }

  /** Null while there is no answer to show. */
  ReadOnlyObjectProperty<Page> page() {
    return page;
  }

  ReadOnlyBooleanProperty busy() {
    return busy;
  }

  ReadOnlyStringProperty problem() {
    return problem;
  }

  /** How many have come that the rows do not show yet. */
  ReadOnlyIntegerProperty waiting() {
    return waiting;
  }

  /** How many come before this page. */
  int offset() {
    return start().offset();
  }

  /** The query as it was sent, with its span fixed. */
  Criteria asked() {
    return asked;
  }

  /** The view wraps each replacement of the rows, to keep its selection. */
  void onReplace(Consumer<Runnable> view) {
    replacing = view;
  }

  void type(String text) {
    if (!text.equals(query.get().criteria().text())) {
      query.set(query.get().with(criteria -> criteria.saying(text)));
      int typed = ++generation;
      busy.set(source.getValue() != null);
      afterPause.execute(
          () -> {
            if (typed == generation) {
              ask(query.get());
            }
          });
    }
  }

  void change(UnaryOperator<Criteria> change) {
    ask(query.get().with(change));
  }

  /** From the first page. */
  void ask(Query wanted) {
    query.set(wanted);
    asked = wanted.at(clock.instant());
    starts.subList(1, starts.size()).clear();
    reload();
  }

  void older() {
    if (!busy.get() && page.get() != null && page.get().hasMore()) {
      starts.add(new Start(page.get().cursor(), offset() + rows.size()));
      reload();
    }
  }

  void newer() {
    if (!busy.get() && starts.size() > 1) {
      starts.remove(starts.size() - 1);
      reload();
    }
  }

  void reload() {
    int turn = ++generation;
    busy.set(source.getValue() != null);
    if (busy.get()) {
      find(thisPage())
          .whenComplete(
              (found, failure) -> {
                if (turn == generation) {
                  busy.set(false);
                  problem.set(failure == null ? "" : Words.explain(failure));
                  show(found);
                }
              });
    }
  }

  /**
   * Takes up a change in the store. While {@code held} says that someone is reading, no row moves.
   */
  void check(BooleanSupplier held) {
    if (source.getValue() == null) {
      return;
    } else if (checking || busy.get()) {
      checkAgain = held;
      return;
    }
    checking = true;
    int turn = generation;
    CompletableFuture<?> done =
        held.getAsBoolean() && !rows.isEmpty()
            ? mark(turn)
            : find(thisPage())
                .thenAccept(
                    found -> {
                      if (turn == generation && held.getAsBoolean() && !rows.isEmpty()) {
                        checkAgain = held;
                      } else if (turn == generation) {
                        problem.set("");
                        show(found);
                      }
                    });
    done.whenComplete(
        (unused, failure) -> {
          checking = false;
          checkIfDue();
        });
  }

  private void checkIfDue() {
    BooleanSupplier held = checkAgain;
    if (held != null) {
      checkAgain = null;
      check(held);
    }
  }

  /** Looks again at the time that the rows cover, and counts what is newer. */
  private CompletableFuture<?> mark(int turn) {
    Instant newest = rows.get(0).get().object().at();
    Instant oldest = rows.get(rows.size() - 1).get().object().at();
    Instant next = newest.plusMillis(1);
    boolean more = page.get().hasMore();
    CompletableFuture<Integer> newer =
        find(Selection.newest(asked.between(next, asked.until()), 1)).thenApply(Page::total);
    return find(Selection.newest(
            asked.between(more ? oldest : asked.from(), next), Selection.MAX_PAGE))
        .thenAcceptBoth(
            newer,
            (now, above) -> {
              if (turn != generation) {
                return;
              }
              Map<String, StoredObject> current = new HashMap<>();
              now.objects().forEach(object -> current.put(object.id(), object));
              for (ObjectProperty<Found> row : rows) {
                StoredObject object = current.remove(row.get().object().id());
                Found found =
                    object == null
                        ? new Found(row.get().object(), row.get().gone() || !now.hasMore())
                        : new Found(object, false);
                if (!found.equals(row.get())) {
                  row.set(found);
                }
              }
              // Those of the very same time as an end of the page may be on the page next to it.
              long among =
                  current.values().stream()
                      .map(StoredObject::at)
                      .filter(
                          at ->
                              !(more && at.equals(oldest)) && !(offset() > 0 && at.equals(newest)))
                      .count();
              waiting.set((int) among + (offset() == 0 ? above : 0));
            });
  }

  private void show(@Nullable Page found) {
    List<Found> wanted =
        found == null
            ? List.of()
            : found.objects().stream().map(object -> new Found(object, false)).toList();
    waiting.set(0);
    page.set(found);
    replacing.accept(
        () ->
            rows.setAll(
                wanted.stream().<ObjectProperty<Found>>map(SimpleObjectProperty::new).toList()));
    if (found != null && wanted.isEmpty() && starts.size() > 1) {
      newer();
    } else if (found != null) {
      checkIfDue();
    }
  }

  private Start start() {
    return starts.get(starts.size() - 1);
  }

  private Selection thisPage() {
    return new Selection(asked, false, PAGE, start().cursor());
  }

  private CompletableFuture<Page> find(Selection selection) {
    McDataId account = source.getValue().id();
    return store.ask(server -> server.search(account, selection));
  }
}
