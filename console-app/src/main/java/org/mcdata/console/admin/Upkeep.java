package org.mcdata.console.admin;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Operations;
import org.mcdata.engine.model.operations.Backup;
import org.mcdata.engine.model.operations.Health;

/** The server's health, and the backups and bundles that are asked of it. */
final class Upkeep {
  private final Operations server;
  private final Executor screen;
  private final Consumer<String> tell;
  private final Fetched<Health> health;
  private final StringProperty progress = new SimpleStringProperty("");
  private final StringProperty outcome = new SimpleStringProperty("");

  Upkeep(Operations server, Executor screen, Consumer<String> tell) {
    this.server = server;
    this.screen = screen;
    this.tell = tell;
    health = new Fetched<>(server::health, screen);
  }

  Fetched<Health> health() {
    return health;
  }

  /** As last heard of, the gravest first. */
  ObservableValue<List<Health.Warning>> warnings() {
    return health.value().map(Health::warnings).orElse(List.of());
  }

  /** The gravest warning in a few words, and how many others there are. */
  ObservableValue<String> brief() {
    return warnings()
        .map(
            all ->
                all.isEmpty()
                    ? ""
                    : Words.of(
                        "admin.health.brief",
                        Words.of("admin.concern", all.get(0).concern()),
                        all.size() - 1));
  }

  /** What is under way, or empty. */
  ReadOnlyStringProperty progress() {
    return progress;
  }

  /** How the last thing that was asked for turned out. */
  ReadOnlyStringProperty outcome() {
    return outcome;
  }

  void backUp() {
    follow(
        Words.of("admin.backingUp"),
        server
            .backUp()
            .thenApply(made -> Words.of("admin.backedUp", made.name(), Words.size(made.bytes()))));
  }

  void save(Backup backup, Path target) {
    AtomicLong shown = new AtomicLong();
    LongConsumer arrived =
        bytes -> {
          long percent = 100 * bytes / Math.max(1, backup.bytes());
          if (shown.getAndSet(percent) != percent) {
            screen.execute(() -> progress.set(Words.of("admin.fetchingBackup", percent)));
          }
        };
    follow(
        Words.of("admin.fetchingBackup", 0),
        server
            .download(backup, target, arrived)
            .thenApply(saved -> Words.of("admin.backupSaved", saved)));
  }

  void saveBundle(Path target) {
    follow(
        Words.of("admin.bundling"),
        server.saveSupportBundle(target).thenApply(saved -> Words.of("admin.bundleSaved", saved)));
  }

  private void follow(String doing, CompletableFuture<String> work) {
    progress.set(doing);
    outcome.set("");
    work.whenCompleteAsync(
        (sentence, failure) -> {
          progress.set("");
          outcome.set(
              failure == null ? sentence : Words.of("admin.failed", Words.explain(failure)));
          tell.accept(outcome.get());
          health.load();
        },
        screen);
  }
}
