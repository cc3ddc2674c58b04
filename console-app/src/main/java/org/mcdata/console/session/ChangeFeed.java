package org.mcdata.console.session;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.store.console.ConsoleStore;
import org.mcdata.store.console.StoredMessage;

/**
 * Tells the screen what has changed in the store, by reading it back a few times a second however
 * many changes there were. The screen thus shows only what is stored. Any thread may use it.
 */
final class ChangeFeed {
  private static final Duration BATCH = Duration.ofMillis(50);

  /** The screen's time for its other work, between one set of changes and the next. */
  private static final Duration REST = Duration.ofMillis(150);

  private record Identity(McDataId sender, UUID messageId) {}

  private final StoreWorker worker;
  private final LiveState state;
  private final Set<Target> conversations = new LinkedHashSet<>();
  private final Set<Identity> messages = new LinkedHashSet<>();
  private boolean scheduled;
  private boolean arrived;

  ChangeFeed(StoreWorker worker, LiveState state) {
    this.worker = worker;
    this.state = state;
  }

  synchronized void changed(Target conversation) {
    conversations.add(conversation);
    schedule();
  }

  synchronized void changed(McDataId sender, UUID messageId) {
    messages.add(new Identity(sender, messageId));
    schedule();
  }

  /** A message has come that the user has yet to read. */
  synchronized void arrived() {
    arrived = true;
    schedule();
  }

  private synchronized void schedule() {
    if (!scheduled) {
      scheduled = true;
      worker.after(BATCH, this::refresh);
    }
  }

  /** The next waits until the screen has taken this one, so they cannot pile up before an alarm. */
  private void refresh() {
    worker.read(
        this::readBack,
        changes -> {
          worker.after(REST, this::rested);
          state.apply(changes);
        },
        failure -> worker.after(REST, this::rested));
  }

  private synchronized void rested() {
    scheduled = arrived || !conversations.isEmpty() || !messages.isEmpty();
    if (scheduled) {
      worker.after(Duration.ZERO, this::refresh);
    }
  }

  private LiveState.Changes readBack(ConsoleStore store) {
    Set<Target> targets;
    List<Identity> identities;
    boolean news;
    synchronized (this) {
      news = arrived;
      arrived = false;
      targets = new LinkedHashSet<>(conversations);
      identities = List.copyOf(messages);
      conversations.clear();
      messages.clear();
    }
    List<StoredMessage> changed =
        identities.stream()
            .flatMap(id -> store.messages().find(id.sender(), id.messageId()).stream())
            .toList();
    changed.forEach(message -> targets.add(message.conversation()));
    return new LiveState.Changes(
        targets.stream().map(store.conversations()::of).toList(),
        changed,
        store.messages().countWaiting(),
        news);
  }
}
