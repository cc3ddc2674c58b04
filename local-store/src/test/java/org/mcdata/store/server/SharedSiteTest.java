package org.mcdata.store.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.server.content.FileBodies;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.site.EntryKind;
import org.mcdata.engine.server.site.SiteStore;
import org.mcdata.store.fixture.TestPostgres;
import org.mcdata.store.postgres.DatabaseAway;
import org.mcdata.store.postgres.Postgres;

class SharedSiteTest {
  private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  @TempDir Path home;
  private Postgres postgres;
  private Path first;
  private Path second;
  private ServerDatabase leader;

  @BeforeEach
  void lead() throws IOException {
    postgres = Home.POSTGRESQL.postgresOf(home);
    first = Files.createDirectory(home.resolve("first"));
    second = Files.createDirectory(home.resolve("second"));
    Files.writeString(first.resolve("tls.pem"), "the first's certificate");
    leader = SharedSite.alone(postgres, first);
    leader.commit(
        UUID.randomUUID(),
        () ->
            leader
                .site()
                .put(
                    new SiteStore.StoredEntry(
                        EntryKind.USER, "medic", "{}", Bytes.EMPTY, Bytes.EMPTY)));
    Files.copy(first.resolve("server.key"), second.resolve("server.key"));
  }

  @AfterEach
  void close() {
    leader.close();
  }

  @Test
  void aSuccessorHasTheFilesAndTheCertificateWithOnlyTheKey() throws IOException {
    byte[] octets = new byte[(2 << 20) + 1];
    new Random(1).nextBytes(octets);
    UUID plan = share(leader, octets);
    UUID empty = share(leader, new byte[0]);
    UUID unlisted = share(leader, octets);
    UUID purged = share(leader, octets);
    leader.fileBodies().delete(purged);
    Files.writeString(second.resolve("tls.pem"), "one of its own");

    try (SharedSite standby = new SharedSite(postgres, second)) {
      assertThat(standby.tryToLead()).isEmpty();
      assertThat(second.resolve("tls.pem")).hasContent("the first's certificate");
      leader.close();
      try (ServerDatabase successor = takeOver(standby)) {
        FileBodies bodies = successor.fileBodies();
        bodies.keepOnly(Set.of(plan, empty, purged));
        bodies.fetch(plan);
        bodies.fetch(empty);

        assertThat(successor.term()).contains(2L);
        assertThat(bodies.pathOf(plan)).hasBinaryContent(octets);
        assertThat(bodies.pathOf(empty)).isEmptyFile();
        assertThatThrownBy(() -> bodies.fetch(unlisted)).isInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(() -> bodies.fetch(purged)).isInstanceOf(NoSuchFileException.class);
      }
    }
  }

  @Test
  void aLeaderThatLosesItsLockInMidCommitNeitherFinishesThatNorChangesAnythingLater()
      throws IOException {
    try (SharedSite standby = new SharedSite(postgres, second)) {
      List<ServerDatabase> successors = new ArrayList<>();
      Runnable overtaken =
          () -> {
            leader.journal().append(entry("stale"));
            await()
                .atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(20))
                .until(
                    () -> {
                      TestPostgres.get()
                          .run(
                              "SELECT pg_terminate_backend(pid, 1000) FROM pg_stat_activity WHERE application_name = 'mcdata lock'");
                      standby.tryToLead().ifPresent(successors::add);
                      return !successors.isEmpty();
                    });
          };
      assertThatThrownBy(() -> leader.commit(UUID.randomUUID(), overtaken))
          .isInstanceOf(Problem.class);
      UUID plan;
      try (ServerDatabase successor = successors.get(0)) {
        successor.commit(UUID.randomUUID(), () -> successor.journal().append(entry("new")));
        plan = share(successor, new byte[] {1});
      }

      // The lock is free now, so only the term stands in its way.
      assertThat(leader.termOver()).succeedsWithin(PATIENCE);
      assertThatThrownBy(
              () -> leader.commit(UUID.randomUUID(), () -> leader.journal().append(entry("later"))))
          .hasMessageContaining("taken over");
      assertThatThrownBy(() -> share(leader, new byte[] {2})).hasMessageContaining("taken over");
      leader.fileBodies().delete(plan);
      leader.fileBodies().keepOnly(Set.of());

      assertThat(postgres.<Set<UUID>>snapshot(sql -> new FileChunks(sql).ids()))
          .containsExactly(plan);
      assertThat(subjects()).containsExactly("new");
    }
  }

  @Test
  void anOutageIsAProblemThatPassesInTheSameTerm() throws IOException {
    UUID batch = UUID.randomUUID();
    Runnable commit = () -> leader.commit(batch, () -> leader.journal().append(entry("kept")));

    TestPostgres.get()
        .whileDown(() -> assertThatThrownBy(commit::run).isInstanceOf(DatabaseAway.class));

    await().atMost(PATIENCE).ignoreException(DatabaseAway.class).untilAsserted(commit::run);
    assertThat(subjects()).containsExactly("kept");
    assertThat(leader.termOver()).isNotDone();
  }

  @Test
  void aDatabaseThatReturnsWithoutTheLastCommitEndsTheTerm() {
    postgres.visit(sql -> sql.update("UPDATE last_batch SET id = ?", UUID.randomUUID()));
    TestPostgres.get()
        .run(
            "SELECT pg_terminate_backend(pid, 1000) FROM pg_stat_activity WHERE application_name = 'mcdata writer'");

    assertThatThrownBy(() -> leader.read(() -> leader.journal().head()))
        .isInstanceOf(DatabaseAway.class);
    assertThatThrownBy(
            () -> leader.commit(UUID.randomUUID(), () -> leader.journal().append(entry("astray"))))
        .hasMessageContaining("without its latest commits");

    assertThat(leader.termOver()).isDone();
    assertThat(subjects()).isEmpty();
  }

  @Test
  void anIndexIsKeptUnlessAnotherLeaderHasForgottenDeletions() throws IOException {
    Path segment =
        Files.createFile(Files.createDirectory(first.resolve("index")).resolve("segments_1"));
    leader.close();
    SharedSite.alone(postgres, second).close();
    SharedSite.alone(postgres, first).close();
    assertThat(segment).exists();

    SharedSite.alone(postgres, second).close();
    postgres.visit(sql -> sql.update("UPDATE store_state SET horizon = 9"));
    SharedSite.alone(postgres, first).close();
    assertThat(segment).doesNotExist();
  }

  @Test
  void whatWouldSpoilATakeOverOrSplitTheSiteIsRefusedAtOnce() throws IOException {
    assertThatThrownBy(() -> SharedSite.alone(postgres, second))
        .hasMessageContaining("running server leads");
    assertThatThrownBy(() -> SharedSite.alone(postgres, first))
        .hasMessageContaining("folder of its own");
    assertThatThrownBy(() -> SharedSite.alone(postgres, home.resolve("third")))
        .hasMessageContaining("copy server/server.key");
    Files.write(second.resolve("server.key"), new byte[32]);
    assertThatThrownBy(() -> SharedSite.alone(postgres, second))
        .hasMessageContaining("not that of the site");
    assertThatThrownBy(() -> ServerDatabase.open(first))
        .hasMessageContaining("give its --database");
    Files.createFile(second.resolve("server.mv.db"));
    assertThatThrownBy(() -> SharedSite.alone(postgres, second))
        .hasMessageContaining("embedded database");

    Postgres taken = Home.POSTGRESQL.postgresOf(second);
    taken.visit(sql -> sql.update("CREATE TABLE payroll (id INTEGER)"));
    assertThatThrownBy(() -> SharedSite.alone(taken, home.resolve("third")))
        .hasMessageContaining("another program's tables");
  }

  @Test
  void noFailureRepeatsAPassword() {
    String right = TestPostgres.get().urlFor(home);
    for (String url :
        List.of(
            right + "-hush",
            right + "%hush",
            right.replace("/postgres?", "/none?") + "&sslpassword=hush",
            right.replace("//", "//mcdata:hush@"),
            right.replace("?", ";password=hush?"),
            right.replace("postgresql", "h2"))) {
      Throwable failure = catchThrowable(() -> SharedSite.existsIn(Postgres.at(url, null)));
      assertThat(failure).isExactlyInstanceOf(Problem.class);
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      assertThat(trace.toString()).doesNotContain("hush", "hu\"", TestPostgres.PASSWORD);
    }
    assertThat(
            SharedSite.existsIn(
                Postgres.at(right.replaceFirst("&password=.*", ""), TestPostgres.PASSWORD)))
        .isTrue();
  }

  private List<String> subjects() {
    return postgres.snapshot(
        sql -> sql.list("SELECT subject FROM journal", row -> row.text("subject")));
  }

  private static ServerDatabase takeOver(SharedSite standby) {
    return await().atMost(PATIENCE).until(standby::tryToLead, Optional::isPresent).orElseThrow();
  }

  private static UUID share(ServerDatabase database, byte[] octets) throws IOException {
    UUID id = UUID.randomUUID();
    Path path = database.fileBodies().pathOf(id);
    Files.createDirectories(path.getParent());
    Files.write(path, octets);
    database.fileBodies().share(id);
    return id;
  }

  private static JournalEntry entry(String subject) {
    return new JournalEntry(NOON, null, JournalEntry.Action.LEFT, subject, "");
  }
}
