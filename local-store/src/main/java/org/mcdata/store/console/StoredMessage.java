package org.mcdata.store.console;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;

/**
 * A message in the console's history.
 *
 * @param seq its place in the order of arrival
 * @param conversation the group, or the other user
 * @param storedAt by this console's clock
 * @param original what it replies to, if the console has that
 * @param file null unless it offers one
 * @param fromStore whether it came from the message store, and not through this console
 * @param offNetwork whether it went between devices, so that no server vouches for it
 */
public record StoredMessage(
    long seq,
    Target conversation,
    McDataId from,
    Sds sds,
    Instant storedAt,
    Progress progress,
    @Nullable Refusal refusal,
    Tally tally,
    @Nullable Quote original,
    @Nullable KeptFile file,
    boolean fromStore,
    boolean offNetwork) {

  /** What the console still has to do about a message. */
  public enum Progress {
    /** Received, and not yet on screen. */
    UNREAD,
    /** Has been on screen, and the server has not yet taken the report of that. */
    REPORT_OWED,
    /** Received, with nothing left to do. */
    SEEN,
    /** In the outbox, with no answer from the server. */
    WAITING,
    /** Accepted for a group, and the server has yet to say for which members. */
    UNCOUNTED,
    /** Accepted. The rest is told by reports. */
    ACCEPTED,
    /** Final. */
    REFUSED
  }

  /**
   * What the recipients have reported.
   *
   * @param recipients for how many the server accepted it, or null while that is not known
   * @param delivered includes those who have read it
   * @param stored for how many it waits in their message store, on no device
   */
  public record Tally(
      @Nullable Integer recipients, int delivered, int read, int expired, int stored) {}

  /** Enough of a message to recognise it by. */
  public record Quote(McDataId from, List<Payload> payloads) {}

  public boolean isOutgoing() {
    return switch (progress) {
      case UNREAD, REPORT_OWED, SEEN -> false;
      case WAITING, UNCOUNTED, ACCEPTED, REFUSED -> true;
    };
  }

  /** For a message that is known to offer one. */
  public KeptFile offered() {
    return requireNonNull(file, "the message offers no file");
  }

  /** Whether its file is on this PC. */
  public boolean hasFileHere() {
    return file != null && (file.stage() == KeptFile.Stage.HERE || (isOutgoing() && !fromStore));
  }

  public ReceivedSds asReceived() {
    return new ReceivedSds(from, sds, offNetwork);
  }
}
