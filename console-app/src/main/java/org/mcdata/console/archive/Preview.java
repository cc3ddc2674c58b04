package org.mcdata.console.archive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.session.StoreLink;
import org.mcdata.console.ui.Lists;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.model.store.Receipt;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StoredObject;

/** The selected object, the conversation around it, and who was sent it. */
final class Preview {
  static final int EACH_SIDE = 10;

  private final StoreLink store;
  private final ObservableValue<Source> source;
  private final Executor afterPause;
  private final ObjectProperty<StoredObject> object = new SimpleObjectProperty<>();
  private final ObservableList<StoredObject> around = FXCollections.observableArrayList();
  private final ObservableList<Receipt> receipts = FXCollections.observableArrayList();
  private final StringProperty aroundNote = new SimpleStringProperty("");
  private final StringProperty receiptsNote = new SimpleStringProperty("");
  private int generation;

  Preview(StoreLink store, ObservableValue<Source> source, Executor afterPause) {
    this.store = store;
    this.source = source;
    this.afterPause = afterPause;
  }

  /** Null while nothing is selected. */
  ReadOnlyObjectProperty<StoredObject> object() {
    return object;
  }

  /** Oldest first, with the object itself. */
  ObservableList<StoredObject> around() {
    return around;
  }

  /** Those of whom least is known come first. */
  ObservableList<Receipt> receipts() {
    return receipts;
  }

  /** Why the conversation is not there, or empty. */
  ObservableValue<String> aroundNote() {
    return aroundNote;
  }

  ObservableValue<String> receiptsNote() {
    return receiptsNote;
  }

  void show(@Nullable StoredObject selected) {
    StoredObject before = object.get();
    if (Objects.equals(before, selected)) {
      return;
    }
    object.set(selected);
    if (before != null && selected != null && before.id().equals(selected.id())) {
      around.replaceAll(other -> other.id().equals(selected.id()) ? selected : other);
      return;
    }
    int turn = ++generation;
    around.setAll(Stream.ofNullable(selected).toList());
    receipts.clear();
    aroundNote.set("");
    receiptsNote.set(Words.of("ask.waiting"));
    if (selected != null) {
      afterPause.execute(
          () -> {
            if (turn == generation) {
              loadAround(selected, turn);
              loadReceipts(selected, turn);
            }
          });
    }
  }

  /** Reports may have come since. */
  void check() {
    if (object.get() != null) {
      loadReceipts(object.get(), generation);
    }
  }

  /** All that went to the same group, or passed between the same two users. */
  static Criteria conversationOf(StoredObject object, Source source) {
    McDataId to = object.to().id();
    Party from = object.from();
    if (object.to().group() || from == null || object.sds().isEmpty()) {
      return Criteria.ANY.sentTo(Set.of(to));
    }
    return Criteria.ANY.with(from.id().equals(source.id()) ? to : from.id());
  }

  private void loadAround(StoredObject hit, int turn) {
    McDataId account = source.getValue().id();
    Criteria same = conversationOf(hit, source.getValue());
    store
        .ask(
            server ->
                server
                    .search(account, Selection.newest(same.between(null, hit.at()), EACH_SIDE))
                    .thenCombine(
                        server.search(
                            account, Selection.oldest(same.between(hit.at(), null), EACH_SIDE + 1)),
                        (before, after) -> {
                          List<StoredObject> all = new ArrayList<>(before.objects());
                          Collections.reverse(all);
                          all.addAll(after.objects());
                          return all;
                        }))
        .whenComplete(
            (found, failure) -> {
              if (turn == generation && failure != null) {
                aroundNote.set(Words.explain(failure));
              } else if (turn == generation) {
                around.setAll(onceEach(found, object.get()));
              }
            });
  }

  /** A message may have copies in several folders. */
  private static List<StoredObject> onceEach(List<StoredObject> found, StoredObject hit) {
    Map<Object, StoredObject> distinct = new LinkedHashMap<>();
    found.forEach(other -> distinct.putIfAbsent(identity(other), other));
    distinct.put(identity(hit), hit);
    return distinct.values().stream().sorted(Comparator.comparing(StoredObject::at)).toList();
  }

  private static Object identity(StoredObject object) {
    return object
        .received()
        .<Object>map(
            message -> List.of(message.from(), message.sds().messageId(), object.uploaded()))
        .orElse(object.id());
  }

  private void loadReceipts(StoredObject hit, int turn) {
    if (hit.sds().isEmpty() || hit.uploaded()) {
      receiptsNote.set(Words.of("preview.noReceipts"));
      return;
    }
    McDataId account = source.getValue().id();
    store
        .ask(server -> server.receipts(account, hit.id()))
        .whenComplete(
            (found, failure) -> {
              if (turn == generation && failure != null) {
                receiptsNote.set(Words.explain(failure));
              } else if (turn == generation) {
                receiptsNote.set(Words.of("preview.noReceipts"));
                Lists.update(
                    receipts,
                    found.stream()
                        .sorted(
                            Comparator.comparing(Receipt::state)
                                .thenComparing(
                                    receipt -> Words.sortKey(receipt.recipient().name())))
                        .toList());
              }
            });
  }
}
