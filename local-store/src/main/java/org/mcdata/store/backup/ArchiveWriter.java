package org.mcdata.store.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.net.stream.PrivateFiles;
import org.mcdata.engine.wire.Json;

/** Writes a backup under another name, which it drops unless {@link #finish} is reached. */
public final class ArchiveWriter implements AutoCloseable {
  private static final int BUFFER = 1 << 18;

  private final Path target;
  private final Path draft;
  private final long reserveBytes;
  private final Runnable checkpoint;
  private final FileChannel file;
  private final ZipOutputStream zip;

  /**
   * Begins the archive.
   *
   * @param reserveBytes what must stay free on the target's disk
   * @param checkpoint runs often, and ends the work by throwing
   */
  public ArchiveWriter(Path target, long reserveBytes, Runnable checkpoint) throws IOException {
    this.target = target;
    this.reserveBytes = reserveBytes;
    this.checkpoint = checkpoint;
    draft = PrivateFiles.draftOf(target);
    file = FileChannel.open(draft, StandardOpenOption.READ, StandardOpenOption.WRITE);
    zip = new ZipOutputStream(new BufferedOutputStream(new Guarded(), BUFFER));
    zip.setComment(Seal.BLANK);
  }

  public void begin(Manifest manifest) throws IOException {
    text(Manifest.ENTRY).write(Json.write(manifest).getBytes(UTF_8));
  }

  /** An entry that lasts until the next begins. Do not close it. */
  public OutputStream text(String name) throws IOException {
    return entry(name, Deflater.BEST_SPEED);
  }

  /** As {@link #text}, but not compressed: pictures and documents already are. */
  public OutputStream octets(String name) throws IOException {
    return entry(name, Deflater.NO_COMPRESSION);
  }

  public void copy(String name, Path source) throws IOException {
    try (InputStream in = Files.newInputStream(source)) {
      in.transferTo(octets(name));
    }
  }

  public boolean hasRoom(long bytes) {
    return draft.toFile().getUsableSpace() - bytes >= reserveBytes;
  }

  public void requireRoom(long bytes) {
    if (!hasRoom(bytes)) {
      throw new Problem(
          "The disk that holds "
              + draft.getParent()
              + " has no room for the backup"
              + (reserveBytes > 0 ? " beside its reserve" : "")
              + ": free some space, or choose a folder on another disk.");
    }
  }

  public void finish() throws IOException {
    zip.close();
    Seal.put(file, checkpoint);
    file.force(true);
    file.close();
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    PrivateFiles.sync(requireNonNull(draft.getParent()));
  }

  @Override
  public void close() throws IOException {
    file.close();
    Files.deleteIfExists(draft);
  }

  private OutputStream entry(String name, int level) throws IOException {
    checkpoint.run();
    zip.closeEntry();
    zip.setLevel(level);
    zip.putNextEntry(new ZipEntry(name));
    return zip;
  }

  private final class Guarded extends OutputStream {
    /** A commit's sync would otherwise wait behind gigabytes that are still in memory. */
    private static final int SYNC_BYTES = 8 << 20;

    private long unsynced;

    @Override
    public void write(int octet) throws IOException {
      write(new byte[] {(byte) octet}, 0, 1);
    }

    @Override
    public void write(byte[] octets, int from, int length) throws IOException {
      checkpoint.run();
      requireRoom(length);
      ByteBuffer rest = ByteBuffer.wrap(octets, from, length);
      while (rest.hasRemaining()) {
        file.write(rest);
      }
      unsynced += length;
      if (unsynced >= SYNC_BYTES) {
        file.force(false);
        unsynced = 0;
      }
    }
  }
}
