package org.mcdata.console.history;

import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.store.console.KeptFile;
import org.mcdata.store.console.StoredMessage;
import org.mcdata.store.console.StoredMessage.Progress;

/** The state of a sent message, in words that claim no more than has been reported. */
public record Delivery(State state, String text) {
  /** For a group, the furthest that any recipient has got. */
  public enum State {
    WAITING(Icon.WAITING),
    SENT(Icon.SENT),
    /** It waits in the message store of someone who is away. */
    STORED(Icon.ARCHIVE),
    DELIVERED(Icon.DELIVERED),
    READ(Icon.READ),
    /** Of a file, which somebody has accepted, deferred or rejected. */
    ANSWERED(Icon.DELIVERED),
    DOWNLOADED(Icon.DOWNLOAD),
    CANCELLED(Icon.CLOSE),
    EXPIRED(Icon.EXPIRED),
    REFUSED(Icon.REFUSED);

    private final Icon icon;

    State(Icon icon) {
      this.icon = icon;
    }

    Icon icon() {
      return icon;
    }
  }

  public static Delivery of(StoredMessage message) {
    StoredMessage.Tally tally = message.tally();
    if (message.progress() == Progress.REFUSED) {
      return plain(message.refusal() == Refusal.CANCELLED ? State.CANCELLED : State.REFUSED);
    } else if (message.file() != null) {
      return ofFile(message, message.file());
    } else if (tally.read() > 0) {
      return counted(State.READ, tally.read(), message);
    } else if (tally.delivered() > 0) {
      return counted(State.DELIVERED, tally.delivered(), message);
    } else if (tally.stored() > 0) {
      return counted(State.STORED, tally.stored(), message);
    } else if (tally.expired() > 0) {
      return counted(State.EXPIRED, tally.expired(), message);
    }
    return plain(message.progress() == Progress.WAITING ? State.WAITING : State.SENT);
  }

  /** Whether everyone it went to has read it, or has downloaded its file. */
  public static boolean isReadByAll(StoredMessage message) {
    Integer recipients =
        message.conversation() instanceof Target.ToUser
            ? Integer.valueOf(1)
            : message.tally().recipients();
    return recipients != null
        && recipients > 0
        && (message.file() == null ? message.tally().read() : message.file().downloaded())
            >= recipients;
  }

  private static Delivery ofFile(StoredMessage message, KeptFile file) {
    DeliveryState furthest = file.furthest();
    if (message.progress() == Progress.WAITING) {
      return new Delivery(State.WAITING, Words.of("delivery.WAITING"));
    } else if (file.downloaded() > 0) {
      return counted(State.DOWNLOADED, file.downloaded(), message);
    } else if (furthest == DeliveryState.EXPIRED) {
      return counted(State.EXPIRED, message.tally().expired(), message);
    } else if (message.conversation() instanceof Target.ToGroup) {
      return message.tally().recipients() == null
          ? plain(State.SENT)
          : new Delivery(State.SENT, counted(State.DOWNLOADED, 0, message).text());
    }
    if (furthest == DeliveryState.STORED) {
      return plain(State.STORED);
    }
    return furthest.compareTo(DeliveryState.DEFERRED) < 0
        ? plain(State.SENT)
        : new Delivery(State.ANSWERED, Words.of("delivery", furthest));
  }

  private static Delivery plain(State state) {
    return new Delivery(state, Words.of("delivery", state));
  }

  private static Delivery counted(State state, int count, StoredMessage message) {
    if (message.conversation() instanceof Target.ToUser) {
      return plain(state);
    }
    Integer recipients = message.tally().recipients();
    String word = Words.of("delivery", state);
    return new Delivery(
        state,
        recipients == null
            ? Words.of("delivery.uncounted", word, count)
            : Words.of("delivery.counted", word, count, recipients));
  }
}
