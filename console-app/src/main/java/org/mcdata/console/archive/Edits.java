package org.mcdata.console.archive;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.mcdata.console.session.StoreLink;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.store.StoreAction;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.engine.model.store.StoredObject;

/** Changes to the user's own account, and what would undo each. */
final class Edits {
  private static final int MAX_UNDO = 50;

  private record Done(String sentence, List<StoreAction> undoing) {}

  private final StoreLink store;
  private final Consumer<String> tell;
  private final Runnable changed;
  private final ObservableList<Done> history = FXCollections.observableArrayList();
  private final BooleanProperty undoing = new SimpleBooleanProperty();

  Edits(StoreLink store, Consumer<String> tell, Runnable changed) {
    this.store = store;
    this.tell = tell;
    this.changed = changed;
  }

  ObservableValue<Boolean> canUndo() {
    return Bindings.isNotEmpty(history).and(undoing.not());
  }

  /** Flags them, or unflags them if all are flagged. */
  void flag(List<StoredObject> objects) {
    boolean set = !objects.stream().allMatch(Edits::isFlagged);
    List<String> ids = ids(objects.stream().filter(object -> isFlagged(object) != set).toList());
    edit(
        new StoreAction.Flag(ids, StoredObject.FLAGGED, set),
        set ? "edit.flagged" : "edit.unflagged",
        "",
        done -> List.of(new StoreAction.Flag(done, StoredObject.FLAGGED, !set)));
  }

  void move(List<StoredObject> objects, String folder, String name) {
    edit(
        new StoreAction.Move(
            ids(objects.stream().filter(object -> !object.folder().equals(folder)).toList()),
            folder),
        "edit.moved",
        name,
        done ->
            objects.stream()
                .filter(object -> done.contains(object.id()))
                .collect(Collectors.groupingBy(StoredObject::folder))
                .entrySet()
                .stream()
                .<StoreAction>map(from -> new StoreAction.Move(ids(from.getValue()), from.getKey()))
                .toList());
  }

  void copy(List<StoredObject> objects, String folder, String name) {
    edit(
        new StoreAction.Copy(ids(objects), folder),
        "edit.copied",
        name,
        copies -> List.of(new StoreAction.Delete(copies)));
  }

  /** Nothing earlier can then be undone, since undoing a copy could delete the last one. */
  void erase(List<StoredObject> objects) {
    edit(new StoreAction.Delete(ids(objects)), "edit.erased", "", done -> List.of());
  }

  void keepFile(StoredObject object) {
    edit(new StoreAction.KeepFile(object.id()), "edit.kept", "", done -> List.of());
  }

  /** Gives why it failed, or nothing. */
  CompletableFuture<Optional<String>> folder(
      StoreAction action, String sentence, List<StoreAction> undo) {
    return change(action)
        .handle(
            (done, failure) -> {
              if (failure != null) {
                return Optional.of(Words.explain(failure));
              }
              record(sentence, undo);
              return Optional.empty();
            });
  }

  /** A failure leaves it to be tried again, unless the server has refused it for good. */
  void undo() {
    Done last = history.get(history.size() - 1);
    undoing.set(true);
    CompletableFuture<?> all = CompletableFuture.completedFuture(true);
    for (StoreAction action : last.undoing()) {
      all = all.thenCompose(before -> change(action));
    }
    all.whenComplete(
        (done, failure) -> {
          undoing.set(false);
          if (failure == null || failure.getCause() instanceof StoreRefusal) {
            history.remove(last);
          }
          tell.accept(
              failure == null
                  ? Words.of("edit.undone", last.sentence())
                  : Words.of("edit.failed", Words.explain(failure)));
          changed.run();
        });
  }

  static boolean isFlagged(StoredObject object) {
    return object.flags().contains(StoredObject.FLAGGED);
  }

  private void edit(
      StoreAction action,
      String key,
      String place,
      Function<List<String>, List<StoreAction>> undo) {
    change(action)
        .whenComplete(
            (done, failure) -> {
              if (failure != null) {
                tell.accept(Words.of("edit.failed", Words.explain(failure)));
              } else if (done.isEmpty()) {
                record(Words.of("edit.nothing"), List.of());
              } else {
                record(
                    Words.of(key, Words.of("archive.count", done.size()), place), undo.apply(done));
              }
            });
  }

  private void record(String sentence, List<StoreAction> undo) {
    if (!undo.isEmpty()) {
      history.add(new Done(sentence, undo));
      history.remove(0, Math.max(0, history.size() - MAX_UNDO));
    }
    tell.accept(sentence);
    changed.run();
  }

  private CompletableFuture<List<String>> change(StoreAction action) {
    if (!undoing.get()
        && (action instanceof StoreAction.Delete || action instanceof StoreAction.DeleteFolder)) {
      history.clear();
    }
    return store.ask(server -> server.change(action));
  }

  private static List<String> ids(List<StoredObject> objects) {
    return objects.stream().map(StoredObject::id).toList();
  }
}
