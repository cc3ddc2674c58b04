package org.mcdata.engine.server.access;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.net.sip.Flow;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;

/**
 * Emergency requests are never refused for their rate. Instead each user has only a few in progress
 * at once and the rest wait their turn, so a flood holds up nobody but its sender.
 */
final class Turns {
  private static final int IN_PROGRESS = 8;

  /**
   * From here a connection is not read. UDP cannot be held back like that, and ends at the limit.
   */
  private static final int HOLD_BACK_AT = 256;

  private static final int MAX_WAITING = 10_000;

  private final Executor rules;
  private final Map<McDataId, Line> lines = new HashMap<>();

  private static final class Line {
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final Set<Flow> heldBack = new HashSet<>();
    private int inProgress;
  }

  Turns(Executor rules) {
    this.rules = rules;
  }

  void take(McDataId user, TrackedExchange exchange, Runnable handling) {
    Line line = lines.computeIfAbsent(user, key -> new Line());
    if (line.waiting.size() >= MAX_WAITING) {
      throw new Refused(
          SipResponse.unavailable(
              MAX_WAITING + " of this user's requests are waiting", Duration.ofSeconds(1)));
    }
    line.waiting.add(
        () -> {
          exchange.whenAnswered(() -> rules.execute(() -> finished(line)));
          exchange.guarding(handling);
        });
    if (line.waiting.size() >= HOLD_BACK_AT && line.heldBack.add(exchange.flow())) {
      exchange.flow().holdBack(true);
    }
    advance(line);
  }

  private void finished(Line line) {
    line.inProgress--;
    advance(line);
  }

  private static void advance(Line line) {
    while (line.inProgress < IN_PROGRESS && !line.waiting.isEmpty()) {
      line.inProgress++;
      line.waiting.remove().run();
    }
    if (line.waiting.isEmpty()) {
      line.heldBack.forEach(flow -> flow.holdBack(false));
      line.heldBack.clear();
    }
  }
}
