package org.mcdata.engine.wire.binary;

import java.util.List;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.wire.MalformedException;

/** The steps of a release (TS 24.282 clause 13), whichever of the two messages carries them. */
public enum ReleaseStep {
  INTENT,
  EXTENSION_REQUEST,
  GRANTED,
  REFUSED,
  /** By an authorised user. */
  RELEASE,
  /**
   * By the originator. This and the rest are for an offered file only; a BYE says them otherwise.
   */
  TERMINATE,
  TERMINATED,
  NOT_TERMINATED,
  /** The server tells the originator that it has ended. */
  STOPPED;

  public static ReleaseStep of(ReleaseAction action) {
    return switch (action.kind()) {
      case RELEASE -> RELEASE;
      case WARN -> INTENT;
      case GRANT -> GRANTED;
      case REFUSE -> REFUSED;
    };
  }

  /** The value of the Extension response type IE, or 0 if this step has none. */
  int extensionResponse() {
    return List.of(GRANTED, REFUSED).indexOf(this) + 1;
  }

  static ReleaseStep extensionResponse(OptionalElements rest) {
    return switch (rest.code(OptionalElements.EXTENSION_RESPONSE, 2)) {
      case 1 -> GRANTED;
      case 2 -> REFUSED;
      default -> throw new MalformedException("the extension response does not say which it is");
    };
  }
}
