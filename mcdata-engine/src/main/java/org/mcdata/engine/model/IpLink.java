package org.mcdata.engine.model;

import java.util.UUID;

/**
 * This device's IP link, as it comes up and as it ends.
 *
 * @param id the subject of its {@link ReleaseNotice}s
 * @param own whether this device opened it, by its program's call or a dispatcher's
 * @param reason why it ended, if the server said
 */
public record IpLink(UUID id, Target with, boolean own, State state, String reason) {
  /** Where it stands. */
  public enum State {
    UP,
    /** Left, lost, pre-empted or at a limit, so it may be asked for again. */
    DOWN,
    /** A dispatcher or the configuration wants it ended. */
    RELEASED
  }

  public boolean up() {
    return state == State.UP;
  }
}
