package org.mcdata.engine.server.sds;

import java.util.List;
import java.util.Set;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;

/** For whom something is accepted, and how it ranks in their queues. */
public record Audience(Target to, List<McDataId> recipients, int priority) {
  public Audience without(Set<McDataId> users) {
    return new Audience(
        to, recipients.stream().filter(user -> !users.contains(user)).toList(), priority);
  }
}
