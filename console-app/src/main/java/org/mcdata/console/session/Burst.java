package org.mcdata.console.session;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;

/** Runs its listeners once after each burst of changes. It is for the screen's thread only. */
final class Burst {
  private final Executor screen;
  private final List<Runnable> listeners = new ArrayList<>();
  private boolean due;

  Burst(Executor screen) {
    this.screen = screen;
  }

  void onEnd(Runnable listener) {
    listeners.add(listener);
  }

  void changed() {
    if (!due) {
      due = true;
      screen.execute(
          () -> {
            due = false;
            listeners.forEach(Runnable::run);
          });
    }
  }
}
