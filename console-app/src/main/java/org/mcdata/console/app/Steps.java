package org.mcdata.console.app;

import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.application.Platform;

/** Drops the result of slow work if the user has moved on meanwhile. For the screen's thread. */
final class Steps {
  private int step;

  void moveOn() {
    step++;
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
