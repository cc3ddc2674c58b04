package org.mcdata.engine.wire.api;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;

/**
 * An authorised user asks one user's gateway to link to another, to an alias or to a group.
 *
 * @param priority null for the site's
 */
public record IpLinkRequest(McDataId from, Target to, @Nullable Integer priority) {
  public static final String PATH = "/api/v1/ip-links";

  public IpLinkRequest {
    requireNonNull(from, "a link needs the user whose gateway starts it");
    requireNonNull(to, "a link needs a target");
    priority = priority == null ? null : new Priority(priority).priority();
  }

  /** A link's new priority. Higher goes first. */
  public record Priority(Integer priority) {
    public Priority {
      if (priority == null || priority < 0 || priority > 255) {
        throw new IllegalArgumentException("a priority is from 0 to 255");
      }
    }
  }
}
