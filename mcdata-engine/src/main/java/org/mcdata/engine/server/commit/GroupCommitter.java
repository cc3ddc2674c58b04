package org.mcdata.engine.server.commit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.mcdata.engine.model.Problem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Commits all that has gathered while the last commit ran, so that a sync is shared under load.
 *
 * <p>While the storage is out of order the work is kept and tried again each second. The rules'
 * memory therefore never has to be rolled back: the disk only lags behind it.
 */
public final class GroupCommitter implements Commits, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(GroupCommitter.class);

  /** Small, because an emergency waits for the commit that is running. */
  private static final int MAX_BATCH = 500;

  private static final int MAX_BESIDE_URGENT = 20;
  private static final int MAX_BACKLOG = 20_000;

  /**
   * A sync costs as much as several jobs, so a busy writer lets them gather. An emergency ends the
   * wait.
   */
  private static final long PACE_NANOS = TimeUnit.MILLISECONDS.toNanos(8);

  private static final int BUSY_FROM = 4;
  private static final long SOON_MILLIS = 50;
  private static final long RETRY_MILLIS = 1_000;
  private static final long TIDY_MILLIS = 1_000;

  /** Upkeep gets no more than one part in this many of the writer's time. */
  private static final int TIDY_SHARE = 10;

  private final Transactions transactions;
  private final Executor rules;
  private final ScheduledThreadPoolExecutor writer =
      new ScheduledThreadPoolExecutor(1, task -> new Thread(task, "mcdata-writer"));
  private final BlockingQueue<Job<?>> waiting = new LinkedBlockingQueue<>();
  private final BlockingQueue<Job<?>> urgent = new LinkedBlockingQueue<>();
  private final AtomicBoolean dueNow = new AtomicBoolean();
  private final AtomicBoolean dueSoon = new AtomicBoolean();
  private final Deque<Batch> unfinished = new ArrayDeque<>();
  private final List<Runnable> outageListeners = new CopyOnWriteArrayList<>();
  private final Queue<Runnable> lastWords = new ConcurrentLinkedQueue<>();
  private volatile boolean outOfOrder;
  private long nextCommitAt = System.nanoTime();
  private final AtomicLong commits = new AtomicLong();
  private final AtomicLong commitNanos = new AtomicLong();

  private record Batch(UUID id, List<Job<?>> jobs) {}

  private static final class Job<T> {
    private final boolean writes;
    private final Supplier<T> work;
    private final Consumer<T> then;
    private Runnable followUp = () -> {};

    Job(boolean writes, Supplier<T> work, Consumer<T> then) {
      this.writes = writes;
      this.work = work;
      this.then = then;
    }

    void run() {
      T result = work.get();
      followUp = () -> then.accept(result);
    }
  }

  public GroupCommitter(Transactions transactions, Executor rules) {
    this.transactions = transactions;
    this.rules = rules;
    writer.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    writer.setRejectedExecutionHandler(
        (task, stopped) -> LOG.debug("Work came after the writer stopped"));
    writer.schedule(this::tidy, TIDY_MILLIS, TimeUnit.MILLISECONDS);
  }

  @Override
  public <T> void write(Supplier<T> work, Consumer<T> then) {
    submit(waiting, new Job<>(true, work, then), dueNow, 0);
  }

  @Override
  public <T> void read(Supplier<T> work, Consumer<T> then) {
    submit(waiting, new Job<>(false, work, then), dueNow, 0);
  }

  @Override
  public Writes urgent() {
    return new Writes() {
      @Override
      public <T> void write(Supplier<T> work, Consumer<T> then) {
        submit(urgent, new Job<>(true, work, then), dueNow, 0);
      }

      @Override
      public <T> void read(Supplier<T> work, Consumer<T> then) {
        submit(urgent, new Job<>(false, work, then), dueNow, 0);
      }
    };
  }

  @Override
  public void writeSoon(Runnable work) {
    Supplier<Boolean> step =
        () -> {
          work.run();
          return true;
        };
    submit(waiting, new Job<>(true, step, done -> {}), dueSoon, SOON_MILLIS);
  }

  @Override
  public boolean isCongested() {
    return waiting.size() > MAX_BACKLOG;
  }

  @Override
  public boolean isOutOfOrder() {
    return outOfOrder;
  }

  @Override
  public Load load() {
    return new Load(waiting.size() + urgent.size(), commits.get(), commitNanos.get());
  }

  @Override
  public void onOutage(Runnable listener) {
    outageListeners.add(listener);
  }

  @Override
  public void beforeClose(Runnable task) {
    lastWords.add(task);
  }

  /** Writes what is left. The thread is never interrupted, because that would close an H2 file. */
  @Override
  public void close() {
    while (!lastWords.isEmpty()) {
      lastWords.remove().run();
    }
    CompletableFuture<Void> flushed = CompletableFuture.runAsync(this::drain, writer);
    if (!writer.isShutdown()) {
      flushed.join();
      writer.shutdown();
    }
  }

  private void submit(Queue<Job<?>> queue, Job<?> job, AtomicBoolean due, long delayMillis) {
    queue.add(job);
    if (due.compareAndSet(false, true)) {
      writer.schedule(
          () -> {
            due.set(false);
            if (!outOfOrder) {
              drain();
            }
          },
          delayMillis,
          TimeUnit.MILLISECONDS);
    }
  }

  private void drain() {
    try {
      while (!unfinished.isEmpty() || gather()) {
        runFirst();
      }
      if (outOfOrder) {
        LOG.warn("The storage works again");
        outOfOrder = false;
      }
    } catch (Problem problem) {
      if (!outOfOrder) {
        LOG.error(problem.getMessage(), problem);
        outOfOrder = true;
        outageListeners.forEach(rules::execute);
      }
      writer.schedule(this::drain, RETRY_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  private void tidy() {
    long began = System.nanoTime();
    try {
      if (!outOfOrder && urgent.isEmpty() && waiting.isEmpty()) {
        transactions.tidy();
      }
    } catch (RuntimeException e) {
      LOG.warn("The storage could not be tidied: {}", e.getMessage());
    }
    long took = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
    writer.schedule(this::tidy, Math.max(TIDY_MILLIS, TIDY_SHARE * took), TimeUnit.MILLISECONDS);
  }

  private boolean gather() {
    List<Job<?>> jobs = new ArrayList<>();
    awaitPace().ifPresent(jobs::add);
    urgent.drainTo(jobs, MAX_BATCH);
    waiting.drainTo(jobs, jobs.isEmpty() ? MAX_BATCH : MAX_BESIDE_URGENT);
    return !jobs.isEmpty() && unfinished.add(new Batch(UUID.randomUUID(), jobs));
  }

  /** Gives the urgent job that cut the wait short. */
  private Optional<Job<?>> awaitPace() {
    try {
      return Optional.ofNullable(
          urgent.poll(nextCommitAt - System.nanoTime(), TimeUnit.NANOSECONDS));
    } catch (InterruptedException e) {
      throw new IllegalStateException("the writer is never interrupted", e);
    }
  }

  private void runFirst() {
    Batch batch = unfinished.element();
    Runnable work = () -> batch.jobs().forEach(Job::run);
    try {
      if (batch.jobs().stream().anyMatch(job -> job.writes)) {
        long began = System.nanoTime();
        transactions.commit(batch.id(), work);
        commitNanos.addAndGet(System.nanoTime() - began);
        commits.incrementAndGet();
        boolean busy = batch.jobs().size() >= BUSY_FROM && waiting.size() < MAX_BATCH;
        nextCommitAt = busy ? began + PACE_NANOS : began;
      } else {
        transactions.read(work);
      }
      batch.jobs().forEach(job -> rules.execute(job.followUp));
    } catch (Problem problem) {
      throw problem;
    } catch (RuntimeException | StackOverflowError fault) {
      if (batch.jobs().size() == 1) {
        LOG.error("A piece of work could not be stored, and was not confirmed to anyone", fault);
      } else {
        // One faulty job must not take the others with it.
        batch.jobs().forEach(job -> unfinished.add(new Batch(UUID.randomUUID(), List.of(job))));
      }
    }
    unfinished.remove();
  }
}
