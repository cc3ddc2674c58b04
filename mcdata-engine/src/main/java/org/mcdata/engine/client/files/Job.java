package org.mcdata.engine.client.files;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.support.Futures;
import org.mcdata.engine.wire.MalformedException;

/**
 * A transfer, which tries again with back-off until it has an outcome. It runs on the client's
 * loop.
 */
abstract class Job implements Transfer {
  private static final Duration FIRST_WAIT = Duration.ofMillis(500);
  private static final int MAX_DOUBLINGS = 6;

  protected final FileTools tools;
  protected final CompletableFuture<Outcome> result = new CompletableFuture<>();
  private final CompletableFuture<Outcome> told = new CompletableFuture<>();
  private final Path path;
  private volatile State state = State.WAITING;
  private volatile long done;
  private Runnable interrupt = () -> {};
  private int failures;

  Job(FileTools tools, Path path) {
    this.tools = tools;
    this.path = path;
  }

  protected abstract void begin();

  /**
   * It has its outcome, or with null has failed. The future that this gives precedes the program's.
   */
  protected abstract CompletableFuture<?> cleanUp(@Nullable Outcome outcome);

  final Transfer start() {
    tools
        .calls()
        .onLoop(
            () -> {
              Runnable untrack = tools.calls().onEnd(result::completeExceptionally);
              begin();
              return result
                  .handle(
                      (outcome, failure) -> {
                        untrack.run();
                        interrupt.run();
                        return cleanUp(outcome).handle((cleaned, ignored) -> true);
                      })
                  .thenCompose(cleaned -> cleaned)
                  .thenCompose(cleaned -> result);
            })
        .whenComplete(
            (outcome, failure) -> {
              state = State.ENDED;
              if (failure == null) {
                told.complete(outcome);
              } else {
                told.completeExceptionally(failure);
              }
            });
    return this;
  }

  @Override
  public final CompletableFuture<Outcome> outcome() {
    return told.copy();
  }

  @Override
  public final State state() {
    return state;
  }

  @Override
  public final long bytesDone() {
    return done;
  }

  @Override
  public final void cancel() {
    tools.loop().execute(() -> result.complete(Outcomes.refused(Refusal.CANCELLED)));
  }

  protected final void show(State now, long bytes) {
    if (!result.isDone()) {
      state = now;
      done = bytes;
    }
  }

  protected final int failures() {
    return failures;
  }

  /** What stops the step that is now running. */
  protected final void onInterrupt(Runnable stop) {
    interrupt = stop;
    if (result.isDone()) {
      stop.run();
    }
  }

  /** Runs the step once the link is up, and again later if it fails for want of the link. */
  protected final void whenUp(Function<Session, CompletableFuture<?>> step) {
    tools
        .calls()
        .whenUp()
        .thenCompose(
            session ->
                result.isDone()
                    ? result.thenApply(over -> true)
                    : step.apply(session).thenApply(over -> true))
        .exceptionally(
            failure -> {
              Throwable cause = Futures.unwrap(failure);
              if (cause instanceof LinkFailure
                  || cause instanceof IOException
                  || cause instanceof TimeoutException) {
                retry(() -> whenUp(step));
              } else {
                fail(cause);
              }
              return false;
            });
  }

  protected final void retry(Runnable again) {
    if (!result.isDone()) {
      show(State.WAITING, done);
      onInterrupt(
          tools
                  .loop()
                  .after(FIRST_WAIT.multipliedBy(1L << Math.min(failures++, MAX_DOUBLINGS)), again)
              ::cancel);
    }
  }

  protected final boolean fail(Throwable failure) {
    Throwable cause = Futures.unwrap(failure);
    if (cause instanceof Refused refused) {
      return result.complete(Outcomes.of(refused.response()));
    }
    if (cause instanceof MalformedException) {
      return result.complete(
          new Outcome.Refused(Refusal.OTHER, String.valueOf(cause.getMessage())));
    }
    return result.completeExceptionally(
        cause instanceof UncheckedIOException disk
            ? new Problem(
                "The file "
                    + path
                    + " could not be used ("
                    + describe(disk.getCause())
                    + "): check it, and the room on its disk.",
                disk)
            : cause);
  }

  private static String describe(@Nullable IOException cause) {
    if (cause instanceof FileSystemException failure) {
      return requireNonNullElse(
          failure.getReason(),
          cause instanceof NoSuchFileException ? "it or its folder is not there" : "no access");
    }
    return cause == null ? "" : String.valueOf(cause.getMessage());
  }
}
