package org.mcdata.engine.net.stream;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.support.Digests;
import org.mcdata.engine.wire.FileHash;

/** One file, whose operations run off the loop and in the order of the calls. */
public final class DiskFile implements Source, Sink {
  private static final int HASH_PIECE = 1 << 18;

  private static final Path NOWHERE = Path.of("/dev/null");

  /** Whether {@link #cache} works on this system. */
  public static final boolean CAN_CACHE = File.separatorChar == '/' && Files.isWritable(NOWHERE);

  private final Disk disk;
  private final Path path;
  private final Set<OpenOption> options;
  private final Preparation preparation;
  private CompletableFuture<?> last = CompletableFuture.completedFuture(true);

  // These are touched only by the operations.
  private @Nullable FileChannel channel;
  private boolean closed;

  /** Of the octets before {@link #hashed}, so that a file written in order is not read again. */
  private final MessageDigest running = Digests.named(FileHash.USUAL);

  private long hashed;

  /** What has to be done, off the loop, before the file can be opened. */
  public interface Preparation {
    void run() throws IOException;
  }

  /** A part of the file that can be read without waiting for the disk. */
  public record Stretch(FileChannel channel, long length) {}

  private DiskFile(Disk disk, Path path, Preparation preparation, Set<OpenOption> options) {
    this.preparation = preparation;
    this.disk = disk;
    this.path = path;
    this.options = options;
  }

  public static DiskFile reading(Disk disk, Path path) {
    return reading(disk, path, () -> {});
  }

  public static DiskFile reading(Disk disk, Path path, Preparation first) {
    return new DiskFile(disk, path, first, Set.of(StandardOpenOption.READ));
  }

  /** Keeps what the file has, and makes it if there is none. */
  public static DiskFile writing(Disk disk, Path path) {
    return new DiskFile(
        disk,
        path,
        () -> {},
        Set.of(StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE));
  }

  public CompletableFuture<Long> size() {
    return queue(() -> channel().size());
  }

  @Override
  public CompletableFuture<Bytes> read(long offset, int most) {
    return queue(
        () -> {
          ByteBuffer piece = ByteBuffer.allocate(most);
          channel().read(piece, offset);
          return Bytes.of(piece.array(), 0, piece.position());
        });
  }

  /** Has the system read it into its cache, by sending it nowhere, which copies nothing. */
  public CompletableFuture<Stretch> cache(long offset, long most) {
    return queue(
        () -> {
          try (FileChannel nowhere = FileChannel.open(NOWHERE, StandardOpenOption.WRITE)) {
            return new Stretch(channel(), channel().transferTo(offset, most, nowhere));
          }
        });
  }

  @Override
  public CompletableFuture<?> write(long offset, Bytes piece) {
    return queue(
        () -> {
          ByteBuffer rest = piece.asBuffer();
          while (rest.hasRemaining()) {
            channel().write(rest, offset + rest.position());
          }
          forgetHashFrom(offset);
          if (offset == hashed) {
            running.update(piece.asBuffer());
            hashed += piece.size();
          }
          return true;
        });
  }

  public CompletableFuture<?> truncate(long size) {
    return queue(
        () -> {
          forgetHashFrom(size);
          return channel().truncate(size);
        });
  }

  public CompletableFuture<FileHash> hash(String algorithm) {
    return queue(
        () -> {
          boolean usual = algorithm.equals(FileHash.USUAL);
          MessageDigest digest = usual ? running : Digests.named(algorithm);
          ByteBuffer piece = ByteBuffer.allocate(HASH_PIECE);
          for (long at = usual ? hashed : 0;
              channel().read(piece.clear(), at) > 0;
              at += piece.limit()) {
            digest.update(piece.flip());
          }
          FileHash hash = new FileHash(algorithm, Bytes.of(digest.digest()));
          forgetHashFrom(0);
          return hash;
        });
  }

  /** Completes once the file and its name would outlast a power cut. */
  public CompletableFuture<?> sync() {
    return queue(
        () -> {
          channel().force(true);
          return syncFolder();
        });
  }

  /** Closes it, and gives it its final name. */
  public CompletableFuture<?> moveTo(Path target) {
    return queue(
        () -> {
          channel().force(true);
          shut();
          Files.move(path, target, StandardCopyOption.REPLACE_EXISTING);
          return syncFolder();
        });
  }

  public CompletableFuture<?> close() {
    return queue(this::shut);
  }

  public CompletableFuture<?> delete() {
    return queue(() -> shut() && Files.deleteIfExists(path));
  }

  private <T> CompletableFuture<T> queue(Disk.Work<T> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    // Handing back is part of the step, so that results reach the loop in order.
    last =
        disk.after(last, work)
            .whenComplete(
                (value, failure) ->
                    disk.loop()
                        .execute(
                            () -> {
                              if (failure == null) {
                                result.complete(value);
                              } else {
                                result.completeExceptionally(failure);
                              }
                            }));
    return result;
  }

  private FileChannel channel() throws IOException {
    if (closed) {
      throw new ClosedChannelException();
    }
    if (channel == null) {
      preparation.run();
      channel = FileChannel.open(path, options);
    }
    return channel;
  }

  private boolean shut() throws IOException {
    closed = true;
    if (channel != null) {
      channel.close();
    }
    return true;
  }

  private void forgetHashFrom(long offset) {
    if (offset < hashed) {
      running.reset();
      hashed = 0;
    }
  }

  private boolean syncFolder() {
    return PrivateFiles.sync(requireNonNull(path.toAbsolutePath().getParent()));
  }
}
