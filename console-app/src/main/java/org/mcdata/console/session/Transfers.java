package org.mcdata.console.session;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.store.console.ConsoleStore;
import org.mcdata.store.console.KeptFile;
import org.mcdata.store.console.StoredMessage;

/** The files that are on their way in or out, by their messages. Any thread may use it. */
public final class Transfers {
  private final Map<Long, Transfer> running = new ConcurrentHashMap<>();
  private final ChangeFeed feed;
  private volatile boolean closing;

  Transfers(ChangeFeed feed) {
    this.feed = feed;
  }

  public Optional<Transfer> of(StoredMessage message) {
    return Optional.ofNullable(running.get(message.seq()));
  }

  /**
   * Gives how it ended, with a sentence unless its refusal says all. It stays silent once the
   * console is closing, so that the next start takes the transfer up again.
   */
  void watch(StoredMessage message, Transfer transfer, BiConsumer<Outcome, String> ended) {
    running.put(message.seq(), transfer);
    transfer
        .outcome()
        .whenComplete(
            (outcome, failure) -> {
              if (failure == null) {
                ended.accept(outcome, releaseReason(outcome));
              } else if (!closing) {
                ended.accept(new Outcome.Refused(Refusal.OTHER, ""), Words.explain(failure));
              }
            });
  }

  /** False if another has taken its place. */
  boolean forget(StoredMessage message, Transfer transfer) {
    running.remove(message.seq(), transfer);
    return !running.containsKey(message.seq());
  }

  /** Moves a message's file on, if it is at one of those stages, and lets the screen know. */
  Optional<StoredMessage> move(
      ConsoleStore disk,
      StoredMessage message,
      Set<KeptFile.Stage> from,
      KeptFile.Stage to,
      String problem) {
    Optional<StoredMessage> moved = disk.files().move(message.seq(), from, to, problem);
    feed.changed(message.from(), message.sds().messageId());
    return moved;
  }

  void close() {
    closing = true;
  }

  /** Empty if no reason was given. */
  static String released(String reason) {
    return reason.isBlank()
        ? ""
        : Words.of("file.released", Words.line(reason, 4 * ReleaseAction.MAX_REASON));
  }

  private static String releaseReason(Outcome outcome) {
    return outcome instanceof Outcome.Refused refused && refused.reason() == Refusal.RELEASED
        ? released(refused.detail())
        : "";
  }
}
