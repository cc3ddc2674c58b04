package org.mcdata.console.session;

import java.time.Duration;
import java.time.InstantSource;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.OffNetworkClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.store.console.Backlog;
import org.mcdata.store.console.ConsoleStore;
import org.mcdata.store.console.StoredMessage;
import org.mcdata.store.console.StoredMessage.Progress;

/**
 * Sends messages and read reports. Each is stored before the client gets it and stays owed until
 * the server answers, so a restart sends it again, and the server drops it if that is a repeat.
 */
public final class Outbox {
  private static final Duration RECOUNT = Duration.ofSeconds(3);

  /** A text for one target. {@code placing} puts it in a thread or makes it a reply. */
  public record Letter(Target to, String text, Urgency urgency, UnaryOperator<Sds> placing) {
    public Letter(Target to, String text) {
      this(to, text, Urgency.NORMAL, UnaryOperator.identity());
    }

    /** With a position or a status after its text, or in place of a text that is empty. */
    public Letter with(Payload more) {
      List<Payload> payloads =
          text.isEmpty() ? List.of(more) : List.of(new Payload.Text(text), more);
      return new Letter(to, text, urgency, sds -> placing.apply(sds).carrying(payloads));
    }
  }

  private final Routes routes;
  private final StoreWorker worker;
  private final ChangeFeed feed;
  private final Supplier<McDataId> self;
  private final InstantSource clock;
  private final AtomicBoolean recounting = new AtomicBoolean();

  Outbox(
      Routes routes,
      StoreWorker worker,
      ChangeFeed feed,
      Supplier<McDataId> self,
      InstantSource clock) {
    this.routes = routes;
    this.worker = worker;
    this.feed = feed;
    this.self = self;
    this.clock = clock;
  }

  /**
   * Completes on the screen's thread once the letters are stored, all or none.
   *
   * @param draft the conversation whose draft they replace
   */
  public CompletableFuture<?> send(List<Letter> letters, @Nullable Target draft) {
    return worker.write(
        store -> {
          List<Sds> messages =
              letters.stream()
                  .map(
                      letter ->
                          compose(letter, new Payload.Text(letter.text()))
                              .asking(DispositionRequest.DELIVERY_AND_READ))
                  .toList();
          store.messages().queue(self.get(), messages, draft, clock.instant());
          for (Sds sds : messages) {
            feed.changed(sds.to());
            routes
                .offNetwork()
                .ifPresentOrElse(direct -> transmit(direct, sds), () -> transmit(sds));
          }
        });
  }

  /**
   * Offers a file from the message store. It does not wait in the outbox, and so fails at once if
   * the link is down. Completes on the screen's thread.
   */
  public CompletableFuture<Outcome> forward(Target to, Payload.File file) {
    Sds sds = compose(new Letter(to, ""), file).asking(DispositionRequest.DELIVERY);
    Backlog.Entry sent = new Backlog.Entry(new ReceivedSds(self.get(), sds), clock.instant());
    return routes
        .server()
        .store()
        .forward(sds)
        .whenCompleteAsync(
            (outcome, failure) -> {
              if (outcome instanceof Outcome.Accepted) {
                worker.writeEventually(
                    store -> {
                      store.backlog().add(self.get(), List.of(sent), null);
                      feed.changed(self.get(), sds.messageId());
                      count(sds);
                    });
              }
            },
            worker.screen());
  }

  /** The user has had these messages in front of them. */
  public void markRead(List<StoredMessage> messages) {
    worker.write(
        store -> {
          store.messages().see(messages).forEach(this::report);
          messages.forEach(message -> feed.changed(message.from(), message.sds().messageId()));
        });
  }

  /** Takes up what an earlier run left undone. Must come before the first new message. */
  void resume(ConsoleStore store) {
    store.messages().at(Progress.WAITING).stream()
        .filter(message -> message.file() == null)
        .forEach(message -> transmit(message.sds()));
    store.messages().at(Progress.REPORT_OWED).stream()
        .filter(message -> !message.offNetwork())
        .forEach(this::report);
    store.messages().at(Progress.UNCOUNTED).forEach(message -> count(message.sds()));
  }

  /** The same for the reports that are owed off-network. */
  void resumeReports(ConsoleStore store) {
    store.messages().at(Progress.REPORT_OWED).stream()
        .filter(StoredMessage::offNetwork)
        .forEach(this::report);
  }

  /**
   * For a direct message that the server is owed already, or has gone once. Whichever is first
   * counts.
   */
  void alsoTransmit(OffNetworkClient direct, Sds sds) {
    direct
        .send(sds)
        .thenAccept(
            outcome -> {
              if (outcome instanceof Outcome.Accepted) {
                worker.writeEventually(store -> settleOffNetwork(store, sds, outcome));
              }
            });
  }

  void requeue(ConsoleStore store, StoredMessage message) {
    store.offNetwork().requeue(message);
    feed.changed(message.from(), message.sds().messageId());
    transmit(message.sds());
  }

  McDataId self() {
    return self.get();
  }

  Sds compose(Letter letter, Payload payload) {
    Sds sds = routes.server().compose(letter.to(), List.of(payload));
    // The client has marked it already if the user is in their own emergency.
    Urgency urgency = Collections.max(List.of(sds.urgency(), letter.urgency()));
    return letter.placing().apply(sds.marked(urgency));
  }

  private void transmit(Sds sds) {
    routes
        .server()
        .send(sds)
        .thenAccept(outcome -> worker.writeEventually(store -> settle(store, sds, outcome)));
  }

  /** What has not gone when the user returns is the server's to carry. */
  private void transmit(OffNetworkClient direct, Sds sds) {
    direct
        .send(sds)
        .whenComplete(
            (outcome, failure) -> {
              if (failure == null) {
                worker.writeEventually(store -> settleOffNetwork(store, sds, outcome));
              } else {
                worker.after(Duration.ZERO, () -> transmit(sds));
              }
            });
  }

  void settleOffNetwork(ConsoleStore store, Sds sds, Outcome outcome) {
    if (outcome instanceof Outcome.Refused) {
      settle(store, sds, outcome);
    } else {
      store.offNetwork().sent(self.get(), sds);
      feed.changed(self.get(), sds.messageId());
    }
  }

  void settle(ConsoleStore store, Sds sds, Outcome outcome) {
    if (outcome instanceof Outcome.Refused refused) {
      store.messages().refuse(self.get(), sds, refused.reason());
    } else {
      store.messages().accept(self.get(), sds);
      if (sds.to() instanceof Target.ToGroup) {
        count(sds);
      }
    }
    feed.changed(self.get(), sds.messageId());
  }

  /**
   * No server knows a message that came off-network, so once the user has returned it gets none.
   */
  private void report(StoredMessage message) {
    ReceivedSds read = message.asReceived();
    (message.offNetwork()
            ? routes
                .offNetwork()
                .map(direct -> direct.markRead(read))
                .orElse(CompletableFuture.completedFuture(new Outcome.Accepted()))
            : routes.server().markRead(read))
        .thenRun(() -> worker.writeEventually(store -> store.messages().reported(message)));
  }

  /** Learns the 14 of "read 11/14". */
  private void count(Sds sds) {
    UUID id = sds.messageId();
    routes
        .server()
        .recipientsOf(id)
        .whenComplete(
            (answer, failure) -> {
              if (failure != null) {
                recountLater();
                return;
              }
              worker.writeEventually(
                  store -> {
                    answer.ifPresentOrElse(
                        recipients -> store.receipts().count(self.get(), id, recipients),
                        () -> store.receipts().leaveUncounted(self.get(), id));
                    feed.changed(self.get(), id);
                  });
            });
  }

  private void recountLater() {
    if (!recounting.getAndSet(true)) {
      worker.after(
          RECOUNT,
          () -> {
            recounting.set(false);
            worker.read(
                store -> store.messages().at(Progress.UNCOUNTED),
                left -> left.forEach(message -> count(message.sds())));
          });
    }
  }
}
