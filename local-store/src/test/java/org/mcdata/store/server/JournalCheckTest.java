package org.mcdata.store.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.server.journal.ChainLink;
import org.mcdata.engine.server.journal.Journal;
import org.mcdata.engine.server.journal.JournalAudit;
import org.mcdata.engine.server.journal.JournalAudit.Broken;
import org.mcdata.engine.server.journal.JournalAudit.Flaw;
import org.mcdata.engine.server.journal.JournalAudit.Whole;
import org.mcdata.engine.server.journal.JournalEntry;

@ParameterizedClass
@EnumSource(Home.class)
class JournalCheckTest {
  private static final int LINES = 1_005;
  private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");

  @TempDir static Path homes;
  private static Path original;
  private static Journal.Head early;
  private static Journal.Head head;

  @Parameter Home home;
  @TempDir Path folder;

  @BeforeParameterizedClassInvocation
  static void write(Home home) {
    original = homes.resolve(home.name());
    try (ServerDatabase database = home.open(original)) {
      database.commit(
          UUID.randomUUID(),
          () -> {
            IntStream.rangeClosed(1, LINES)
                .forEach(number -> database.journal().append(entry(number)));
            early = new Journal.Head(3, database.journal().after(2, 1).get(0).hash());
            head = database.journal().head();
          });
    }
  }

  @Test
  void theEncodingIsFixedAndKeepsFieldsApart() {
    assertThat(new ChainLink(1, 5, null, "LEFT", "é", "").hash(Journal.Head.EMPTY.hash()))
        .isEqualTo("985561134d8b07718758703b965364b2fe10b7cfd1701ad31018c5d2fe73783a");
    assertThat(
            Stream.of(
                new ChainLink(1, 5, null, "A", "bc", ""),
                new ChainLink(1, 5, "", "A", "bc", ""),
                new ChainLink(1, 5, "", "A", "b", "c")))
        .map(link -> link.hash(""))
        .doesNotHaveDuplicates();
  }

  @Test
  void anUntouchedJournalIsWholeAndStaysUntouched() throws IOException {
    Map<Path, Bytes> before = contentsOf(original);

    assertThat(JournalCheck.of(original, home.postgresOf(original), early.hash()))
        .isEqualTo(new Whole(head, OptionalLong.of(3)));

    assertThat(head.number()).isEqualTo(LINES);
    assertThat(contentsOf(original)).isEqualTo(before);
    assertThatThrownBy(() -> check(null))
        .hasMessageMatching("There is no (server's database|site) in .*");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          UPDATE journal SET reason = 'nothing' WHERE line = 7                               | 7    | ALTERED
          UPDATE journal SET action = 'NO_SUCH', actor = 'x' WHERE line = 1002               | 1002 | ALTERED
          UPDATE journal SET at_millis = at_millis + 1 WHERE line = 1005                     | 1005 | ALTERED
          UPDATE journal SET line = line - 15 WHERE line IN (7, 8); UPDATE journal SET line = -line WHERE line < 0                           | 7    | ALTERED
          DELETE FROM journal WHERE line = 1                                                 | 1    | MISSING
          DELETE FROM journal WHERE line = 1005                                              | 1005 | MISSING
          DELETE FROM journal WHERE line = 9; UPDATE journal SET line = 1 - line WHERE line > 9; UPDATE journal SET line = -line WHERE line < 0 | 9 | ALTERED
          INSERT INTO journal VALUES (1006, 0, NULL, 'LEFT', '', '', '')                     | 1006 | ADDED
          INSERT INTO journal VALUES (0, 0, NULL, 'LEFT', '', '', '')                        | 0    | ADDED
          DELETE FROM journal; DELETE FROM journal_head                                      | 1    | HEAD_MISSING
          """)
  void namesTheFirstBadLine(String edit, long line, Flaw flaw) throws Exception {
    tamper(edit);
    assertThat(check(null)).isEqualTo(new Broken(line, flaw));
  }

  @Test
  void goingOnDoesNotHideALostEnd() throws Exception {
    tamper("DELETE FROM journal WHERE line = " + LINES);
    try (ServerDatabase database = home.open(folder)) {
      database.commit(UUID.randomUUID(), () -> database.journal().append(entry(0)));
    }
    assertThat(check(null)).isEqualTo(new Broken(LINES, Flaw.MISSING));
  }

  @Test
  void onlyAKeptHeadShowsThatTheHeadWasMovedBack() throws Exception {
    tamper(
        "DELETE FROM journal WHERE line > 3; UPDATE journal_head SET line = 3, hash = '"
            + early.hash()
            + "'");
    assertThat(check(head.hash())).isEqualTo(new Whole(early, OptionalLong.empty()));
  }

  private JournalAudit.Verdict check(String kept) {
    return JournalCheck.of(folder, home.postgresOf(folder), kept);
  }

  private void tamper(String edit) throws Exception {
    String copy = "";
    if (home == Home.H2) {
      Files.copy(original.resolve("server.mv.db"), folder.resolve("server.mv.db"));
    } else {
      home.open(folder).close();
      String from =
          home.postgresOf(original)
              .snapshot(
                  sql ->
                      sql.first("SELECT current_schema AS name", row -> row.text("name"))
                          .orElseThrow());
      copy =
          "INSERT INTO journal TABLE %1$s.journal; DELETE FROM journal_head; INSERT INTO journal_head TABLE %1$s.journal_head;"
              .formatted(from);
    }
    try (Connection connection = home.connect(folder);
        Statement statement = connection.createStatement()) {
      statement.execute(copy + edit);
    }
  }

  private static Map<Path, Bytes> contentsOf(Path folder) throws IOException {
    Map<Path, Bytes> contents = new HashMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        contents.put(file, Bytes.of(Files.readAllBytes(file)));
      }
    }
    return contents;
  }

  private static JournalEntry entry(int number) {
    return new JournalEntry(
        NOON.plusNanos(number * 1_000_001L),
        number % 2 == 0 ? null : McDataId.of("control", "fire.example"),
        JournalEntry.Action.ALARM_NOTED,
        "alarm " + number,
        "Café \uD83D\uDE92");
  }
}
