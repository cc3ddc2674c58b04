package org.mcdata.engine.server.content;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.net.stream.DiskFile;
import org.mcdata.engine.server.access.SipGate;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.site.FileConfig;
import org.mcdata.engine.wire.FileHash;
import org.slf4j.LoggerFactory;

/** The files that the server holds, and the room that there is for more. */
public final class Vault {
  private static final int MAX_FILES_PER_USER = 50_000;

  /** How long a file that nobody has offered is kept, at most. */
  private static final Duration UNOFFERED = Duration.ofDays(1);

  private static final Duration PROBE = Duration.ofSeconds(1);

  private final Core core;
  private final FileStore store;
  private final FileBodies bodies;
  private final Disk disk;
  private final Map<UUID, FileStore.StoredFile> files = new HashMap<>();
  private final Map<McDataId, Use> uses = new HashMap<>();
  private final Set<Deposit> deposits = new HashSet<>();
  private final List<Consumer<UUID>> removalListeners = new ArrayList<>();

  /** What the disk last said, less all that has been promised since and was still to be written. */
  private long room;

  private boolean probing;

  private record Use(long bytes, int files) {}

  /** Reads the store, and the disk. */
  public Vault(Core core, FileStore store, FileBodies bodies, Disk disk) {
    this.core = core;
    this.store = store;
    this.bodies = bodies;
    this.disk = disk;
    for (FileStore.StoredFile file : store.all()) {
      files.put(file.id(), file);
      use(file.owner(), file.size(), 1);
    }
    bodies.keepOnly(
        Stream.concat(files.keySet().stream(), store.allKept().stream())
            .collect(Collectors.toSet()));
    room = bodies.freeBytes();
    core.scheduler().every(PROBE, this::probe);
  }

  public Optional<FileStore.StoredFile> find(UUID id) {
    return Optional.ofNullable(files.get(id));
  }

  /** Throws {@link Refused} if that would pass the user's quota, or eat into the disk's reserve. */
  public void checkRoom(McDataId owner, long bytes) {
    Use use = uses.getOrDefault(owner, new Use(0, 0));
    Refused.unless(
        bytes <= config().quotaBytes() - use.bytes()
            && use.files() <= MAX_FILES_PER_USER
            && bytes <= room - config().reserveBytes(),
        Refusal.NO_ROOM);
    if (core.commits().isOutOfOrder()) {
      throw new Refused(SipGate.CANNOT_STORE);
    }
  }

  /** For what is small and is not a file, but must not eat into the reserve either. */
  public void checkReserve() {
    Refused.unless(room > config().reserveBytes(), Refusal.NO_ROOM);
  }

  /** Sets aside room for the expected size, and for more as it comes. */
  public Deposit begin(McDataId owner, long expected) {
    checkRoom(owner, expected);
    UUID id = UUID.randomUUID();
    Deposit deposit = new Deposit(this, id, owner, DiskFile.writing(disk, bodies.pathOf(id)));
    deposits.add(deposit);
    use(owner, 0, 1);
    deposit.claim(expected);
    return deposit;
  }

  /** Its body goes once the store has forgotten it, unless the message store keeps it. */
  public void remove(UUID id) {
    FileStore.StoredFile file = files.remove(id);
    if (file != null) {
      use(file.owner(), -file.size(), -1);
      removalListeners.forEach(listener -> listener.accept(id));
      core.commits()
          .write(
              () -> {
                store.remove(id);
                return store.isNeeded(id);
              },
              needed -> {
                if (!needed) {
                  discard(id);
                }
              });
    }
  }

  /** For a body that is neither listed nor kept any more. */
  public void discard(UUID id) {
    disk.threads().execute(() -> bodies.delete(id));
  }

  void expire(Predicate<UUID> isOffered) {
    Instant now = core.now();
    files.values().stream()
        .filter(file -> !file.expiresAt().isAfter(now) && !isOffered.test(file.id()))
        .map(FileStore.StoredFile::id)
        .toList()
        .forEach(this::remove);
  }

  DiskFile open(UUID id) {
    return DiskFile.reading(disk, bodies.pathOf(id), () -> bodies.fetch(id));
  }

  CompletableFuture<?> share(UUID id) {
    return disk.run(
            () -> {
              bodies.share(id);
              return true;
            })
        .exceptionally(
            failure -> {
              LoggerFactory.getLogger(Vault.class)
                  .warn("File {} could not be stored: {}", id, failure.toString());
              throw new Refused(SipGate.CANNOT_STORE);
            });
  }

  void onRemoval(Consumer<UUID> listener) {
    removalListeners.add(listener);
  }

  void claim(McDataId owner, long more) {
    checkRoom(owner, more);
    use(owner, more, 0);
    room -= more;
  }

  /**
   * The deposit is over. It gives back what it claimed, and a file that it became takes its own.
   */
  void settle(Deposit deposit, McDataId owner) {
    if (deposits.remove(deposit)) {
      use(owner, -deposit.claimed(), -1);
      room += deposit.unwritten();
    }
  }

  void keep(UUID id, McDataId owner, long size, FileHash hash, Runnable alsoStore, Runnable then) {
    Instant expiry = core.now().plus(Collections.min(List.of(UNOFFERED, config().availability())));
    FileStore.StoredFile file = new FileStore.StoredFile(id, owner, size, hash, expiry);
    files.put(id, file);
    use(owner, size, 1);
    core.commits()
        .write(
            () -> {
              store.add(file);
              alsoStore.run();
            },
            then);
  }

  private void use(McDataId owner, long bytes, int count) {
    uses.merge(
        owner,
        new Use(bytes, count),
        (before, change) ->
            new Use(before.bytes() + change.bytes(), before.files() + change.files()));
  }

  private void probe() {
    if (!probing) {
      probing = true;
      disk.run(bodies::freeBytes)
          .whenComplete(
              (free, failure) -> {
                probing = false;
                room =
                    failure == null
                        ? free - deposits.stream().mapToLong(Deposit::unwritten).sum()
                        : 0;
              });
    }
  }

  private FileConfig config() {
    return core.site().service().files();
  }
}
