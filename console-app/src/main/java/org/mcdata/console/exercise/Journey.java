package org.mcdata.console.exercise;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.Position;

/** What is left of a crew's drive. */
final class Journey {
  private static final double METRES_A_SECOND = 16;

  private final Deque<Position> ahead;
  private final CompletableFuture<Void> over = new CompletableFuture<>();
  private double metresInHand;

  Journey(List<Position> way) {
    ahead = new ArrayDeque<>(way);
  }

  /** Where the crew is a second later. */
  Position advance(Position from) {
    Position at = from;
    metresInHand += METRES_A_SECOND;
    while (!ahead.isEmpty() && at.metresTo(ahead.getFirst()) <= metresInHand) {
      metresInHand -= at.metresTo(ahead.getFirst());
      at = ahead.remove();
    }
    if (ahead.isEmpty()) {
      over.complete(null);
    }
    return at;
  }

  /** Completes on arrival, or when the crew turns to somewhere else. */
  CompletableFuture<Void> over() {
    return over;
  }
}
