package org.mcdata.engine.model.store;

import org.mcdata.engine.model.Problem;

/** The server's final no to a call on the message store. Its message says why. */
public final class StoreRefusal extends Problem {
  private static final long serialVersionUID = 1L;

  /** In lower case, these are the error codes of the HTTP interface. */
  public enum Reason {
    FORBIDDEN(403),
    UNKNOWN_OBJECT(404),
    UNKNOWN_FOLDER(404),
    /** Its contents have left the server. */
    UNKNOWN_FILE(404),
    /** Another vendor's server, or a path that has nothing. */
    NOT_FOUND(404),
    FIXED_FOLDER(409),
    FOLDER_IN_ITSELF(409),
    FOLDER_TOO_DEEP(409),
    /** Of folders, flags, holds, channels or the like. */
    TOO_MANY(409),
    NO_ROOM(507),
    INVALID_REQUEST(400);

    private final int status;

    Reason(int status) {
      this.status = status;
    }

    public int status() {
      return status;
    }
  }

  private final Reason reason;

  public StoreRefusal(Reason reason, String cause) {
    super(cause);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
