package org.mcdata.engine.client;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.mcdata.engine.model.store.Changes;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.StoreAction;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.support.Futures;

/**
 * A device's copy of its user's account, which can be read and changed with no link (TS 23.282
 * 7.13.3.6). The server applies changes in the order in which they reach it, so the last to
 * synchronise wins, and a deletion beats any change. Any thread may use it.
 */
public final class StoreReplica {
  private final Map<String, StoredObject> confirmed = new LinkedHashMap<>();
  private final Deque<StoreAction> pending = new ArrayDeque<>();
  private List<Folder> folders = List.of();
  private String cursor = "";
  private CompletableFuture<?> last = CompletableFuture.completedFuture(true);

  /** Flags, moves and deletions of objects show at once. The rest shows once it is synchronised. */
  public synchronized void change(StoreAction action) {
    pending.add(action);
  }

  public synchronized List<StoredObject> objects() {
    Map<String, StoredObject> shown = new LinkedHashMap<>(confirmed);
    pending.forEach(action -> foresee(action, shown));
    return List.copyOf(shown.values());
  }

  public synchronized List<Folder> folders() {
    return folders;
  }

  /**
   * Sends this device's changes and fetches everyone's. Gives those of its own that the server
   * refused. If it fails, the next call goes on from there.
   */
  public synchronized CompletableFuture<List<StoreAction>> synchronise(MessageStore store) {
    List<StoreAction> refused = new CopyOnWriteArrayList<>();
    CompletableFuture<List<StoreAction>> done =
        last.handle((before, failure) -> true)
            .thenCompose(ready -> push(store, refused))
            .thenCompose(pushed -> pull(store))
            .thenApply(pulled -> List.copyOf(refused));
    last = done;
    return done;
  }

  private synchronized CompletableFuture<Boolean> push(
      MessageStore store, List<StoreAction> refused) {
    StoreAction next = pending.peek();
    if (next == null) {
      return CompletableFuture.completedFuture(true);
    }
    return store
        .change(next)
        .thenApply(changed -> true)
        .exceptionallyCompose(
            failure ->
                Futures.unwrap(failure) instanceof StoreRefusal
                    ? CompletableFuture.completedFuture(refused.add(next))
                    : CompletableFuture.failedFuture(failure))
        .thenCompose(answered -> pushNext(store, refused));
  }

  private synchronized CompletableFuture<Boolean> pushNext(
      MessageStore store, List<StoreAction> refused) {
    pending.remove();
    return push(store, refused);
  }

  private synchronized CompletableFuture<Boolean> pull(MessageStore store) {
    return store
        .changes(cursor, Criteria.ANY)
        .thenCompose(
            changes -> take(changes) ? pull(store) : CompletableFuture.completedFuture(true));
  }

  /** Gives whether there is more. */
  private synchronized boolean take(Changes changes) {
    if (changes.gap()) {
      confirmed.clear();
      cursor = "";
      return true;
    }
    changes.objects().forEach(object -> confirmed.put(object.id(), object));
    changes.deleted().forEach(confirmed::remove);
    folders = changes.folders();
    cursor = changes.cursor();
    return changes.more();
  }

  private static void foresee(StoreAction action, Map<String, StoredObject> objects) {
    if (action instanceof StoreAction.Flag flag) {
      flag.objects()
          .forEach(
              id ->
                  objects.computeIfPresent(
                      id,
                      (key, object) ->
                          object.filed(object.folder(), flag.applyTo(object.flags()))));
    } else if (action instanceof StoreAction.Move move) {
      move.objects()
          .forEach(
              id ->
                  objects.computeIfPresent(
                      id, (key, object) -> object.filed(move.folder(), object.flags())));
    } else if (action instanceof StoreAction.Delete delete) {
      delete.objects().forEach(objects::remove);
    }
  }
}
