package org.mcdata.console.session;

import java.time.Duration;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.client.MessageStore;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.store.StoreAction;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.store.console.StoredMessage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Puts what was said off-network into the user's message store (TS 23.282 7.4.3.6), once they have
 * returned and the link is up. The server drops a repeat. It runs on the screen's thread.
 */
final class HistoryUpload {
  private static final Logger LOG = LoggerFactory.getLogger(HistoryUpload.class);
  private static final Duration RETRY = Duration.ofSeconds(5);

  private final Routes routes;
  private final StoreWorker worker;
  private final LiveState state;
  private final FileFolder folder;
  private final IntegerProperty owed = new SimpleIntegerProperty();
  private boolean running;

  private record Next(Optional<StoredMessage> message, int owed) {}

  HistoryUpload(Routes routes, StoreWorker worker, LiveState state, FileFolder folder) {
    this.routes = routes;
    this.worker = worker;
    this.state = state;
    this.folder = folder;
  }

  ReadOnlyIntegerProperty owed() {
    return owed;
  }

  void follow() {
    state.link().subscribe(link -> request());
  }

  void request() {
    if (!running) {
      running = true;
      goOnAfter(Long.MIN_VALUE);
    }
  }

  private void goOnAfter(long seq) {
    worker.read(
        store ->
            new Next(
                store.offNetwork().owedAfter(seq, 1).stream().findFirst(),
                store.offNetwork().countOwed()),
        next -> {
          boolean wanted =
              routes.offNetwork().isEmpty() && state.directory().may(Permission.USE_STORE);
          owed.set(wanted ? next.owed() : 0);
          running =
              wanted
                  && next.message().isPresent()
                  && state.link().getValue() instanceof Link.Up up
                  && up.controlRoom();
          if (running) {
            upload(next.message().orElseThrow());
          }
        },
        failure -> retry());
  }

  /** One that the store refuses stays owed until the next sign-in, and holds up no other. */
  private void upload(StoredMessage message) {
    MessageStore store = routes.server().store();
    StoreAction.Upload upload =
        new StoreAction.Upload(message.asReceived(), Words.of("offNetwork.folder"));
    (message.hasFileHere() ? store.upload(upload, folder.of(message)) : store.change(upload))
        .thenCompose(stored -> worker.write(disk -> disk.offNetwork().uploaded(message)))
        .whenCompleteAsync(
            (done, failure) -> {
              if (failure != null) {
                LOG.info("An off-network message is not in the store yet", failure);
              }
              if (failure == null || failure.getCause() instanceof StoreRefusal) {
                goOnAfter(message.seq());
              } else {
                retry();
              }
            },
            worker.screen());
  }

  private void retry() {
    worker.after(RETRY, () -> worker.screen().execute(() -> goOnAfter(Long.MIN_VALUE)));
  }
}
