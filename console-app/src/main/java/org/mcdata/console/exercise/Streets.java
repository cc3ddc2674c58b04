package org.mcdata.console.exercise;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Position;

/** The streets of the exercise's town, as its map has them, and the shortest way along them. */
final class Streets {
  static final URL MAP = requireNonNull(Streets.class.getResource("town.geojson"));

  /** A crew joins and leaves a street at points no further apart than this. */
  private static final double STEP_METRES = 10;

  private final Map<Position, List<Position>> neighbours = new HashMap<>();

  private record Way(Position to, @Nullable Way before, double metres) {}

  /** Streets meet where they share a point. */
  Streets() {
    try (InputStream in = MAP.openStream()) {
      for (JsonNode feature : new ObjectMapper().readTree(in).path("features")) {
        if (feature.at("/properties/kind").asText().endsWith("road")) {
          JsonNode line = feature.at("/geometry/coordinates");
          for (int i = 1; i < line.size(); i++) {
            lay(point(line.get(i - 1)), point(line.get(i)));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The points to pass, of which the goal is the last. */
  List<Position> way(Position from, Position goal) {
    Position exit = nearest(goal);
    Set<Position> seen = new HashSet<>();
    Queue<Way> open = new PriorityQueue<>(Comparator.comparingDouble(Way::metres));
    Way best = new Way(nearest(from), null, 0);
    while (!best.to().equals(exit)) {
      if (seen.add(best.to())) {
        for (Position next : requireNonNull(neighbours.get(best.to()))) {
          open.add(new Way(next, best, best.metres() + best.to().metresTo(next)));
        }
      }
      best = open.remove();
    }
    Deque<Position> points = new ArrayDeque<>(List.of(goal));
    for (Way step = best; step != null; step = step.before()) {
      points.addFirst(step.to());
    }
    return List.copyOf(points);
  }

  private void lay(Position from, Position to) {
    int steps = (int) Math.ceil(from.metresTo(to) / STEP_METRES);
    Position last = from;
    for (int step = 1; step <= steps; step++) {
      double part = (double) step / steps;
      Position next =
          step == steps
              ? to
              : new Position(
                  from.latitude() + part * (to.latitude() - from.latitude()),
                  from.longitude() + part * (to.longitude() - from.longitude()));
      neighbours.computeIfAbsent(last, key -> new ArrayList<>()).add(next);
      neighbours.computeIfAbsent(next, key -> new ArrayList<>()).add(last);
      last = next;
    }
  }

  private Position nearest(Position place) {
    return Collections.min(neighbours.keySet(), Comparator.comparingDouble(place::metresTo));
  }

  private static Position point(JsonNode pair) {
    return new Position(pair.get(1).asDouble(), pair.get(0).asDouble());
  }
}
