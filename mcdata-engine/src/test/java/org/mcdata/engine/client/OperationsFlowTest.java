package org.mcdata.engine.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.operations.Backup;
import org.mcdata.engine.model.operations.JournalFilter;
import org.mcdata.engine.model.operations.JournalPage;
import org.mcdata.engine.server.TestSite;

class OperationsFlowTest extends LoopbackTest {
  @Test
  void aSecondBackupWaitsForTheFirstWhileMessagesGoOnAndBothCanBeFetched() {
    start(new TestSite());
    Operations operations = crew("admin").client.operations();
    CompletableFuture<Boolean> mayEnd = new CompletableFuture<>();
    storage.dataFolder().duringBackup = mayEnd::join;

    CompletableFuture<Backup> first = operations.backUp();
    eventually(() -> assertThat(operations.health().join().backups().running()).isNotNull());
    CompletableFuture<Backup> second = operations.backUp();
    assertThat(crew("engine").say(TestSite.toUser("medic"), "meanwhile").join())
        .isEqualTo(ACCEPTED);
    mayEnd.complete(true);

    assertThat(second.join().at()).isAfter(first.join().at());
    assertThat(operations.download(first.join(), folder.resolve("b.zip"), bytes -> {}).join())
        .hasContent("a backup");
    JournalFilter backups =
        new JournalFilter(null, null, TestSite.id("admin"), Set.of("backed_up"), "MCDATA-manual");
    assertThat(operations.journal(backups, JournalPage.NEWEST, 10).join().lines())
        .map(line -> line.entry().subject())
        .containsExactly(second.join().name(), first.join().name());
  }

  @Test
  void whatFailsSaysWhyAndLeavesNoFile() {
    start(new TestSite());
    Operations operations = crew("admin").client.operations();
    storage.dataFolder().duringBackup =
        () -> {
          throw new Problem("The share is gone: mount it.");
        };

    assertThatThrownBy(operations.backUp()::join)
        .hasRootCauseMessage("The share is gone: mount it.");
    assertThatThrownBy(operations.saveSupportBundle(folder.resolve("none/s.zip"))::join)
        .hasMessageContaining("cannot be written");
    assertThatThrownBy(
            crew("control").client.operations().saveSupportBundle(folder.resolve("s.zip"))::join)
        .hasMessageContaining("refused");
    assertThat(folder.toFile().list()).containsExactly("key");
  }
}
