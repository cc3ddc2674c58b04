package org.mcdata.engine.server.content;

import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.stream.DiskFile;
import org.mcdata.engine.net.stream.Sink;
import org.mcdata.engine.net.stream.Source;
import org.mcdata.engine.wire.FileHash;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A file on its way into the {@link Vault}. A full disk fails it with {@link Refused}. */
public final class Deposit implements Sink, Source {
  private static final Logger LOG = LoggerFactory.getLogger(Deposit.class);

  private final Vault vault;
  private final UUID id;
  private final McDataId owner;
  private final DiskFile file;
  private long claimed;
  private long written;
  private boolean kept;
  private @Nullable CompletableFuture<?> sealing;

  Deposit(Vault vault, UUID id, McDataId owner, DiskFile file) {
    this.vault = vault;
    this.id = id;
    this.owner = owner;
    this.file = file;
  }

  public UUID id() {
    return id;
  }

  @Override
  public CompletableFuture<?> write(long offset, Bytes piece) {
    long end = offset + piece.size();
    claim(end);
    return refusing(
        file.write(offset, piece)
            .thenRun(() -> written = Math.min(claimed, written + piece.size())));
  }

  @Override
  public CompletableFuture<Bytes> read(long offset, int most) {
    return file.read(offset, most);
  }

  /** Takes another file's contents, unless it is told to stop first. */
  CompletableFuture<Long> copy(FileStore.StoredFile other, BooleanSupplier stopped) {
    claim(other.size());
    DiskFile source = vault.open(other.id());
    CompletableFuture<Long> whole = new CompletableFuture<>();
    copyFrom(source, 0, stopped, whole);
    return whole.whenComplete((size, failure) -> source.close());
  }

  private void copyFrom(
      DiskFile source, long offset, BooleanSupplier stopped, CompletableFuture<Long> whole) {
    source
        .read(offset, MAX_UNWRITTEN)
        .thenCompose(
            piece -> {
              Refused.unless(!stopped.getAsBoolean(), Refusal.RELEASED);
              return write(offset, piece).thenApply(written -> piece.size());
            })
        .whenComplete(
            (length, failure) -> {
              if (failure != null) {
                whole.completeExceptionally(failure);
              } else if (length == 0) {
                whole.complete(offset);
              } else {
                copyFrom(source, offset + length, stopped, whole);
              }
            });
  }

  /** Gives its hash once it is safely on disk. */
  public CompletableFuture<FileHash> seal(long size) {
    CompletableFuture<FileHash> sealed =
        refusing(
                file.truncate(size)
                    .thenCompose(cut -> file.sync())
                    .thenCompose(synced -> file.hash(FileHash.USUAL)))
            .thenCompose(hash -> vault.share(id).thenApply(shared -> hash));
    sealing = sealed;
    return sealed;
  }

  /** Makes it a file, in one commit with the other work. */
  public void keep(long size, FileHash hash, Runnable alsoStore, Runnable then) {
    kept = true;
    vault.settle(this, owner);
    vault.keep(id, owner, size, hash, alsoStore, then);
  }

  /** Unless it was kept, nothing is left of it. */
  public void close() {
    vault.settle(this, owner);
    if (kept) {
      file.close();
    } else {
      file.delete();
      if (sealing != null) {
        sealing.whenComplete((hash, failure) -> vault.discard(id));
      }
    }
  }

  void claim(long upTo) {
    if (upTo > claimed) {
      vault.claim(owner, upTo - claimed);
      claimed = upTo;
    }
  }

  long claimed() {
    return claimed;
  }

  long unwritten() {
    return claimed - written;
  }

  private <T> CompletableFuture<T> refusing(CompletableFuture<T> work) {
    return work.exceptionally(
        failure -> {
          LOG.info("File {} could not be written: {}", id, failure.toString());
          throw new Refused(Refusal.NO_ROOM);
        });
  }
}
