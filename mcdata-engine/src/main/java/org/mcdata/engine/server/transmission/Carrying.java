package org.mcdata.engine.server.transmission;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.binary.ReleaseStep;

/** A communication of any kind, as transmission control and release need it. */
public interface Carrying {
  /**
   * Someone who is in the middle of sending.
   *
   * @param marked whether they said that it is an emergency
   */
  record Transmitter(McDataId user, boolean marked) {}

  /** It has been given its place. */
  default void start() {}

  List<McDataId> participants();

  default List<Transmitter> transmitters() {
    return List.of();
  }

  /**
   * Says a step of a release to a user, if they can be reached within it. Completes if they took
   * it.
   */
  default CompletableFuture<?> tell(
      McDataId user, ReleaseStep step, boolean asksRemaining, String reason) {
    return CompletableFuture.completedFuture(true);
  }

  /** Passes on what the originator said remains. */
  default void tellRemaining(McDataId user, String remaining) {}

  /** It has been ended from outside, and is to stop now. */
  void release(Communication.Ending ending);
}
