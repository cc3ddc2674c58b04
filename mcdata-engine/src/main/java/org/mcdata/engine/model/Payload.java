package org.mcdata.engine.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;

/** One piece of a short data message (TS 23.282 5.3). */
public sealed interface Payload {
  /** The octets that count towards a size limit. */
  int size();

  /** The first location among some payloads. */
  static Optional<Position> positionIn(List<Payload> payloads) {
    return payloads.stream()
        .filter(Location.class::isInstance)
        .map(payload -> ((Location) payload).position())
        .findFirst();
  }

  record Text(String text) implements Payload {
    @Override
    public int size() {
      return text.getBytes(UTF_8).length;
    }
  }

  record Binary(Bytes data) implements Payload {
    @Override
    public int size() {
      return data.size();
    }
  }

  /** A link as its sender wrote it, which may not be a valid or a safe one. */
  record Hyperlink(String url) implements Payload {
    @Override
    public int size() {
      return url.getBytes(UTF_8).length;
    }
  }

  record Location(Position position) implements Payload {
    @Override
    public int size() {
      return 6;
    }
  }

  /** A content type of TS 24.282 15.2.13 that is carried but not interpreted. */
  record Other(int contentType, Bytes data) implements Payload {
    @Override
    public int size() {
      return data.size();
    }
  }
}
