package org.mcdata.console.session;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.model.FileGone;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.store.console.ConsoleStore;
import org.mcdata.store.console.KeptFile;
import org.mcdata.store.console.KeptFile.Stage;
import org.mcdata.store.console.KeptFiles;
import org.mcdata.store.console.StoredMessage;

/**
 * Files that others offer. Each decision is stored before the client hears of it, so a restart
 * takes it up again. Its work runs on the store's thread.
 */
public final class Downloads {
  private static final Duration DISK_CHECK = Duration.ofMillis(500);
  private static final int MAX_LISTED = 500;

  private final Routes routes;
  private final StoreWorker worker;
  private final ChangeFeed feed;
  private final Transfers transfers;
  private final FileFolder folder;
  private final Map<Long, StoredMessage> fetching = new HashMap<>();
  private boolean checkingDisk;

  Downloads(
      Routes routes, StoreWorker worker, ChangeFeed feed, Transfers transfers, FileFolder folder) {
    this.routes = routes;
    this.worker = worker;
    this.feed = feed;
    this.transfers = transfers;
    this.folder = folder;
  }

  public void accept(StoredMessage message) {
    worker.write(store -> start(store, message));
  }

  public void defer(StoredMessage message) {
    worker.write(
        store ->
            transfers
                .move(store, message, Set.of(Stage.OFFERED), Stage.DEFERRING, "")
                .ifPresent(this::sendDeferral));
  }

  public void reject(StoredMessage message) {
    worker.write(
        store ->
            transfers
                .move(store, message, Stage.undecided(), Stage.REJECTING, "")
                .ifPresent(this::sendRejection));
  }

  public void cancel(StoredMessage message) {
    worker.write(store -> stop(store, message, ""));
  }

  /** Its copy has been deleted from the disk, so it may be downloaded again. */
  public void lost(StoredMessage message) {
    worker.write(
        store ->
            transfers.move(
                store, message, Set.of(Stage.HERE), stopped(message), Words.of("file.deleted")));
  }

  /** The offers that have been neither fetched nor rejected, the newest first. */
  public static List<StoredMessage> waitingIn(ConsoleStore store) {
    return Stage.undecided().stream()
        .flatMap(stage -> store.files().at(stage, MAX_LISTED).stream())
        .sorted(Comparator.comparing(StoredMessage::seq).reversed())
        .limit(MAX_LISTED)
        .toList();
  }

  /** Adds the offers that only the server knows of. Fails if the link is down. */
  public CompletableFuture<?> askServer(Instant now) {
    return routes
        .server()
        .files()
        .deferred()
        .thenCompose(offers -> worker.write(store -> keep(store, offers, now)));
  }

  /** May be called on any thread. Mandatory ones are then downloaded. */
  void keep(ConsoleStore store, List<ReceivedSds> offers, Instant now) {
    if (store.messages().receiveAll(offers, now)) {
      feed.arrived();
    }
    for (ReceivedSds offer : offers) {
      feed.changed(offer.replyTarget());
      feed.changed(offer.from(), offer.sds().messageId());
      worker.writeEventually(
          later ->
              later
                  .messages()
                  .find(offer.from(), offer.sds().messageId())
                  .filter(Downloads::isDue)
                  .ifPresent(message -> start(later, message)));
    }
  }

  /** May be called on any thread. A file that is already here stays. */
  void gone(ConsoleStore store, FileGone gone) {
    store
        .messages()
        .find(gone.sender(), gone.messageId())
        .ifPresent(
            message -> {
              Set<Stage> from = message.isOutgoing() ? Set.of(Stage.HERE) : unfinished();
              if (transfers
                      .move(store, message, from, gone.expired() ? Stage.EXPIRED : Stage.GONE, "")
                      .isPresent()
                  && !message.isOutgoing()) {
                transfers
                    .of(message)
                    .ifPresentOrElse(
                        Transfer::cancel, () -> folder.discard(message.from(), message.sds()));
              }
            });
  }

  void resume(ConsoleStore store) {
    KeptFiles kept = store.files();
    kept.at(Stage.DEFERRING, Integer.MAX_VALUE).forEach(this::sendDeferral);
    kept.at(Stage.REJECTING, Integer.MAX_VALUE).forEach(this::sendRejection);
    kept.at(Stage.FETCHING, Integer.MAX_VALUE).stream()
        .filter(message -> !fetching.containsKey(message.seq()))
        .forEach(message -> fetch(store, message, 0));
    kept.at(Stage.OFFERED, MAX_LISTED).stream()
        .filter(Downloads::isDue)
        .forEach(message -> start(store, message));
  }

  private static boolean isDue(StoredMessage message) {
    KeptFile file = message.file();
    return file != null && file.stage() == Stage.OFFERED && file.offer().mandatory();
  }

  private void start(ConsoleStore store, StoredMessage message) {
    Set<Stage> from = Stage.undecided();
    from.add(Stage.IN_STORE);
    transfers
        .move(store, message, from, Stage.FETCHING, "")
        .ifPresent(moved -> fetch(store, moved, moved.offered().offer().bytes()));
  }

  private void fetch(ConsoleStore store, StoredMessage message, long roomNeeded) {
    try {
      folder.requireRoom(roomNeeded);
      Path target = folder.prepare(folder.of(message));
      Transfer transfer =
          message.fromStore()
              ? routes.server().store().download(asObject(message), target)
              : routes
                  .filesFor(message)
                  .orElseThrow(() -> new Problem(Words.of("offNetwork.fileOnly")))
                  .download(message.asReceived(), target);
      fetching.put(message.seq(), message);
      transfers.watch(
          message,
          transfer,
          (outcome, problem) ->
              worker.writeEventually(later -> settle(later, message, transfer, outcome, problem)));
      checkDiskSoon();
    } catch (Problem problem) {
      stop(store, message, Words.explain(problem));
    }
  }

  private void settle(
      ConsoleStore store,
      StoredMessage message,
      Transfer transfer,
      Outcome outcome,
      String problem) {
    if (!transfers.forget(message, transfer)) {
      return;
    }
    fetching.remove(message.seq());
    if (!(outcome instanceof Outcome.Refused refused)) {
      transfers.move(store, message, EnumSet.allOf(Stage.class), Stage.HERE, "");
    } else if (refused.reason() == Refusal.UNKNOWN_FILE) {
      transfers.move(store, message, unfinished(), Stage.GONE, "");
      folder.discard(message.from(), message.sds());
    } else {
      stop(store, message, problem.isEmpty() ? explain(refused.reason()) : problem);
    }
  }

  /** The usual words for a refusal speak of sending. */
  private static String explain(Refusal reason) {
    return switch (reason) {
      case WRONG_HASH, RELEASED, NOT_PERMITTED -> Words.of("download", reason);
      default -> Words.of("download.OTHER");
    };
  }

  private void stop(ConsoleStore store, StoredMessage message, String problem) {
    // First, since a full disk may refuse the rest.
    transfers.of(message).ifPresent(Transfer::cancel);
    transfers.move(store, message, Set.of(Stage.FETCHING), stopped(message), problem);
  }

  private static Stage stopped(StoredMessage message) {
    return message.fromStore() ? Stage.IN_STORE : Stage.STOPPED;
  }

  /** Enough for a download, since the file's address says where in the store it is. */
  private static StoredObject asObject(StoredMessage message) {
    Target to = message.sds().to();
    return new StoredObject(
        "",
        Folder.INBOX,
        Set.of(),
        message.storedAt(),
        new Party(message.from(), "", false),
        new Party(to.id(), "", to instanceof Target.ToGroup),
        new StoredObject.Message(message.sds()),
        false);
  }

  /**
   * An offer may give no size or a false one, and other downloads and programs fill the disk too.
   */
  private void checkDiskSoon() {
    if (!checkingDisk && !fetching.isEmpty()) {
      checkingDisk = true;
      worker.after(
          DISK_CHECK,
          () -> {
            checkingDisk = false;
            if (!folder.hasRoom(0)) {
              fetching
                  .values()
                  .forEach(
                      message -> worker.write(store -> stop(store, message, FileFolder.noRoom())));
            }
            checkDiskSoon();
          });
    }
  }

  private void sendDeferral(StoredMessage message) {
    answer(FileTransfers::defer, message, Stage.DEFERRING, Stage.DEFERRED);
  }

  private void sendRejection(StoredMessage message) {
    folder.discard(message.from(), message.sds());
    answer(FileTransfers::reject, message, Stage.REJECTING, Stage.REJECTED);
  }

  private void answer(
      BiFunction<FileTransfers, ReceivedSds, CompletableFuture<Outcome>> say,
      StoredMessage message,
      Stage from,
      Stage to) {
    routes
        .filesFor(message)
        .map(files -> say.apply(files, message.asReceived()))
        .orElse(CompletableFuture.completedFuture(new Outcome.Accepted()))
        .thenRun(
            () ->
                worker.writeEventually(
                    store -> transfers.move(store, message, Set.of(from), to, "")));
  }

  private static Set<Stage> unfinished() {
    Set<Stage> stages = Stage.undecided();
    stages.add(Stage.FETCHING);
    return stages;
  }
}
