package org.mcdata.console.session;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.mcdata.engine.client.MessageStore;
import org.mcdata.engine.model.McDataId;

/** The server's message store, for the screen's thread. */
public final class StoreLink {
  private final Supplier<MessageStore> store;
  private final Executor screen;
  private final CatchUp catchUp;
  private final GroupNames groupNames;
  private final List<Consumer<McDataId>> listeners = new ArrayList<>();

  StoreLink(
      Supplier<MessageStore> store, StoreWorker worker, LiveState state, InstantSource clock) {
    this.store = store;
    screen = worker.screen();
    groupNames = new GroupNames(worker, state);
    catchUp = new CatchUp(store, worker, state, groupNames, clock);
  }

  /** Answers on the screen's thread. It fails at once if the link is down. */
  public <T> CompletableFuture<T> ask(Function<MessageStore, CompletableFuture<T>> request) {
    return request.apply(store.get()).whenCompleteAsync((answer, failure) -> {}, screen);
  }

  /** For long work that has its own thread. */
  public MessageStore client() {
    return store.get();
  }

  /** Is told that the user's own account has changed, or the record. */
  public void onChange(Consumer<McDataId> listener) {
    listeners.add(listener);
  }

  GroupNames groupNames() {
    return groupNames;
  }

  void linkChanged() {
    catchUp.request();
  }

  void changed(McDataId account) {
    catchUp.changed(account);
    listeners.forEach(listener -> listener.accept(account));
  }
}
