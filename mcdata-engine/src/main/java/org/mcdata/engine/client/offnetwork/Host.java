package org.mcdata.engine.client.offnetwork;

import java.time.InstantSource;
import java.util.Optional;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.core.OwnEmergency;
import org.mcdata.engine.client.sds.Conversations;
import org.mcdata.engine.model.Alert;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.ReceivedSds;

/**
 * What a {@link Station} shares with the client that it works beside.
 *
 * @param witness is told, on the listener's thread, of each call for help
 */
record Host(
    Callbacks callbacks, Conversations conversations, OwnEmergency emergency, Witness witness) {
  /** Makes alarms of what is heard. */
  interface Witness {
    Witness NONE = new Witness() {};

    default void hear(Alert alert, ClientListener listener) {}

    default void hear(ReceivedSds urgent, ClientListener listener) {}
  }

  static Host alone(InstantSource clock, Profile profile, Callbacks callbacks) {
    return new Host(
        callbacks,
        new Conversations(clock, () -> Optional.of(profile)),
        new OwnEmergency(callbacks, () -> Optional.of(profile), false),
        Witness.NONE);
  }
}
