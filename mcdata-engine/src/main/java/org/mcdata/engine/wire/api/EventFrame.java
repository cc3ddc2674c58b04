package org.mcdata.engine.wire.api;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * One text frame of the event WebSocket.
 *
 * @param cursor where to resume once this frame is dealt with; absent in the middle of a snapshot
 */
public record EventFrame(@Nullable String cursor, Event event) {
  public EventFrame {
    requireNonNull(event, "event");
  }
}
