package org.mcdata.engine.server.commit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Problem;

class GroupCommitterTest {
  private final List<String> log = new CopyOnWriteArrayList<>();
  private final List<UUID> batches = new CopyOnWriteArrayList<>();
  private volatile Runnable beforeSync = () -> {};

  private final GroupCommitter commits =
      new GroupCommitter(
          new Transactions() {
            @Override
            public void commit(UUID batchId, Runnable work) {
              batches.add(batchId);
              work.run();
              beforeSync.run();
              log.add("sync");
            }

            @Override
            public void read(Runnable work) {
              work.run();
            }
          },
          Runnable::run);

  @AfterEach
  void close() {
    commits.close();
  }

  @Test
  void whatGathersDuringACommitSharesTheNextAndIsConfirmedAfterItsSync() {
    CompletableFuture<Void> disk = stallAtFirstWrite();
    write("b");
    write("c");

    disk.complete(null);

    await()
        .untilAsserted(
            () ->
                assertThat(log)
                    .containsExactly(
                        "write a", "sync", "done a", "write b", "write c", "sync", "done b",
                        "done c"));
  }

  @Test
  void aFailedBatchIsRetriedUnderTheSameIdAndConfirmedOnlyThen() {
    beforeSync =
        () -> {
          throw new Problem("The disk is full.");
        };
    commits.onOutage(() -> log.add("outage"));
    write("a");
    await().until(() -> commits.isOutOfOrder() && log.contains("outage"));
    assertThat(log).doesNotContain("done a");

    beforeSync = () -> {};

    await().until(() -> !commits.isOutOfOrder());
    assertThat(log).containsOnlyOnce("done a");
    assertThat(Set.copyOf(batches)).hasSize(1);
  }

  @Test
  void urgentWorkOvertakesABacklogAndDoesNotWaitForItToBeWritten() {
    CompletableFuture<Void> disk = stallAtFirstWrite();
    IntStream.range(0, 100).forEach(n -> write("ordinary " + n));
    commits.urgent().write(() -> log.add("write alert"), added -> log.add("done alert"));

    disk.complete(null);

    await().until(() -> log.contains("done ordinary 99"));
    assertThat(log)
        .containsSubsequence("write alert", "write ordinary 0", "done alert", "write ordinary 99");
  }

  @Test
  void aFaultyJobFailsAlone() {
    CompletableFuture<Void> disk = stallAtFirstWrite();
    commits.write(() -> Integer.parseInt("faulty"), result -> log.add("done faulty"));
    write("b");

    disk.complete(null);

    await().until(() -> log.contains("done b"));
    assertThat(log).doesNotContain("done faulty");
  }

  @Test
  void closingWritesWhatCouldHaveWaited() {
    commits.writeSoon(() -> log.add("write lazy"));

    commits.close();

    assertThat(log).containsExactly("write lazy", "sync");
  }

  private CompletableFuture<Void> stallAtFirstWrite() {
    CompletableFuture<Void> disk = new CompletableFuture<>();
    beforeSync = disk::join;
    write("a");
    await().until(() -> log.contains("write a"));
    return disk;
  }

  private void write(String name) {
    commits.write(() -> log.add("write " + name), added -> log.add("done " + name));
  }
}
