package org.mcdata.store.server;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mcdata.engine.model.operations.Health;
import org.mcdata.engine.server.content.FileBodies;
import org.mcdata.engine.server.operations.DataFolder;
import org.mcdata.store.jdbc.Sql;
import org.mcdata.store.jdbc.Transactor;
import org.mcdata.store.postgres.Leadership;
import org.mcdata.store.postgres.Postgres;

/** The storage of the server that leads a site in PostgreSQL. */
final class SharedTerm implements Transactor, DataFolder {
  private static final Duration MEASURE_EVERY = Duration.ofMinutes(1);

  private final Postgres postgres;
  private final Leadership leadership;
  private final Path folder;
  private final Runnable afterClose;
  private long nextMeasure = System.nanoTime();
  private volatile long databaseBytes;

  SharedTerm(Postgres postgres, Leadership leadership, Path folder, Runnable afterClose) {
    this.postgres = postgres;
    this.leadership = leadership;
    this.folder = folder;
    this.afterClose = afterClose;
  }

  Leadership leadership() {
    return leadership;
  }

  Path folder() {
    return folder;
  }

  FileBodies bodies() {
    return new SharedBodies(postgres, leadership.term(), folder.resolve(ServerBackup.FILES));
  }

  @Override
  public <T> T read(Function<Sql, T> work) {
    return leadership.read(work);
  }

  @Override
  public void write(Consumer<Sql> work) {
    leadership.write(work);
  }

  /** PostgreSQL vacuums by itself. Its size is noted now, since health must not wait for it. */
  @Override
  public void compact() {
    if (System.nanoTime() - nextMeasure >= 0) {
      nextMeasure = System.nanoTime() + MEASURE_EVERY.toNanos();
      databaseBytes = read(sql -> new SharedTables(postgres, sql).bytes());
    }
  }

  @Override
  public Path path() {
    return requireNonNull(folder.getParent());
  }

  @Override
  public boolean isDisposable() {
    return false;
  }

  @Override
  public Health.Disk disk(long reserveBytes) {
    return new Health.Disk(
        folder.toFile().getUsableSpace(),
        folder.toFile().getTotalSpace(),
        reserveBytes,
        databaseBytes);
  }

  @Override
  public int backUp(Path target, long reserveBytes, Runnable checkpoint) {
    return new ServerBackup(folder, checkpoint).write(postgres::snapshot, target, reserveBytes);
  }

  @Override
  public void close() {
    leadership.close();
    afterClose.run();
  }
}
