package org.mcdata.engine.client.sds;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Outbox;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.core.SessionListener;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.DispositionNotification;

/** Sends the reports that a message asks for. One that is read within TDU1 gets a single report. */
public final class Reporter implements SessionListener {
  private static final Duration TDU1 = Duration.ofMillis(120);

  private final Scheduler scheduler;
  private final Outbox outbox;
  private Shortcut shortcut = (message, notification) -> Optional.empty();

  /** Messages whose delivery has not been reported yet. */
  private final Map<MessageKey, ReceivedSds> unreported = new LinkedHashMap<>();

  /** Sends a report within the session that its message came in, or gives nothing. */
  public interface Shortcut {
    Optional<CompletableFuture<SipResponse>> report(ReceivedSds message, Part notification);
  }

  public Reporter(Scheduler scheduler, Outbox outbox) {
    this.scheduler = scheduler;
    this.outbox = outbox;
  }

  public void prefer(Shortcut other) {
    shortcut = other;
  }

  public CompletableFuture<Outcome> read(ReceivedSds message) {
    if (!message.sds().reports().wantsRead()) {
      return CompletableFuture.completedFuture(new Outcome.Accepted());
    }
    boolean merged = unreported.remove(MessageKey.of(message)) != null;
    return send(message, merged ? Disposition.DELIVERED_AND_READ : Disposition.READ);
  }

  public CompletableFuture<Outcome> send(ReceivedSds message, Disposition disposition) {
    Instant now = scheduler.instant();
    Sds sds = message.sds();
    return outbox.attempt(
        (session, stepAside) -> {
          Part notification =
              new DispositionNotification(
                      disposition,
                      now,
                      sds.conversationId(),
                      sds.messageId(),
                      sds.application(),
                      session.user())
                  .toPart();
          return shortcut
              .report(message, notification)
              .orElseGet(
                  () -> session.send(SdsRequests.notification(session, message, notification)));
        });
  }

  /**
   * Held messages come before the link is up, and a client that closes then must still report them.
   */
  @Override
  public CompletableFuture<?> establish(Session session) {
    outbox.up(session);
    return CompletableFuture.completedFuture(true);
  }

  @Override
  public void down() {
    outbox.down();
  }

  /** Completes once all that is owed has gone out, or cannot. */
  public CompletableFuture<Void> flush() {
    List.copyOf(unreported.keySet()).forEach(this::reportDelivery);
    return outbox.whenIdle();
  }

  /** Before the program sees the message, since it may mark it as read at once. */
  void arriving(ReceivedSds message) {
    if (message.sds().reports().wantsDelivery() && message.sds().file().isEmpty()) {
      unreported.put(MessageKey.of(message), message);
    }
  }

  void kept(ReceivedSds message) {
    if (message.sds().reports().wantsRead()) {
      scheduler.after(TDU1, () -> reportDelivery(MessageKey.of(message)));
    } else {
      reportDelivery(MessageKey.of(message));
    }
  }

  void notKept(ReceivedSds message) {
    unreported.remove(MessageKey.of(message));
  }

  private void reportDelivery(MessageKey key) {
    Optional.ofNullable(unreported.remove(key))
        .ifPresent(message -> send(message, Disposition.DELIVERED));
  }
}
