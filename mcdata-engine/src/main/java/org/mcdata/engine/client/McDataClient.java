package org.mcdata.engine.client;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Recipient;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.admin.SiteRefusal;

/**
 * One device of one user. It signs in by itself, and again with back-off whenever the link drops.
 *
 * <p>Every method may be called from any thread, and only {@link #close} blocks. Futures complete
 * on the thread that calls the {@link ClientListener}, in order with its calls. Those still open at
 * {@link #close}, or when the sign-in is rejected, fail with a {@link
 * org.mcdata.engine.model.Problem}.
 */
public interface McDataClient extends AutoCloseable {
  /** Returns at once; the listener hears how the sign-in goes. */
  static McDataClient connect(ClientSettings settings, ClientListener listener) {
    return new NetworkClient(settings, listener);
  }

  /**
   * Completes when the first attempt has signed in and affiliated, or fails with the reason why it
   * has not. Unless it was rejected, the client goes on trying.
   */
  CompletableFuture<Void> ready();

  /**
   * A new message. It continues the latest conversation with that target, or opens a new one if the
   * hang time has passed since that conversation's last message. In the user's own emergency state
   * it is marked so.
   */
  Sds compose(Target to, List<Payload> payloads);

  /**
   * Sends in the order of the calls, but for urgent messages, which go first. While the link is
   * down or the server is busy the message waits, and is repeated until there is an outcome. The
   * server drops repeats of a message ID, so a program that keeps an outbox can send the same
   * message again after its own restart. A message that is too large for SIP goes over MSRP. A file
   * goes by {@link #files}.
   */
  CompletableFuture<Outcome> send(Sds sds);

  /**
   * Sends at once over SIP, however many others await their answers, and never again: for a reading
   * that the next one outdates. It fails if the link is down.
   */
  CompletableFuture<Attempt> sendOnce(Sds sds);

  /**
   * Reports that the user has seen a message, if its sender asked. Waits for the link as {@link
   * #send} does. Delivery is reported without being asked for.
   */
  CompletableFuture<Outcome> markRead(ReceivedSds message);

  /**
   * Affiliates now and after every later sign-in. Gives the groups that this device is then
   * affiliated to, which lack this one if the server refused it. Waits for the link.
   */
  CompletableFuture<Set<McDataId>> affiliate(McDataId group);

  /** The opposite of {@link #affiliate}. */
  CompletableFuture<Set<McDataId>> leave(McDataId group);

  /**
   * For whom the server accepted a message of this user, and what each has reported. Fails if the
   * link is down. Empty if the server does not know: it is another vendor's, or the message is old.
   */
  CompletableFuture<Optional<List<Recipient>>> recipientsOf(UUID messageId);

  Emergencies emergencies();

  AlarmDesk alarms();

  FileTransfers files();

  Sessions sessions();

  Communications communications();

  IpLinks ipLinks();

  MessageStore store();

  Positions positions();

  Aliases aliases();

  Groups groups();

  Administration administration();

  /**
   * Puts one of {@link Profile#choices} in force, for all of the user's devices. It fails with a
   * {@link SiteRefusal} if there is no such profile.
   */
  CompletableFuture<Profile> chooseProfile(String name);

  Operations operations();

  /**
   * Works off-network beside the link, with the same listener, conversations and emergency state.
   * Close it before this client, and before opening another. It throws as {@link
   * OffNetworkClient#open} does.
   */
  OffNetworkClient offNetwork(OffNetworkSettings settings);

  /** Ends this device's service and its affiliations, so that no group holds messages for it. */
  CompletableFuture<Void> logOff();

  /**
   * Goes away, within two seconds. Affiliations stay, so group messages are held until the user
   * returns.
   */
  @Override
  void close();
}
