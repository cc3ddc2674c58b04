package org.mcdata.console.files;

import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Refusal;
import org.mcdata.store.console.KeptFile;
import org.mcdata.store.console.StoredMessage;
import org.mcdata.store.console.StoredMessage.Progress;

/** A file and its state in words. */
public final class FileWords {
  /** A list of the dangerous ones would never be complete. */
  private static final Set<String> PASSIVE =
      Set.of(
          "jpg", "jpeg", "png", "gif", "bmp", "webp", "heic", "tif", "tiff", "pdf", "txt", "log",
          "mp3", "wav", "m4a", "amr", "mp4", "mov", "webm", "docx", "xlsx", "pptx", "gpx", "kml",
          "geojson");

  private FileWords() {}

  /** The name that it has on disk, which cannot disguise its extension. */
  public static String name(Payload.File file) {
    return Scripts.legible(file.safeName());
  }

  public static String size(Payload.File file) {
    return file.bytes() < 0 ? Words.of("file.unknownSize") : Words.size(file.bytes());
  }

  /** Whether opening it could run a program. */
  static boolean mayRun(Payload.File file) {
    return !PASSIVE.contains(extension(file));
  }

  static String extension(Payload.File file) {
    String name = file.safeName();
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  /** Whether it is on its way out or in, or waiting to be. */
  static boolean isMoving(StoredMessage message) {
    return message.progress() == Progress.WAITING
        || message.offered().stage() == KeptFile.Stage.FETCHING;
  }

  /** One line on where it stands. */
  public static String state(Session session, StoredMessage message) {
    KeptFile file = message.offered();
    if (isMoving(message)) {
      return moving(session, message);
    } else if (message.refusal() != null) {
      return Words.of(message.refusal() == Refusal.CANCELLED ? "file.cancelled" : "file.notSent");
    } else if (!file.problem().isEmpty()) {
      return file.problem();
    } else if (message.fromStore()) {
      return Words.of("file", file.stage());
    } else if (message.isOutgoing() && file.stage() == KeptFile.Stage.HERE) {
      return Words.of(file.offer().mandatory() ? "file.sentMandatory" : "file.sent");
    } else if (message.isOutgoing() && file.stage() == KeptFile.Stage.GONE) {
      return Words.of("file.withdrawn");
    }
    Instant until = file.offer().availableUntil();
    String stage = Words.of("file", file.stage());
    return until != null && KeptFile.Stage.undecided().contains(file.stage())
        ? Words.of("file.until", stage, Words.time(until))
        : stage;
  }

  /** Why a message was refused. A file's own sentence says more than its refusal. */
  public static String refusal(StoredMessage message) {
    KeptFile file = message.file();
    if (message.refusal() == null) {
      return "";
    } else if (file != null && !file.problem().isEmpty()) {
      return file.problem();
    }
    return Words.of(
        file != null && message.refusal() == Refusal.TOO_LARGE
            ? "refusal.OVER_FILE_LIMIT"
            : "refusal." + message.refusal());
  }

  /** From 0 to 1, or 0 if its size is not known. */
  static double share(Session session, StoredMessage message) {
    long size = message.offered().offer().bytes();
    return size <= 0
        ? 0
        : Math.min(
            1,
            session.files().transfers().of(message).map(Transfer::bytesDone).orElse(0L)
                / (double) size);
  }

  private static String moving(Session session, StoredMessage message) {
    Optional<Transfer> transfer = session.files().transfers().of(message);
    Transfer.State state = transfer.map(Transfer::state).orElse(Transfer.State.WAITING);
    boolean direct =
        message.offNetwork() || (message.isOutgoing() && session.state().isOffNetwork());
    if (direct && state == Transfer.State.WAITING) {
      return Words.of("offNetwork.awaitingPeer");
    } else if (!direct && !session.state().isUp()) {
      return Words.of("transfer.linkDown");
    } else if (state != Transfer.State.RUNNING) {
      return Words.of("transfer", state);
    }
    String done =
        message.offered().offer().bytes() > 0
            ? Words.of("transfer.share", Math.floor(100 * share(session, message)))
            : Words.size(transfer.map(Transfer::bytesDone).orElse(0L));
    if (!message.isOutgoing() || message.fromStore()) {
      return Words.of("transfer.in", done);
    }
    return Words.of(message.offered().route().streamed() ? "transfer.live" : "transfer.out", done);
  }
}
