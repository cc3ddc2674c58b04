package org.mcdata.engine.client;

import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;

/**
 * SDS sessions (TS 23.282 7.4.2.4, 7.4.2.7). A client that receives joins those it is invited to.
 * While one is open, {@link McDataClient#send} uses it for messages to that target. {@link
 * ClientListener#sessionChanged} tells of each. None outlasts the link.
 */
public interface Sessions {
  /**
   * Starts one, or joins the one that the group has. Fails if the link is down.
   *
   * @param alert whether to raise the user's emergency alert too
   */
  CompletableFuture<Outcome> open(Target with, Urgency urgency, boolean alert);

  /** Does nothing if there is none with that target. */
  void leave(Target with);
}
