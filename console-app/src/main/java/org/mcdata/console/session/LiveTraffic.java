package org.mcdata.console.session;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.DataSession;
import org.mcdata.engine.model.ReleaseNotice;
import org.mcdata.engine.model.Target;

/**
 * What is using the network, as last heard of: the server's list, and this console's own sessions.
 * It is read and changed on the screen's thread only.
 */
public final class LiveTraffic {
  /** How many that have ended are remembered. */
  public static final int MAX_ENDED = 200;

  private final Executor screen;
  private final Map<UUID, Communication> communications = new LinkedHashMap<>();
  private final Deque<UUID> ended = new ArrayDeque<>();
  private final Map<UUID, DataSession> sessions = new LinkedHashMap<>();
  private final Burst burst;
  private final List<Consumer<DataSession>> endListeners = new ArrayList<>();
  private final List<Consumer<ReleaseNotice>> noticeListeners = new ArrayList<>();
  private final List<IntConsumer> reminderListeners = new ArrayList<>();
  private boolean current;

  LiveTraffic(LiveState state, Executor screen) {
    this.screen = screen;
    burst = new Burst(screen);
    state.onLink(this::follow);
  }

  /** In progress, queued or recently ended. */
  public Collection<Communication> communications() {
    return Collections.unmodifiableCollection(communications.values());
  }

  /** Whether the server has given the whole list since the link last came up. */
  public boolean isCurrent() {
    return current;
  }

  /** The one that this console takes part in, or is waiting to. */
  public Optional<DataSession> sessionWith(Target target) {
    return sessions.values().stream()
        .filter(session -> session.with().equals(target))
        .max(Comparator.comparing(DataSession::state));
  }

  public Optional<DataSession> session(UUID id) {
    return Optional.ofNullable(sessions.get(id));
  }

  /** Runs once after each burst of changes. */
  public void onChange(Runnable listener) {
    burst.onEnd(listener);
  }

  public void onSessionEnd(Consumer<DataSession> listener) {
    endListeners.add(listener);
  }

  public void onNotice(Consumer<ReleaseNotice> listener) {
    noticeListeners.add(listener);
  }

  /** Is told how many files the server reminds the user of. */
  public void onReminder(IntConsumer listener) {
    reminderListeners.add(listener);
  }

  ClientListener listener() {
    return new ClientListener() {
      @Override
      public void communicationsChanged(List<Communication> changed, boolean complete) {
        screen.execute(() -> apply(changed, complete));
      }

      @Override
      public void sessionChanged(DataSession session) {
        screen.execute(() -> apply(session));
      }

      @Override
      public void releaseNoticed(ReleaseNotice notice) {
        screen.execute(() -> noticeListeners.forEach(listener -> listener.accept(notice)));
      }
    };
  }

  private void apply(List<Communication> changed, boolean complete) {
    if (complete) {
      communications.clear();
      ended.clear();
      current = true;
    }
    for (Communication now : changed) {
      Communication before = communications.put(now.id(), now);
      if (now.phase() == Communication.Phase.ENDED
          && (before == null || before.phase() != now.phase())) {
        ended.add(now.id());
      } else if (now.phase() != Communication.Phase.ENDED
          && before != null
          && before.phase() == Communication.Phase.ENDED) {
        ended.remove(now.id());
      }
    }
    while (ended.size() > MAX_ENDED) {
      communications.remove(ended.remove());
    }
    burst.changed();
  }

  private void apply(DataSession session) {
    if (session.state() != DataSession.State.ENDED) {
      sessions.put(session.id(), session);
    } else if (sessions.remove(session.id()) != null) {
      endListeners.forEach(listener -> listener.accept(session));
    }
    burst.changed();
  }

  private void follow(Link link) {
    current &= link instanceof Link.Up || link instanceof Link.Connecting;
    burst.changed();
  }

  void remind(int files) {
    reminderListeners.forEach(listener -> listener.accept(files));
  }
}
