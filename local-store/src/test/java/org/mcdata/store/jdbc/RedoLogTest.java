package org.mcdata.store.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Problem;

/** A copy of the open files is what a killed process leaves. */
class RedoLogTest {
  private static final Schema SCHEMA = new Schema("db/test", 1);

  @TempDir Path folder;
  @TempDir Path crashed;

  @Test
  void everyKindOfValueComesBackAfterACrash() throws IOException {
    UUID id = UUID.randomUUID();
    Bytes octets = Bytes.of(new byte[] {0, -1});
    try (Database database = open(folder)) {
      database.write(
          sql ->
              sql.update(
                  "CREATE TABLE mixed (a VARCHAR, b BIGINT, c INTEGER, d BOOLEAN, e BYTEA, f UUID, g DOUBLE PRECISION, h VARCHAR)"));
      database.write(
          sql ->
              sql.update(
                  "INSERT INTO mixed VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                  "集合 🚒",
                  Long.MIN_VALUE,
                  -7,
                  true,
                  octets,
                  id,
                  0.25,
                  null));
      crash();
    }

    try (Database database = open(crashed)) {
      List<List<Object>> rows =
          database.read(
              sql ->
                  sql.list(
                      "SELECT * FROM mixed",
                      row ->
                          List.of(
                              row.text("a"),
                              row.number("b"),
                              row.integer("c"),
                              row.flag("d"),
                              row.bytes("e"),
                              row.uuid("f"),
                              row.text("g"),
                              row.isNull("h"))));
      assertThat(rows)
          .containsExactly(List.of("集合 🚒", Long.MIN_VALUE, -7, true, octets, id, "0.25", true));
    }
  }

  /** A kill leaves the system's cache, so only the JVM's own record shows a missing sync. */
  @Test
  void eachCommitIsSyncedBeforeItReturns(@TempDir Path scratch) throws IOException {
    Path events = scratch.resolve("syncs.jfr");
    try (Database database = withNotes();
        Recording syncs = new Recording()) {
      syncs.enable("jdk.FileForce").withoutThreshold();
      syncs.start();
      add(database, "first");
      add(database, "second");
      syncs.stop();
      syncs.dump(events);
    }

    assertThat(RecordingFile.readAllEvents(events))
        .extracting(sync -> sync.getString("path"))
        .filteredOn(folder.resolve("test.redo").toString()::equals)
        .hasSize(2);
  }

  @Test
  void eachCommitIsAppliedOnceAcrossLapsAndCommitsTooLargeForTheLog() throws IOException {
    try (Database database = withNotes()) {
      for (int commit = 1; commit <= 12; commit++) {
        add(database, "x".repeat(commit == 9 ? RedoLog.LAP_BYTES : RedoLog.LAP_BYTES / 3));
        crash();
        assertThat(notesAfterRecovery()).isEqualTo(commit);
      }
    }
    assertThat(folder.resolve("test.redo")).doesNotExist();
  }

  @Test
  void aCommitThatWasRolledBackIsNotRedone() throws IOException {
    try (Database database = withNotes()) {
      add(database, "kept");
      assertThatThrownBy(
              () ->
                  database.write(
                      sql -> {
                        sql.update("INSERT INTO note VALUES ('undone')");
                        throw new IllegalStateException("a fault");
                      }))
          .hasMessage("a fault");
      add(database, "kept too");
      crash();
    }
    assertThat(notesAfterRecovery()).isEqualTo(2);
  }

  @Test
  void aTornRecordIsDamageOnlyIfItsCommitWasConfirmed() throws IOException {
    byte[] confirmed;
    try (Database database = withNotes()) {
      add(database, "whole");
      confirmed = Files.readAllBytes(folder.resolve("test.lock"));
      add(database, "torn");
      crash();
    }
    byte[] log = Files.readAllBytes(crashed.resolve("test.redo"));
    log[log.length - 1] ^= 1;
    Files.write(crashed.resolve("test.redo"), log);

    assertThatThrownBy(() -> open(crashed))
        .isInstanceOf(Problem.class)
        .hasMessageContaining("damaged");
    assertThat(crashed.resolve("test.redo")).hasBinaryContent(log);

    Files.write(crashed.resolve("test.lock"), confirmed);
    assertThat(notesAfterRecovery()).isEqualTo(1);
  }

  @Test
  void anInspectionAndTheCopyBeforeAnUpgradeSeeWhatTheLogHeld() throws IOException {
    Schema first = new Schema("db/console", 1);
    try (Database database = Database.open(folder, "test", first)) {
      database.write(sql -> sql.update("CREATE TABLE note (text VARCHAR)"));
      add(database, "only in the log");
      crash();
      assertThat(Inspection.<Integer>of(crashed, "test", "stop it", RedoLogTest::notes))
          .isEqualTo(1);
      crash();
    }

    List<Integer> saved = new ArrayList<>();
    Database.open(
            crashed,
            "test",
            new Schema("db/console", 2),
            sql -> {
              saved.add(notes(sql));
              return crashed;
            })
        .close();
    assertThat(saved).containsExactly(1);
  }

  private Database withNotes() {
    Database database = open(folder);
    database.write(sql -> sql.update("CREATE TABLE note (text VARCHAR)"));
    return database;
  }

  private void crash() throws IOException {
    for (String name : List.of("test.mv.db", "test.redo", "test.lock")) {
      Files.copy(folder.resolve(name), crashed.resolve(name), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private int notesAfterRecovery() {
    try (Database database = open(crashed)) {
      return database.read(RedoLogTest::notes);
    }
  }

  private static int notes(Sql sql) {
    return sql.list("SELECT 1 FROM note", row -> true).size();
  }

  private static void add(Database database, String text) {
    database.write(sql -> sql.update("INSERT INTO note VALUES (?)", text));
  }

  private static Database open(Path in) {
    return Database.open(in, "test", SCHEMA);
  }
}
