package org.mcdata.engine.client;

import java.net.NetworkInterface;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.offnetwork.Rules;
import org.mcdata.engine.client.offnetwork.Station;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.udp.MulticastMedium;

/**
 * One device that talks to others directly, over one network interface (TS 23.282 7.4.3). Nothing
 * there proves who sent what, so all that it gives its listener is marked as unverified.
 *
 * <p>Any thread may call it. An accepted outcome means that something has been put on the link, and
 * only a report says that it arrived. Futures that are open at {@link #close} fail with a {@link
 * Problem}.
 */
public interface OffNetworkClient extends AutoCloseable {
  /**
   * For a program with no server at all. One that has a client uses {@link
   * McDataClient#offNetwork}.
   *
   * @throws Problem if the user may not work off-network, or the interface cannot be used
   */
  static OffNetworkClient open(OffNetworkSettings settings, ClientListener listener) {
    return Station.alone(settings, listener);
  }

  /** The most octets that a message to this target may hold, or 0 if it cannot be addressed. */
  static int maxBytes(Profile profile, Target to) {
    return new Rules(profile).maxBytes(to);
  }

  /** The same for a file. */
  static long maxFileBytes(Profile profile, Target to) {
    return new Rules(profile).maxFileBytes(to);
  }

  /** The network interfaces that are up and have an address. */
  static List<NetworkInterface> interfaces() {
    return MulticastMedium.interfaces();
  }

  /** As {@link McDataClient#compose}. */
  Sds compose(Target to, List<Payload> payloads);

  /**
   * A message for a user waits until they are in reach. If it asks for a delivery report, it is
   * sent again until one comes, and so is an urgent message for a group.
   */
  CompletableFuture<Outcome> send(Sds sds);

  /** Waits until the message's sender is in reach. */
  CompletableFuture<Outcome> markRead(ReceivedSds message);

  /**
   * Repeats the alert until it is cancelled. {@link ClientListener#alertConfirmed} says when
   * another device has it.
   *
   * @param group null for the profile's default, or failing that the first with an address
   */
  CompletableFuture<Outcome> raiseAlert(@Nullable McDataId group, @Nullable Position position);

  /** Also leaves the user's own emergency state. The group is as for {@link #raiseAlert}. */
  CompletableFuture<Outcome> cancelAlert(@Nullable McDataId group);

  /**
   * Every way of sending is the same here: the file is accepted once a recipient has its offer, and
   * is then served from its path until it is withdrawn or this client is closed.
   */
  FileTransfers files();

  /** Finishes what is being repeated, within two seconds. */
  @Override
  void close();
}
