package org.mcdata.engine.client.offnetwork;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Reach;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.net.stream.DiskFile;
import org.mcdata.engine.wire.FileHash;
import org.mcdata.engine.wire.binary.PeerMessage;

/**
 * Fetches one file in rounds: asks for some of the parts that it lacks, and asks again when the
 * last has come or the link has gone quiet. A round shrinks when most of it is lost.
 */
final class FileFetch {
  private static final Duration LEAST_QUIET = Duration.ofMillis(40);
  private static final Duration MOST_QUIET = Duration.ofSeconds(2);
  private static final int LEAST_ROUND = 4;

  final PeerTransfer transfer;
  private final Air air;
  private final Neighbours neighbours;
  private final ReceivedSds offer;
  private final Payload.File file;
  private final Path target;
  private final DiskFile part;
  private final int parts;
  private final BitSet here = new BitSet();
  private List<Integer> round = List.of();
  private int roundSize = PeerMessage.MAX_WANTED / 4;
  private int came;
  private long bytes;
  private Instant askedAt = Instant.EPOCH;
  private Duration quiet = LEAST_QUIET.multipliedBy(5);
  private Scheduler.Timer patience = Scheduler.Timer.NONE;
  private CompletableFuture<?> written = CompletableFuture.completedFuture(true);

  FileFetch(Air air, Disk disk, Neighbours neighbours, ReceivedSds offer, Path target) {
    this.air = air;
    this.neighbours = neighbours;
    this.offer = offer;
    this.target = target;
    file =
        offer
            .sds()
            .file()
            .orElseThrow(() -> new IllegalArgumentException("the message offers no file"));
    transfer = new PeerTransfer(air, target);
    part = DiskFile.writing(disk, target.resolveSibling(target.getFileName() + ".part"));
    parts = (int) ((file.bytes() + PeerMessage.PART_BYTES - 1) / PeerMessage.PART_BYTES);
  }

  /** Completes once it has ended and left nothing behind. */
  CompletableFuture<?> begin() {
    transfer.guard(part.truncate(0).thenRun(this::ask));
    return transfer
        .result
        .handle(
            (outcome, failure) -> Outcomes.ACCEPTED.equals(outcome) ? part.close() : part.delete())
        .thenCompose(tidied -> tidied);
  }

  boolean isFrom(InetSocketAddress address) {
    return neighbours.sourcesOf(offer.from()).contains(address);
  }

  void onPart(PeerMessage.FilePart arrived) {
    int number = arrived.number();
    long offset = (long) number * PeerMessage.PART_BYTES;
    if (here.get(number) || !round.contains(number)) {
      air.drop(Reach.Drop.REPEATED);
    } else if (arrived.data().size() != Math.min(PeerMessage.PART_BYTES, file.bytes() - offset)) {
      transfer.result.complete(Outcomes.refused(Refusal.WRONG_HASH));
    } else {
      if (came++ == 0) {
        quiet = bounded(Duration.between(askedAt, air.now()).multipliedBy(2));
      }
      here.set(number);
      bytes += arrived.data().size();
      transfer.show(Transfer.State.RUNNING, bytes);
      written = part.write(offset, arrived.data());
      transfer.guard(written);
      await(number == round.get(round.size() - 1) ? Duration.ZERO : quiet);
    }
  }

  private void ask() {
    if (transfer.result.isDone()) {
      return;
    }
    came = 0;
    askedAt = air.now();
    round =
        IntStream.iterate(
                here.nextClearBit(0),
                number -> number < parts,
                number -> here.nextClearBit(number + 1))
            .limit(roundSize)
            .boxed()
            .toList();
    if (round.isEmpty()) {
      transfer.guard(finish());
    } else {
      air.send(
          new PeerMessage.PartsWanted(air.rules.self(), offer.sds().messageId(), round),
          neighbours.sourcesOf(offer.from()));
      await(quiet);
    }
  }

  private void await(Duration time) {
    patience.cancel();
    patience = air.scheduler.after(time, this::endRound);
  }

  /** The next waits for the disk, which bounds what is in memory. */
  private void endRound() {
    if (came == 0) {
      quiet = bounded(quiet.multipliedBy(2));
      transfer.show(quiet.equals(MOST_QUIET) ? Transfer.State.WAITING : transfer.state(), bytes);
    } else {
      roundSize =
          2 * came < round.size()
              ? Math.max(LEAST_ROUND, roundSize / 2)
              : Math.min(PeerMessage.MAX_WANTED, 2 * roundSize);
    }
    round = List.of();
    written.thenRun(this::ask);
  }

  private CompletableFuture<Boolean> finish() {
    Optional<FileHash> expected = FileHash.parse(file.hash());
    return part.hash(expected.map(FileHash::algorithm).orElse(FileHash.USUAL))
        .thenCompose(
            hash ->
                expected.equals(Optional.of(hash)) && !transfer.result.isDone()
                    ? part.moveTo(target).thenApply(moved -> Outcomes.ACCEPTED)
                    : CompletableFuture.completedFuture(Outcomes.refused(Refusal.WRONG_HASH)))
        .thenApply(transfer.result::complete);
  }

  private static Duration bounded(Duration time) {
    return Collections.min(List.of(MOST_QUIET, Collections.max(List.of(LEAST_QUIET, time))));
  }
}
