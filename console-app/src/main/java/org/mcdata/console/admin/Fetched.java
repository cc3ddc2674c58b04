package org.mcdata.console.admin;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Words;

/** What the server last answered to one question. For the screen's thread. */
final class Fetched<T> {
  private final Supplier<CompletableFuture<T>> question;
  private final Executor screen;
  private final ObjectProperty<T> value = new SimpleObjectProperty<>();
  private final StringProperty problem = new SimpleStringProperty("");
  private final List<CompletableFuture<@Nullable Void>> waiting = new ArrayList<>();
  private boolean asking;

  Fetched(Supplier<CompletableFuture<T>> question, Executor screen) {
    this.question = question;
    this.screen = screen;
  }

  /** Null until the first answer. A failure leaves it as it was. */
  ReadOnlyObjectProperty<T> value() {
    return value;
  }

  /** Why it may be out of date, or empty. */
  ReadOnlyStringProperty problem() {
    return problem;
  }

  /**
   * Completes when a question that was put after this call has been answered or has failed. One is
   * under way at a time, so a burst of calls costs two.
   */
  CompletableFuture<?> load() {
    CompletableFuture<@Nullable Void> done = new CompletableFuture<>();
    waiting.add(done);
    askIfFree();
    return done;
  }

  private void askIfFree() {
    if (asking || waiting.isEmpty()) {
      return;
    }
    asking = true;
    List<CompletableFuture<@Nullable Void>> served = List.copyOf(waiting);
    waiting.clear();
    question
        .get()
        .whenCompleteAsync(
            (answer, failure) -> {
              asking = false;
              problem.set(failure == null ? "" : Words.explain(failure));
              if (failure == null) {
                value.set(answer);
              }
              served.forEach(done -> done.complete(null));
              askIfFree();
            },
            screen);
  }
}
