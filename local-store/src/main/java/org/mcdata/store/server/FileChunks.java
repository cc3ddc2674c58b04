package org.mcdata.store.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.mcdata.engine.model.Bytes;
import org.mcdata.store.jdbc.Sql;

/** The table of file bodies in PostgreSQL. Even an empty file has a part 0. */
record FileChunks(Sql sql) {
  private static final int PART_BYTES = 1 << 20;

  Set<UUID> ids() {
    return Set.copyOf(sql.list("SELECT id FROM file_chunk WHERE part = 0", row -> row.uuid("id")));
  }

  long bytes() {
    return sql.first(
            "SELECT COALESCE(SUM(LENGTH(octets)), 0) AS bytes FROM file_chunk",
            row -> row.number("bytes"))
        .orElseThrow();
  }

  /** False if the term is over. */
  boolean put(UUID id, InputStream body, long term) {
    try {
      byte[] octets;
      int part = 0;
      do {
        octets = body.readNBytes(PART_BYTES);
        if (sql.update(
                "INSERT INTO file_chunk SELECT ?, ?, ? FROM leadership WHERE term = ?",
                id,
                part++,
                octets,
                term)
            == 0) {
          return false;
        }
      } while (octets.length == PART_BYTES);
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Holds one part at a time. False if there is no such file. */
  boolean copy(UUID id, OutputStream out) {
    try {
      for (int part = 0; ; part++) {
        Optional<Bytes> octets =
            sql.first(
                "SELECT octets FROM file_chunk WHERE id = ? AND part = ?",
                row -> row.bytes("octets"),
                id,
                part);
        if (octets.isEmpty()) {
          return part > 0;
        }
        out.write(octets.get().toArray());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Does nothing if the term is over. */
  void remove(UUID id, long term) {
    sql.update(
        "DELETE FROM file_chunk WHERE id = ? AND (SELECT term FROM leadership) = ?", id, term);
  }
}
