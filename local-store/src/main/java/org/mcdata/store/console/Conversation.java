package org.mcdata.store.console;

import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Target;

/**
 * A group or a direct conversation, as the list shows it.
 *
 * @param closed whether the user took it off the list, which its next message undoes
 */
public record Conversation(
    Target target,
    int unread,
    @Nullable StoredMessage last,
    String draft,
    Membership membership,
    boolean closed) {

  /** What the user chose for a group. The server has the last word on affiliation. */
  public enum Membership {
    UNCHOSEN,
    JOINED,
    LEFT
  }

  /** One in which nothing has happened yet. */
  public static Conversation empty(Target target) {
    return new Conversation(target, 0, null, "", Membership.UNCHOSEN, false);
  }
}
