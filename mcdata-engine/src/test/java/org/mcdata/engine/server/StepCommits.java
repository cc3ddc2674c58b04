package org.mcdata.engine.server;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.mcdata.engine.server.commit.Commits;
import org.mcdata.engine.server.commit.Writes;

/** A writer on the test's own thread, whose disk can be made to stall. */
final class StepCommits implements Commits {
  private final Executor rules;
  private final Deque<Runnable> unsynced = new ArrayDeque<>();
  private final List<Runnable> lastWords = new ArrayList<>();
  private boolean stalled;

  StepCommits(Executor rules) {
    this.rules = rules;
  }

  void setStalled(boolean isStalled) {
    stalled = isStalled;
    rules.execute(this::sync);
  }

  @Override
  public <T> void write(Supplier<T> work, Consumer<T> then) {
    unsynced.add(
        () -> {
          T result = work.get();
          rules.execute(() -> then.accept(result));
        });
    rules.execute(this::sync);
  }

  @Override
  public <T> void read(Supplier<T> work, Consumer<T> then) {
    write(work, then);
  }

  @Override
  public void writeSoon(Runnable work) {
    write(work, () -> {});
  }

  @Override
  public Writes urgent() {
    return this;
  }

  @Override
  public boolean isCongested() {
    return stalled && unsynced.size() > 400;
  }

  @Override
  public boolean isOutOfOrder() {
    return false;
  }

  @Override
  public Load load() {
    return new Load(unsynced.size(), 0, 0);
  }

  @Override
  public void onOutage(Runnable listener) {}

  @Override
  public void beforeClose(Runnable task) {
    lastWords.add(task);
  }

  void close() {
    lastWords.forEach(Runnable::run);
    sync();
  }

  private void sync() {
    while (!stalled && !unsynced.isEmpty()) {
      unsynced.remove().run();
    }
  }
}
