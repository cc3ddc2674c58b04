package org.mcdata.engine.client;

import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Urgency;

/**
 * What a dispatcher does about emergencies. Needs {@link ClientSettings#withEvents}. The effect
 * comes to the {@link ClientListener}, as it does on every other console. A call fails with a
 * {@link org.mcdata.engine.model.Problem} if the link is down, and is not repeated: by the time the
 * link is back, someone else may have acted.
 *
 * <p>Another vendor's server holds no alarms, and ours shows none to a user who may not handle
 * them. The client then makes its own from the alerts and urgent messages that it receives: no
 * other console sees them, and none can be handed over or declared.
 */
public interface AlarmDesk {
  CompletableFuture<Outcome> act(UUID alarm, AlarmAction action);

  /**
   * Raises an alert for a member who cannot. This dispatcher owns the alarm. The reason is
   * required.
   */
  CompletableFuture<Outcome> declare(
      McDataId user, McDataId group, String reason, @Nullable Position position);

  /** Starts or upgrades a group's state, or with {@code NORMAL} ends it, which needs a reason. */
  CompletableFuture<Outcome> setGroupState(McDataId group, Urgency urgency, String reason);
}
