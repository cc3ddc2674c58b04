package org.mcdata.store.jdbc;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import org.mcdata.engine.net.stream.PrivateFiles;

/**
 * The commits since H2 last wrote its file. A sync of H2's own rewrites every page from a changed
 * row up to the root, which costs tens of kilobytes however small the commit; this costs the
 * commit's own size.
 *
 * <p>A record is a CRC-32C of the rest, the length of its changes, the commit's number, and the
 * changes. After a checkpoint the file is overwritten from its start, so that a sync need not
 * record a new size. What remains of the lap before has numbers that do not follow.
 */
final class RedoLog implements AutoCloseable {
  /** A checkpoint takes time in proportion, and an emergency may have to wait for one. */
  static final int LAP_BYTES = 2 << 20;

  private static final int HEAD_BYTES = 16;
  private static final int LENGTH_AT = 4;
  private static final int NUMBER_AT = 8;

  private final FileChannel file;
  private long end;

  /** Discards what the file holds. */
  RedoLog(Path path) throws IOException {
    file = FileChannel.open(path, CREATE, WRITE, StandardOpenOption.TRUNCATE_EXISTING);
    PrivateFiles.sync(requireNonNull(path.getParent()));
  }

  /** The whole commits that follow this one without a gap. */
  static List<List<Change>> after(long commit, Path path) throws IOException {
    List<List<Change>> commits = new ArrayList<>();
    ByteBuffer rest = ByteBuffer.wrap(Files.exists(path) ? Files.readAllBytes(path) : new byte[0]);
    for (; beginsWithRecord(rest); rest = rest.slice()) {
      long number = rest.getLong(NUMBER_AT);
      byte[] changes = new byte[rest.getInt(LENGTH_AT)];
      rest.position(HEAD_BYTES).get(changes);
      if (number == commit + commits.size() + 1) {
        commits.add(Change.decode(changes));
      }
    }
    return commits;
  }

  /** Returns once it is synced. */
  void append(long commit, byte[] changes) throws IOException {
    ByteBuffer record = ByteBuffer.allocate(HEAD_BYTES + changes.length);
    record.putInt(0).putInt(changes.length).putLong(commit).put(changes).flip();
    record.putInt(0, checksum(record, changes.length));
    while (record.hasRemaining()) {
      end += file.write(record, end);
    }
    file.force(false);
  }

  boolean isEmpty() {
    return end == 0;
  }

  boolean isFull() {
    return end >= LAP_BYTES;
  }

  /** Once the database's own file has all of it. */
  void rewind() {
    end = 0;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static boolean beginsWithRecord(ByteBuffer octets) {
    int length = octets.remaining() < HEAD_BYTES ? -1 : octets.getInt(LENGTH_AT);
    return length >= 0
        && length <= octets.remaining() - HEAD_BYTES
        && octets.getInt(0) == checksum(octets, length);
  }

  private static int checksum(ByteBuffer record, int length) {
    CRC32C crc = new CRC32C();
    crc.update(record.slice(LENGTH_AT, HEAD_BYTES - LENGTH_AT + length));
    return (int) crc.getValue();
  }
}
