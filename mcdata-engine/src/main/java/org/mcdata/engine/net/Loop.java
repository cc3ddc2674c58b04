package org.mcdata.engine.net;

import io.netty.channel.EventLoop;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A Netty event loop as a {@link Scheduler}: sockets and the rules above them share its thread. */
public final class Loop implements Scheduler {
  private static final Logger LOG = LoggerFactory.getLogger(Loop.class);

  private final EventLoop events;

  private Loop(String name) {
    events =
        new MultiThreadIoEventLoopGroup(
                1, new DefaultThreadFactory(name, true), NioIoHandler.newFactory())
            .next();
  }

  public static Loop named(String threadName) {
    return new Loop(threadName);
  }

  /** For the packages below this one only. */
  public EventLoop events() {
    return events;
  }

  @Override
  public Instant instant() {
    return Instant.ofEpochMilli(System.currentTimeMillis());
  }

  /** Once the loop has stopped, a task is dropped: whatever it would have served is gone. */
  @Override
  public void execute(Runnable task) {
    try {
      events.execute(() -> guarded(task));
    } catch (RejectedExecutionException e) {
      LOG.debug("A task came after its loop stopped", e);
    }
  }

  @Override
  public Timer after(Duration delay, Runnable task) {
    if (events.isShuttingDown()) {
      return Timer.NONE;
    }
    Future<?> due = events.schedule(() -> guarded(task), delay.toMillis(), TimeUnit.MILLISECONDS);
    return () -> due.cancel(false);
  }

  /** Runs the work on the loop and waits for its result. Not for use from the loop itself. */
  public <T> T call(Supplier<T> work) {
    return events.submit(work::get).syncUninterruptibly().getNow();
  }

  /** Closes every socket on the loop, and waits for its thread to end. */
  public void stop() {
    events.parent().shutdownGracefully(0, 2, TimeUnit.SECONDS).awaitUninterruptibly();
  }

  private static void guarded(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException e) {
      LOG.error("A task failed", e);
    }
  }
}
