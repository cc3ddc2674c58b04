package org.mcdata.engine.client;

import java.util.Set;
import java.util.UUID;
import org.mcdata.engine.model.Profile;

/**
 * Where an {@link OffNetworkClient} works, and as whom.
 *
 * @param profile as a server last gave it, with its directory
 * @param receives false for a device that only sends, and must not take its user's messages
 * @param sent the IDs of messages from an earlier run, on which reports are still taken
 */
public record OffNetworkSettings(
    String networkInterface, Profile profile, boolean receives, Set<UUID> sent) {
  public OffNetworkSettings {
    sent = Set.copyOf(sent);
  }

  public OffNetworkSettings(String networkInterface, Profile profile) {
    this(networkInterface, profile, true, Set.of());
  }
}
