package org.mcdata.engine.client.offnetwork;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Reach;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.wire.binary.PeerMessage;

/** The program's calls about files, with no content server (TS 23.282 7.5.3). */
final class PeerFiles implements FileTransfers {
  /** As the server's default. */
  private static final long AUTO_RECEIVE_BYTES = 1 << 20;

  /** Anyone can call a file mandatory here, so that counts only up to this size. */
  private static final long MAX_MANDATORY_BYTES = 16 << 20;

  private static final int MAX_FETCHES = 64;

  private final Air air;
  private final Disk disk;
  private final Neighbours neighbours;
  private final FileShelf shelf;
  private final UnaryOperator<Sds> sending;
  private final Map<UUID, FileFetch> fetches = new LinkedHashMap<>();

  PeerFiles(
      Air air, Disk disk, Neighbours neighbours, FileShelf shelf, UnaryOperator<Sds> sending) {
    this.air = air;
    this.disk = disk;
    this.neighbours = neighbours;
    this.shelf = shelf;
    this.sending = sending;
  }

  /** An offer as its recipient is to see it. */
  static Sds received(Sds offer) {
    Payload.File file = offer.file().orElseThrow();
    boolean unasked = file.bytes() <= (file.mandatory() ? MAX_MANDATORY_BYTES : AUTO_RECEIVE_BYTES);
    return offer.carrying(
        List.of(
            new Payload.File(
                file.name(),
                file.type(),
                file.bytes(),
                file.description(),
                unasked,
                file.hash(),
                "",
                null)));
  }

  void onPart(PeerMessage.FilePart part, InetSocketAddress from) {
    fetchOf(part.file(), from).ifPresent(fetch -> fetch.onPart(part));
  }

  void onWithdrawn(UUID file, InetSocketAddress from) {
    fetchOf(file, from)
        .ifPresent(fetch -> fetch.transfer.result.complete(Outcomes.refused(Refusal.UNKNOWN_FILE)));
  }

  @Override
  public Transfer send(Sds offer, Path source) {
    return shelf.share(sending.apply(offer), source);
  }

  @Override
  public Transfer sendAndKeep(Sds offer, Path source) {
    return send(offer, source);
  }

  @Override
  public Transfer stream(Sds offer, Path source, long bytesPerSecond) {
    return send(offer, source);
  }

  @Override
  public Transfer download(ReceivedSds offer, Path target) {
    FileFetch fetch = new FileFetch(air, disk, neighbours, offer, target);
    UUID id = offer.sds().messageId();
    CompletableFuture<Outcome> result = fetch.transfer.result;
    return fetch.transfer.start(
        () -> {
          makeRoom();
          if (fetches.size() >= MAX_FETCHES || fetches.putIfAbsent(id, fetch) != null) {
            result.completeExceptionally(
                new Problem(
                    "That file, or "
                        + MAX_FETCHES
                        + " others, are being downloaded already: try again later."));
            return result;
          }
          answer(offer, Disposition.FILE_ACCEPTED);
          result.whenComplete(
              (outcome, failure) -> {
                fetches.remove(id);
                if (Outcomes.ACCEPTED.equals(outcome)) {
                  answer(offer, Disposition.FILE_DOWNLOADED);
                }
              });
          return fetch.begin();
        });
  }

  @Override
  public CompletableFuture<Outcome> reject(ReceivedSds offer) {
    return air.call(() -> answer(offer, Disposition.FILE_REJECTED));
  }

  @Override
  public CompletableFuture<Outcome> defer(ReceivedSds offer) {
    return air.call(() -> answer(offer, Disposition.FILE_DEFERRED));
  }

  /** Nobody keeps such a list here. */
  @Override
  public CompletableFuture<List<ReceivedSds>> deferred() {
    return air.call(() -> CompletableFuture.completedFuture(List.of()));
  }

  @Override
  public CompletableFuture<Outcome> withdraw(Sds offer) {
    return air.call(
        () -> {
          shelf.withdraw(offer.messageId());
          return CompletableFuture.completedFuture(Outcomes.ACCEPTED);
        });
  }

  /** Only its sender has it. */
  @Override
  public CompletableFuture<Outcome> remove(ReceivedSds offer) {
    return air.call(
        () -> CompletableFuture.completedFuture(Outcomes.refused(Refusal.NOT_PERMITTED)));
  }

  /** Offers that nobody serves must not take every place. */
  private void makeRoom() {
    if (fetches.size() >= MAX_FETCHES) {
      fetches.values().stream()
          .map(fetch -> fetch.transfer)
          .filter(transfer -> transfer.state() == Transfer.State.WAITING)
          .findFirst()
          .ifPresent(
              stalled ->
                  stalled.result.completeExceptionally(
                      new Problem("Its sender did not answer: try again when they are in reach.")));
    }
  }

  private CompletableFuture<Outcome> answer(ReceivedSds offer, Disposition disposition) {
    return air.repeat(
        new PeerMessage.FileAnswer(air.rules.self(), offer.sds().messageId(), disposition),
        neighbours.sourcesOf(offer.from()));
  }

  private Optional<FileFetch> fetchOf(UUID file, InetSocketAddress from) {
    Optional<FileFetch> fetch =
        Optional.ofNullable(fetches.get(file)).filter(known -> known.isFrom(from));
    if (fetch.isEmpty()) {
      air.drop(Reach.Drop.REFUSED);
    }
    return fetch;
  }
}
