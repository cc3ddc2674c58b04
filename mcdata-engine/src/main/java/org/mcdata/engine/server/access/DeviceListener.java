package org.mcdata.engine.server.access;

import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.site.User;

/** How other features learn of devices coming and going. */
public interface DeviceListener {
  /** Authorised for the service. The answer to the device waits for what this commits. */
  default void signedIn(Device device) {}

  /** The user ended the service on purpose. {@link #gone} follows. */
  default void loggedOff(Device device) {}

  /** Its settings name one of its user's profiles, counted from 1. */
  default void selectedProfile(Device device, int index) {}

  default void gone(Device device) {}

  /** It had stopped answering, and is heard again with no new sign-in. */
  default void cameBack(Device device) {}

  /** The answer of {@link Devices#isReachable} may have changed. */
  default void reachabilityChanged(User user) {}
}
