package org.mcdata.console.app;

import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Drops the result of slow work if the user has moved on meanwhile. For the screen's thread. */
final class Steps {
  private int step;
  private @Nullable CompletableFuture<?> pending;

  void moveOn() {
    step++;
    if (pending != null) {
      pending.cancel(false);
      pending = null;
    }
  }

  /** For work that holds something open while it waits. */
  void cancelOnMoving(CompletableFuture<?> work) {
    pending = work;
  }

  /** True until the user next moves on. */
  BooleanSupplier stillHere() {
    int here = step;
    return () -> here == step;
  }

  <T> void onceDone(CompletableFuture<T> work, Consumer<Throwable> onFailure, Consumer<T> next) {
    BooleanSupplier wanted = stillHere();
    work.whenComplete(
        (value, failure) ->
            Platform.runLater(
                () -> {
                  if (!wanted.getAsBoolean()) {
                    return;
                  }
                  if (failure == null) {
                    next.accept(value);
                  } else {
                    onFailure.accept(failure);
                  }
                }));
  }
}
