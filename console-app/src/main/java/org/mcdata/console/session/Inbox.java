package org.mcdata.console.session;

import java.time.InstantSource;
import java.util.List;
import java.util.function.IntConsumer;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.model.FileGone;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Report;

/**
 * Keeps messages, files' offers and reports before the client answers the server. The screen learns
 * of them from the {@link ChangeFeed}.
 */
final class Inbox implements ClientListener {
  private final StoreWorker worker;
  private final ChangeFeed feed;
  private final Downloads downloads;
  private final IntConsumer reminded;
  private final InstantSource clock;

  /** {@code reminded} hears, on the screen's thread, how many files the server says are waiting. */
  Inbox(
      StoreWorker worker,
      ChangeFeed feed,
      Downloads downloads,
      IntConsumer reminded,
      InstantSource clock) {
    this.worker = worker;
    this.feed = feed;
    this.downloads = downloads;
    this.reminded = reminded;
    this.clock = clock;
  }

  @Override
  public void messageReceived(ReceivedSds message) {
    if (message.sds().file().isPresent()) {
      worker.writeHere(store -> downloads.keep(store, List.of(message), clock.instant()));
    } else {
      messagesReceived(List.of(message));
    }
  }

  @Override
  public void messagesReceived(List<ReceivedSds> messages) {
    worker.writeHere(
        store -> {
          if (store.messages().receiveAll(messages, clock.instant())) {
            feed.arrived();
          }
        });
    messages.forEach(message -> feed.changed(message.from(), message.sds().messageId()));
  }

  @Override
  public void reportsReceived(List<Report> reports) {
    worker.writeHere(store -> store.receipts().add(reports));
    reports.forEach(report -> feed.changed(report.sender(), report.messageId()));
  }

  @Override
  public void fileGone(FileGone file) {
    worker.writeHere(store -> downloads.gone(store, file));
  }

  @Override
  public void filesWaiting(List<ReceivedSds> offers) {
    if (!offers.isEmpty()) {
      worker
          .write(store -> downloads.keep(store, offers, clock.instant()))
          .thenRunAsync(() -> reminded.accept(offers.size()), worker.screen());
    }
  }
}
