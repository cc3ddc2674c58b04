package org.mcdata.engine.model.admin;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.mcdata.engine.model.McDataId;

/** What an administrator does to a device. */
public record DeviceAction(Kind kind, McDataId user, String clientId, String reason) {
  /**
   * A device names itself, so whoever has its password can come back as another: change that too.
   */
  public enum Kind {
    /**
     * This product's clients then wait for their user. Another vendor's may sign in again by
     * itself.
     */
    SIGN_OUT,
    /** Signs it out, and keeps it out. What is held for its user waits for their next device. */
    DISABLE,
    ENABLE
  }

  public DeviceAction {
    requireNonNull(kind, "an action needs a kind");
    requireNonNull(user, "an action needs a user");
    requireNonNull(clientId, "an action needs a clientId");
    reason = new SiteChange(List.of(), false, reason).reason();
  }

  public static DeviceAction on(KnownDevice device, Kind kind, String reason) {
    return new DeviceAction(kind, device.user().id(), device.clientId(), reason);
  }
}
