package org.mcdata.engine.client.offnetwork;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Reach;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.net.stream.DiskFile;
import org.mcdata.engine.support.Recent;
import org.mcdata.engine.wire.FileHash;
import org.mcdata.engine.wire.binary.PeerMessage;

/**
 * The user's files on offer: tells each recipient who is in reach, and sends the parts asked for.
 */
final class FileShelf {
  private static final Duration REOFFER = Duration.ofSeconds(2);
  private static final int MAX_FILES = 100;

  /** Requests that are being read from the disk. Others are asked again. */
  private static final int MAX_SERVING = 16;

  private final Air air;
  private final Disk disk;
  private final Neighbours neighbours;
  private final Departures departures;
  private final Map<UUID, Shared> shared = new LinkedHashMap<>();
  private final Recent<UUID, Boolean> withdrawn = new Recent<>();
  private final Set<InetSocketAddress> serving = new HashSet<>();

  private record Shared(Sds offer, DiskFile file, PeerTransfer transfer, Set<McDataId> told) {
    long bytes() {
      return offer.file().orElseThrow().bytes();
    }
  }

  FileShelf(Air air, Disk disk, Neighbours neighbours, Departures departures) {
    this.air = air;
    this.disk = disk;
    this.neighbours = neighbours;
    this.departures = departures;
    neighbours.follow(this::offerAll);
  }

  void start() {
    air.every(REOFFER, this::offerAll);
  }

  Transfer share(Sds offer, Path source) {
    Payload.File described =
        offer.file().orElseThrow(() -> new IllegalArgumentException("the message offers no file"));
    PeerTransfer transfer = new PeerTransfer(air, source);
    DiskFile file = DiskFile.reading(disk, source);
    return transfer.start(
        () -> {
          transfer.guard(
              file.size()
                  .thenCompose(
                      size ->
                          measure(
                              offer.carrying(List.of(described.measured(size, ""))),
                              file,
                              transfer)));
          return transfer.result.whenComplete(
              (outcome, failure) -> {
                if (!Outcomes.ACCEPTED.equals(outcome)) {
                  withdraw(offer.messageId());
                  file.close();
                }
              });
        });
  }

  void withdraw(UUID id) {
    withdrawn.put(id, true);
    Shared gone = shared.remove(id);
    if (gone != null) {
      gone.file().close();
      gone.transfer().result.complete(Outcomes.refused(Refusal.CANCELLED));
    }
  }

  void onAnswer(PeerMessage.FileAnswer answer) {
    Optional<Shared> known = find(answer.file(), answer.recipient());
    if (known.isEmpty()) {
      air.drop(Reach.Drop.REFUSED);
      return;
    }
    known.get().told().add(answer.recipient());
    known.get().transfer().result.complete(Outcomes.ACCEPTED);
    if (answer.disposition().isOfFile()) {
      departures.pass(answer.recipient(), answer.file(), answer.disposition());
    }
  }

  /**
   * Only to a device that has said hello, so that a false source cannot aim a file at a stranger.
   */
  void onWanted(PeerMessage.PartsWanted wanted, InetSocketAddress from) {
    Optional<Shared> known = find(wanted.file(), wanted.recipient());
    if (known.isEmpty() && withdrawn.find(wanted.file()).isPresent()) {
      air.send(new PeerMessage.FileWithdrawn(wanted.file()), List.of(from));
    } else if (known.isEmpty() || !neighbours.sourcesOf(wanted.recipient()).contains(from)) {
      air.drop(Reach.Drop.REFUSED);
    } else if (serving.size() < MAX_SERVING && serving.add(from)) {
      CompletableFuture.allOf(
              wanted.parts().stream()
                  .map(number -> serve(known.get(), number, from))
                  .toArray(CompletableFuture<?>[]::new))
          .whenComplete(
              (sent, failure) -> {
                serving.remove(from);
                if (failure != null) {
                  withdraw(wanted.file());
                }
              });
    } else {
      air.drop(Reach.Drop.FLOOD);
    }
  }

  void close() {
    shared.values().forEach(each -> each.file().close());
    shared.clear();
  }

  private CompletableFuture<Boolean> measure(Sds sized, DiskFile file, PeerTransfer transfer) {
    Optional<Outcome> objection = air.rules.objectionTo(sized);
    if (objection.isPresent()) {
      return CompletableFuture.completedFuture(transfer.result.complete(objection.get()));
    }
    Payload.File described = sized.file().orElseThrow();
    return file.hash(FileHash.USUAL)
        .thenApply(
            hash -> {
              if (!transfer.result.isDone()) {
                Sds offer =
                    sized.carrying(List.of(described.measured(described.bytes(), hash.toString())));
                put(new Shared(offer, file, transfer, new HashSet<>()));
              }
              return true;
            });
  }

  private void put(Shared file) {
    Optional.ofNullable(shared.put(file.offer().messageId(), file))
        .ifPresent(earlier -> earlier.file().close());
    if (shared.size() > MAX_FILES) {
      withdraw(shared.keySet().iterator().next());
    }
    offerAll();
  }

  private void offerAll() {
    Set<McDataId> inReach = shared.isEmpty() ? Set.of() : neighbours.inReach();
    for (Shared file : shared.values()) {
      air.send(
          new PeerMessage.FileOffer(air.rules.self(), file.offer()),
          inReach.stream()
              .filter(
                  user -> air.rules.isAmong(user, file.offer().to()) && !file.told().contains(user))
              .flatMap(user -> neighbours.takersOf(user).stream())
              .toList());
    }
  }

  private CompletableFuture<Void> serve(Shared file, int number, InetSocketAddress to) {
    long offset = (long) number * PeerMessage.PART_BYTES;
    return file.file()
        .read(offset, (int) Math.max(0, Math.min(PeerMessage.PART_BYTES, file.bytes() - offset)))
        .thenAccept(
            data -> {
              air.send(
                  new PeerMessage.FilePart(file.offer().messageId(), number, data), List.of(to));
              file.transfer()
                  .show(Transfer.State.RUNNING, file.transfer().bytesDone() + data.size());
            });
  }

  private Optional<Shared> find(UUID id, McDataId recipient) {
    return Optional.ofNullable(shared.get(id))
        .filter(file -> air.rules.isAmong(recipient, file.offer().to()));
  }
}
