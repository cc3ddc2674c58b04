package org.mcdata.engine.model;

import java.util.Set;

/**
 * Whether a user can be reached now, and the groups whose messages are sent or held for them. A
 * user who is affiliated but not signed in gets those messages on return.
 */
public record Presence(McDataId user, boolean signedIn, Set<McDataId> affiliations) {
  public Presence {
    affiliations = Set.copyOf(affiliations);
  }
}
