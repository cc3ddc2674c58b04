package org.mcdata.engine.client.offnetwork;

import com.nimbusds.oauth2.sdk.id.State;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Refusal;

/** What the program sees of a file on its way between two devices. */
final class PeerTransfer implements Transfer {
  /** Completed on the loop, by the work or by the program's cancelling. */
  final CompletableFuture<Outcome> result = new CompletableFuture<>();

  private final Air air;
  private final Path path;
  private final CompletableFuture<Outcome> told = new CompletableFuture<>();
  private volatile State state = State.WAITING;
  private volatile long done;

  PeerTransfer(Air air, Path path) {
    this.air = air;
    this.path = path;
  }

  /** The work begins on the loop, and gives what the program's outcome has to wait for. */
  Transfer start(Supplier<CompletableFuture<?>> work) {
    CompletableFuture<CompletableFuture<?>> tidying = new CompletableFuture<>();
    air.call(
            () -> {
              tidying.complete(work.get());
              return result;
            })
        .whenComplete(
            (outcome, failure) ->
                tidying
                    .getNow(CompletableFuture.completedFuture(true))
                    .whenCompleteAsync((tidy, ignored) -> tell(outcome, failure), air.callbacks));
    return this;
  }

  void show(State now, long bytes) {
    state = now;
    done = bytes;
  }

  /** Ends it with a {@link Problem} if the disk fails. */
  void guard(CompletableFuture<?> diskWork) {
    diskWork.exceptionally(
        failure -> {
          result.completeExceptionally(
              new Problem(
                  "The file " + path + " could not be used: check it, and the room on its disk.",
                  failure));
          return null;
        });
  }

  @Override
  public CompletableFuture<Outcome> outcome() {
    return told.copy();
  }

  @Override
  public State state() {
    return told.isDone() ? State.ENDED : state;
  }

  @Override
  public long bytesDone() {
    return done;
  }

  @Override
  public void cancel() {
    air.scheduler.execute(() -> result.complete(Outcomes.refused(Refusal.CANCELLED)));
  }

  private void tell(@Nullable Outcome outcome, @Nullable Throwable failure) {
    if (failure == null) {
      told.complete(outcome);
    } else {
      told.completeExceptionally(failure);
    }
  }
}
