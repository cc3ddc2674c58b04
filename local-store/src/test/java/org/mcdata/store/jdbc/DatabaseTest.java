package org.mcdata.store.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.model.Problem;

class DatabaseTest {
  private static final Schema SCHEMA = new Schema("db/test", 1);

  @TempDir Path folder;

  @Test
  void aFolderInUseIsRefusedUntilItIsFree() {
    Database first = open();
    assertThatThrownBy(this::open).isInstanceOf(Problem.class).hasMessageContaining("in use");

    first.close();

    open().close();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100, 5_000, 9_000})
  void aFileThatWasCutShortIsReportedAndLeftAsItIs(int length) throws IOException {
    open().close();
    Path file = folder.resolve("test.mv.db");
    byte[] cut = Arrays.copyOf(Files.readAllBytes(file), length);
    Files.write(file, cut);

    assertThatThrownBy(this::open)
        .isInstanceOf(Problem.class)
        .hasMessageContainingAll("damaged", "backup");
    assertThat(file).hasBinaryContent(cut);
  }

  @Test
  void aFileThatLacksCommitsIsReportedEvenThoughItOpens() throws IOException {
    open().close();
    Path file = folder.resolve("test.mv.db");
    byte[] older = Files.readAllBytes(file);
    open().close();
    Files.write(file, older);

    assertThatThrownBy(this::open).isInstanceOf(Problem.class).hasMessageContaining("damaged");
    Files.delete(folder.resolve("test.lock"));
    open().close();
  }

  /** H2 reuses space only after a delay. */
  @Test
  void aCrashLosesNoCommitThatWentIntoReusedSpace(@TempDir Path crashed) throws IOException {
    try (Database database = open()) {
      database.write(sql -> sql.update("SET RETENTION_TIME 0"));
      database.write(sql -> sql.update("CREATE TABLE note (id INTEGER PRIMARY KEY, text VARCHAR)"));
      for (int commit = 1; commit <= 30; commit++) {
        String text = "x".repeat(commit * 7_919 % 9_000);
        database.write(sql -> sql.update("MERGE INTO note KEY (id) VALUES (1, ?)", text));
        if (commit % 3 == 0) {
          database.write(sql -> sql.update("CHECKPOINT"));
        }
        crashInto(crashed);
        try (Database recovered = Database.open(crashed, "test", SCHEMA)) {
          Optional<Integer> kept =
              recovered.read(
                  sql -> sql.first("SELECT text FROM note", row -> row.text("text").length()));
          assertThat(kept).contains(text.length());
        }
      }
    }
  }

  @Test
  void compactingGivesBackTheSpaceOfDeletedRowsAndACrashAfterAnyStepLosesNothing(
      @TempDir Path crashed) throws IOException {
    Path file = folder.resolve("test.mv.db");
    try (Database database = open()) {
      database.write(sql -> sql.update("CREATE TABLE note (id INTEGER PRIMARY KEY, text VARCHAR)"));
      for (int commit = 0; commit < 40; commit++) {
        int from = commit * 100;
        database.write(
            sql ->
                sql.update(
                    "INSERT INTO note SELECT x, RAWTOHEX(SECURE_RAND(2500)) FROM SYSTEM_RANGE(?, ?)",
                    from,
                    from + 99));
      }
      database.write(sql -> sql.update("CHECKPOINT"));
      database.write(sql -> sql.update("DELETE FROM note WHERE MOD(id, 20) > 0"));
      database.write(sql -> sql.update("SET RETENTION_TIME 0"));
      long before = Files.size(file);

      for (int step = 0; step < 12; step++) {
        database.compact();
        crashInto(crashed);
        try (Database recovered = Database.open(crashed, "test", SCHEMA)) {
          assertThat(
                  recovered.<List<String>>read(
                      sql -> sql.list("SELECT text FROM note", row -> row.text("text"))))
              .hasSize(200);
        }
      }

      assertThat(Files.size(file)).isLessThan(before / 2);
    }
  }

  @Test
  void aMigrationLeavesACopyOfWhatWasThere() throws IOException {
    Database.open(folder, "console", new Schema("db/console", 1)).close();
    byte[] before = Files.readAllBytes(folder.resolve("console.mv.db"));

    Database.open(folder, "console", new Schema("db/console", 2)).close();

    assertThat(folder.resolve("console-before-upgrade-1.mv.db")).hasBinaryContent(before);
  }

  @Test
  void dataFromANewerVersionIsRefusedUntouched() throws IOException {
    open().close();
    byte[] before = Files.readAllBytes(folder.resolve("test.mv.db"));

    assertThatThrownBy(() -> Database.open(folder, "test", new Schema("db/test", 0)))
        .isInstanceOf(Problem.class)
        .hasMessageContaining("newer version");
    assertThat(folder.resolve("test.mv.db")).hasBinaryContent(before);
  }

  /** A copy of the open files is what a killed process leaves. */
  private void crashInto(Path crashed) throws IOException {
    for (String name : List.of("test.mv.db", "test.redo")) {
      Files.copy(folder.resolve(name), crashed.resolve(name), StandardCopyOption.REPLACE_EXISTING);
    }
    Files.deleteIfExists(crashed.resolve("test.lock"));
  }

  private Database open() {
    return Database.open(folder, "test", SCHEMA);
  }
}
