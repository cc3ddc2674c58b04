package org.mcdata.console.session;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.store.console.StoredMessage;

/** The files that are on their way in or out, by their messages. Any thread may use it. */
public final class Transfers {
  private final Map<Long, Transfer> running = new ConcurrentHashMap<>();
  private volatile boolean closing;

  Transfers() {}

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
