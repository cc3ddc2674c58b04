package org.mcdata.engine.model.admin;

import org.mcdata.engine.model.Problem;

/** The server's final no to an administrator. Nothing has changed, and its message says why. */
public final class SiteRefusal extends Problem {
  private static final long serialVersionUID = 1L;

  /** In lower case, these are the error codes of the HTTP interface. */
  public enum Reason {
    INVALID_SETTING(400),
    FORBIDDEN(403),
    NOT_FOUND(404),
    /** Someone else has changed, added or removed the entry since it was read. */
    CHANGED_MEANWHILE(409),
    LAST_ADMINISTRATOR(409);

    private final int status;

    Reason(int status) {
      this.status = status;
    }

    public int status() {
      return status;
    }
  }

  private final Reason reason;
  private final String entry;
  private final String key;

  public SiteRefusal(Reason reason, String entry, String key, String sentence) {
    super(sentence);
    this.reason = reason;
    this.entry = entry;
    this.key = key;
  }

  public Reason reason() {
    return reason;
  }

  /** The name of the entry at fault; may be empty. */
  public String entry() {
    return entry;
  }

  /** Its setting, or {@code name} or {@code password}; may be empty. */
  public String key() {
    return key;
  }
}
