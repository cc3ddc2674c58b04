package org.mcdata.engine.model;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A step of a release, as the standard tells it to a participant (TS 23.282 7.7).
 *
 * @param subject the ID of a {@link DataSession}, or the message ID of a file or a large message
 * @param text a reason, or what remains to be sent; may be empty
 * @param deadline for a warning: about when the server stops waiting, if its profile says
 */
public record ReleaseNotice(UUID subject, Kind kind, String text, @Nullable Instant deadline) {
  /** The first four go to the originator, and the last two to the user who warned them. */
  public enum Kind {
    WARNED,
    GRANTED,
    REFUSED,
    /** It has ended, for whatever cause. This follows every warning that no grant calls off. */
    ENDED,
    REMAINING,
    EXTENSION_ASKED
  }
}
