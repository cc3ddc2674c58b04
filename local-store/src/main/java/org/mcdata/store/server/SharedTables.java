package org.mcdata.store.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.server.certificate.CertificateKeeper;
import org.mcdata.engine.server.keys.KeyFile;
import org.mcdata.engine.server.keys.ServerKeys;
import org.mcdata.store.jdbc.Sql;
import org.mcdata.store.jdbc.Table;
import org.mcdata.store.postgres.Postgres;

/**
 * What only a site in PostgreSQL has. The servers need it before any of them leads, so no migration
 * makes it, and no backup holds its rows.
 */
record SharedTables(Postgres postgres, Sql sql) {
  private static final String CERTIFICATE = "certificate";
  private static final long INSTALLING = 0x4D434400;

  /**
   * Refuses a schema that another program uses, since a backup or a restore takes all its tables.
   */
  boolean install() {
    sql.list("SELECT pg_advisory_xact_lock(?)", row -> true, INSTALLING);
    List<String> tables = tables();
    if (tables.contains("leadership")) {
      return false;
    } else if (!tables.isEmpty()) {
      throw new Problem(
          "The database "
              + postgres
              + " has another program's tables: give an empty one, or an empty schema with currentSchema=NAME.");
    } else if (sql.first("SELECT 1 WHERE current_setting('server_encoding') = 'UTF8'", row -> true)
        .isEmpty()) {
      throw new Problem(
          "The database "
              + postgres
              + " cannot hold every script: create it with ENCODING 'UTF8'.");
    }
    sql.update(
        "CREATE TABLE leadership (site UUID NOT NULL, term BIGINT NOT NULL, restoring BOOLEAN NOT NULL, key_check BYTEA, certificate BYTEA)");
    sql.update("INSERT INTO leadership VALUES (?, 0, FALSE)", UUID.randomUUID());
    sql.update(
        "CREATE TABLE file_chunk (id UUID, part INTEGER, octets BYTEA NOT NULL, PRIMARY KEY (id, part))");
    // Pictures and documents are compressed already.
    sql.update("ALTER TABLE file_chunk ALTER octets SET STORAGE EXTERNAL");
    return true;
  }

  /** Tells this site from any other, and from itself before a restore. */
  UUID site() {
    return sql.first("SELECT site FROM leadership", row -> row.uuid("site")).orElseThrow();
  }

  boolean hasSite() {
    return tables().contains("site_entry")
        && sql.first("SELECT 1 FROM site_entry LIMIT 1", row -> true).isPresent();
  }

  boolean isRestoring() {
    return sql.first("SELECT 1 FROM leadership WHERE restoring", row -> true).isPresent();
  }

  void refuseUnfinishedRestore() {
    if (isRestoring()) {
      throw new Problem(
          "A restore into " + postgres + " has not finished: wait for it, or run it again.");
    }
  }

  /** Leaves no site. */
  void clear(boolean restoring) {
    tables().stream()
        .filter(
            table ->
                !Table.OF_THE_DATABASE.contains(table) || table.equals("flyway_schema_history"))
        .forEach(table -> sql.update("DROP TABLE " + Table.quoted(table) + " CASCADE"));
    sql.update("TRUNCATE file_chunk");
    sql.update(
        "UPDATE leadership SET site = ?, restoring = ?, key_check = NULL, certificate = NULL",
        UUID.randomUUID(),
        restoring);
  }

  void finishRestore() {
    sql.update("UPDATE leadership SET restoring = FALSE");
  }

  /** For a database with no site yet, which takes the key in this folder, or a new one. */
  void adoptKey(Path folder) {
    Bytes check = checkOf(KeyFile.load(folder.resolve(ServerBackup.KEY), true));
    sql.update(
        "UPDATE leadership SET key_check = ?, certificate = NULL WHERE key_check IS DISTINCT FROM ?",
        check,
        check);
  }

  /** Empty while the first leader has yet to choose it. */
  Optional<ServerKeys> requireKey(Path folder) {
    Path file = folder.resolve(ServerBackup.KEY);
    String remedy =
        ": copy server/server.key there from the data folder of the site's first server.";
    return sql.first(
            "SELECT key_check FROM leadership WHERE key_check IS NOT NULL",
            row -> row.bytes("key_check"))
        .map(
            check -> {
              if (Files.notExists(file)) {
                throw new Problem(
                    "The site in " + postgres + " needs its key file at " + file + remedy);
              }
              ServerKeys keys = KeyFile.load(file, false);
              if (!check.equals(checkOf(keys))) {
                throw new Problem(
                    "The key file " + file + " is not that of the site in " + postgres + remedy);
              }
              return keys;
            });
  }

  /** Consoles pin one certificate, so the first that a server has made becomes every server's. */
  void shareCertificate(ServerKeys keys, Path folder) {
    Path file = folder.resolve(CertificateKeeper.OWN_FILE);
    try {
      byte[] own = Files.exists(file) ? Files.readAllBytes(file) : null;
      if (own != null) {
        sql.update(
            "UPDATE leadership SET certificate = ? WHERE certificate IS NULL",
            keys.sealSecret(CERTIFICATE, own));
      }
      Optional<byte[]> shared =
          sql.first(
              "SELECT certificate FROM leadership WHERE certificate IS NOT NULL",
              row -> keys.openSecret(CERTIFICATE, row.bytes(CERTIFICATE)));
      if (shared.isPresent() && !Arrays.equals(shared.get(), own)) {
        KeyFile.writeForOwner(file, shared.get());
      }
    } catch (IOException e) {
      throw new Problem(
          file + " cannot be read or written: check its permissions, and that the disk has room.",
          e);
    }
  }

  long bytes() {
    return sql.first(
            "SELECT SUM(pg_total_relation_size(oid)) AS bytes FROM pg_class WHERE relkind = 'r' AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema)",
            row -> row.number("bytes"))
        .orElseThrow();
  }

  private List<String> tables() {
    return sql.list(
        "SELECT tablename FROM pg_tables WHERE schemaname = current_schema",
        row -> row.text("tablename"));
  }

  private static Bytes checkOf(ServerKeys keys) {
    return keys.fingerprint("the key of this site");
  }
}
