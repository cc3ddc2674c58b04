package org.mcdata.console.history;

import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Target;
import org.mcdata.store.console.StoredMessage;
import org.mcdata.store.console.StoredMessage.Progress;

/** The state of a sent message, in words that claim no more than has been reported. */
public record Delivery(State state, String text) {
  /** For a group, the furthest that any recipient has got. */
  public enum State {
    WAITING(Icon.WAITING),
    SENT(Icon.SENT),
    DELIVERED(Icon.DELIVERED),
    READ(Icon.READ),
    EXPIRED(Icon.EXPIRED),
    REFUSED(Icon.REFUSED);

    private final Icon icon;

    State(Icon icon) {
      this.icon = icon;
    }

    public Icon icon() {
      return icon;
    }
  }

  public static Delivery of(StoredMessage message) {
    StoredMessage.Tally tally = message.tally();
    if (message.progress() == Progress.REFUSED) {
      return plain(State.REFUSED);
    } else if (tally.read() > 0) {
      return counted(State.READ, tally.read(), message);
    } else if (tally.delivered() > 0) {
      return counted(State.DELIVERED, tally.delivered(), message);
    } else if (tally.expired() > 0) {
      return counted(State.EXPIRED, tally.expired(), message);
    }
    return plain(message.progress() == Progress.WAITING ? State.WAITING : State.SENT);
  }

  /** Whether everyone it went to has read it. */
  public static boolean isReadByAll(StoredMessage message) {
    Integer recipients =
        message.conversation() instanceof Target.ToUser
            ? Integer.valueOf(1)
            : message.tally().recipients();
    return recipients != null && recipients > 0 && message.tally().read() >= recipients;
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
