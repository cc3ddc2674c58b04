package org.mcdata.console.session;

import java.nio.file.Path;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.OffNetworkClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseNotice;
import org.mcdata.engine.model.Sds;
import org.mcdata.store.console.ConsoleStore;
import org.mcdata.store.console.KeptFile;
import org.mcdata.store.console.KeptFile.Stage;
import org.mcdata.store.console.StoredMessage;

/** Sends files. They wait in the outbox as messages do, but no message waits for them. */
public final class Uploads {
  /**
   * A file for one target.
   *
   * @param letter whose text is the caption
   * @param streamed whether it goes live over MSRP, and not by upload
   * @param kept whether the message store keeps its contents, which needs an upload
   */
  public record Parcel(
      Outbox.Letter letter, Path source, Payload.File offer, boolean streamed, boolean kept) {}

  private final Routes routes;
  private final StoreWorker worker;
  private final ChangeFeed feed;
  private final Outbox outbox;
  private final Transfers transfers;
  private final FileFolder folder;
  private final InstantSource clock;

  Uploads(
      Routes routes,
      StoreWorker worker,
      ChangeFeed feed,
      Outbox outbox,
      Transfers transfers,
      FileFolder folder,
      InstantSource clock) {
    this.routes = routes;
    this.worker = worker;
    this.feed = feed;
    this.outbox = outbox;
    this.transfers = transfers;
    this.folder = folder;
    this.clock = clock;
  }

  /** Completes, or fails, on the screen's thread once the parcels are stored, all or none. */
  public CompletableFuture<?> send(List<Parcel> parcels) {
    return Background.supply(() -> pack(parcels))
        .thenCompose(
            offers ->
                worker.write(
                    store -> {
                      store.files().queue(outbox.self(), offers, clock.instant());
                      for (Sds sds : offers.keySet()) {
                        feed.changed(sds.to());
                        store
                            .messages()
                            .find(outbox.self(), sds.messageId())
                            .ifPresent(message -> transmit(message, routes.offNetwork()));
                      }
                    }))
        .whenCompleteAsync((stored, failure) -> {}, worker.screen());
  }

  /** As a new message, since recipients may have been told that the first is gone. */
  public CompletableFuture<?> sendAgain(StoredMessage message) {
    Sds first = message.sds();
    KeptFile file = message.offered();
    Outbox.Letter letter =
        new Outbox.Letter(
            first.to(),
            file.offer().description(),
            first.urgency(),
            sds -> sds.inConversation(first.conversationId()));
    return send(
        List.of(
            new Parcel(
                letter,
                folder.of(message),
                file.offer(),
                file.route().streamed(),
                file.route().kept())));
  }

  public void cancel(StoredMessage message) {
    transfers.of(message).ifPresent(Transfer::cancel);
  }

  public void withdraw(StoredMessage message) {
    worker.write(
        store ->
            transfers
                .move(store, message, Set.of(Stage.HERE), Stage.WITHDRAWING, "")
                .ifPresent(this::sendWithdrawal));
  }

  ClientListener listener(CompletableFuture<McDataId> signedIn) {
    return new ClientListener() {
      @Override
      public void releaseNoticed(ReleaseNotice notice) {
        if (notice.kind() == ReleaseNotice.Kind.ENDED) {
          signedIn.thenAccept(
              self -> worker.writeEventually(store -> released(store, self, notice)));
        }
      }
    };
  }

  /**
   * Notes that an offer which the server had taken has been released. A transfer has its own
   * outcome.
   */
  private void released(ConsoleStore store, McDataId self, ReleaseNotice ending) {
    store
        .messages()
        .find(self, ending.subject())
        .filter(
            message ->
                message.file() != null
                    && message.refusal() == null
                    && message.progress() != StoredMessage.Progress.WAITING)
        // A warned stream that finishes in time ends too, but with no reason.
        .filter(message -> !message.offered().route().streamed() || !ending.text().isBlank())
        .ifPresent(
            message ->
                transfers.move(
                    store,
                    message,
                    Set.of(Stage.HERE),
                    Stage.GONE,
                    Transfers.released(ending.text())));
  }

  /** Must come before the first new file. */
  void resume(ConsoleStore store) {
    store.messages().at(StoredMessage.Progress.WAITING).stream()
        .filter(message -> message.file() != null)
        .forEach(message -> transmit(message, Optional.empty()));
    store.files().at(Stage.WITHDRAWING, Integer.MAX_VALUE).forEach(this::sendWithdrawal);
  }

  private Map<Sds, KeptFile.Route> pack(List<Parcel> parcels) {
    Map<Sds, KeptFile.Route> offers = new LinkedHashMap<>();
    try {
      for (Parcel parcel : parcels) {
        // It may have changed since it was attached.
        long bytes = FileTransfers.describe(parcel.source()).bytes();
        Payload.File offer = parcel.offer().measured(bytes, "").describedAs(parcel.letter().text());
        Sds sds = outbox.compose(parcel.letter(), offer).asking(DispositionRequest.DELIVERY);
        offers.put(
            sds,
            new KeptFile.Route(
                folder.keep(outbox.self(), sds, parcel.source()),
                parcel.streamed(),
                parcel.kept()));
      }
    } catch (Problem problem) {
      offers.keySet().forEach(sds -> folder.discard(outbox.self(), sds));
      throw problem;
    }
    return offers;
  }

  private void transmit(StoredMessage message, Optional<OffNetworkClient> direct) {
    FileTransfers files = direct.map(OffNetworkClient::files).orElseGet(routes.server()::files);
    Path source = folder.of(message);
    KeptFile.Route route = message.offered().route();
    Transfer transfer;
    if (route.streamed()) {
      transfer = files.stream(message.sds(), source, 0);
    } else if (route.kept()) {
      transfer = files.sendAndKeep(message.sds(), source);
    } else {
      transfer = files.send(message.sds(), source);
    }
    transfers.watch(
        message,
        transfer,
        (outcome, problem) ->
            worker.writeEventually(
                store -> {
                  if (!problem.isEmpty() && direct.isPresent() && routes.offNetwork().isEmpty()) {
                    // The user has returned before anyone had the offer.
                    transmit(message, Optional.empty());
                    return;
                  }
                  if (!problem.isEmpty()) {
                    transfers.move(
                        store, message, Set.of(Stage.HERE, Stage.GONE), Stage.HERE, problem);
                  }
                  if (direct.isPresent()) {
                    outbox.settleOffNetwork(store, message.sds(), outcome);
                  } else {
                    outbox.settle(store, message.sds(), outcome);
                  }
                  transfers.forget(message, transfer);
                }));
  }

  private void sendWithdrawal(StoredMessage message) {
    routes
        .filesFor(message)
        .map(files -> files.withdraw(message.sds()))
        .orElse(CompletableFuture.completedFuture(new Outcome.Accepted()))
        .thenAccept(
            outcome -> {
              boolean stands =
                  outcome instanceof Outcome.Refused refused
                      && refused.reason() != Refusal.UNKNOWN_FILE;
              worker.writeEventually(
                  store ->
                      transfers.move(
                          store,
                          message,
                          Set.of(Stage.WITHDRAWING),
                          stands ? Stage.HERE : Stage.GONE,
                          stands ? Words.of("file.notWithdrawn") : ""));
            });
  }
}
