package org.mcdata.console.session;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.MessageStore;
import org.mcdata.engine.model.McDataId;

/** The server's message store, for the screen's thread. */
public final class StoreLink {
  private final Routes routes;
  private final Executor screen;
  private final List<Consumer<McDataId>> listeners = new ArrayList<>();

  StoreLink(Routes routes, Executor screen) {
    this.routes = routes;
    this.screen = screen;
  }

  /** Answers on the screen's thread. It fails at once if the link is down. */
  public <T> CompletableFuture<T> ask(Function<MessageStore, CompletableFuture<T>> request) {
    return routes.ask(client -> request.apply(client.store()));
  }

  /** For long work that has its own thread. */
  public MessageStore client() {
    return routes.server().store();
  }

  /** Is told that the user's own account has changed, or the record. */
  public void onChange(Consumer<McDataId> listener) {
    listeners.add(listener);
  }

  ClientListener listener() {
    return new ClientListener() {
      @Override
      public void storeChanged(McDataId account) {
        screen.execute(() -> listeners.forEach(listener -> listener.accept(account)));
      }
    };
  }
}
