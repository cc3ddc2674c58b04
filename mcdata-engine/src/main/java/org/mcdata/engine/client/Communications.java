package org.mcdata.engine.client;

import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.model.Urgency;

/**
 * Release, extension and urgency of what is in progress (TS 23.282 7.7). A {@code subject} is the
 * ID of a {@link DataSession}, or the message ID of a file or a large message. Each call fails with
 * a {@link Problem} if the link is down, and is not repeated.
 */
public interface Communications {
  /**
   * Acts on any {@link Communication} that this user may, whether or not they take part. The effect
   * comes to {@link ClientListener#communicationsChanged}, as it does on every other console.
   */
  CompletableFuture<Outcome> act(UUID communication, ReleaseAction action);

  /**
   * The same by the standard's means, for a participant. Acceptance says only that the user had the
   * right. What follows comes to {@link ClientListener#releaseNoticed}.
   */
  CompletableFuture<Outcome> actWithin(UUID subject, ReleaseAction action);

  /** Answers a warning. The client tells the server what remains without being asked to. */
  CompletableFuture<Outcome> askExtension(UUID subject);

  /**
   * Upgrades a session or a streamed file, or with {@code NORMAL} ends its group's emergency or
   * imminent peril.
   *
   * @param alert whether to raise, or with {@code NORMAL} to cancel, the user's alert too
   */
  CompletableFuture<Outcome> changeUrgency(UUID subject, Urgency urgency, boolean alert);
}
