package org.mcdata.engine.model;

import static java.util.Objects.requireNonNullElse;

/**
 * What an authorised user does to a communication (TS 23.282 7.7.2.5, 7.7.2.6). Make one with a
 * factory method.
 *
 * @param round of the warning that an answer is to, or 0 for whichever is current
 */
public record ReleaseAction(Kind kind, String reason, boolean askRemaining, int round) {
  public static final int MAX_REASON = 200;

  /** The first two need a reason. */
  public enum Kind {
    RELEASE,
    WARN,
    GRANT,
    REFUSE
  }

  public ReleaseAction {
    reason = requireNonNullElse(reason, "").strip();
    if (kind == null) {
      throw new IllegalArgumentException("an action needs a kind");
    }
    if (reason.length() > MAX_REASON
        || (reason.isEmpty() && (kind == Kind.RELEASE || kind == Kind.WARN))) {
      throw new IllegalArgumentException(
          "a release needs a reason of up to " + MAX_REASON + " characters");
    }
  }

  /** Without prior indication. */
  public static ReleaseAction release(String reason) {
    return new ReleaseAction(Kind.RELEASE, reason, false, 0);
  }

  /** It is released unless its originator asks for an extension in time, and gets it. */
  public static ReleaseAction warn(String reason, boolean askRemaining) {
    return new ReleaseAction(Kind.WARN, reason, askRemaining, 0);
  }

  public static ReleaseAction answer(int round, boolean granted) {
    return new ReleaseAction(granted ? Kind.GRANT : Kind.REFUSE, "", false, round);
  }
}
