package org.mcdata.engine.server.sds;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;

/**
 * For whom something is accepted, and how it ranks in their queues.
 *
 * @param absent those who get it from their message store, and not through the queue
 */
public record Audience(Target to, List<McDataId> recipients, List<McDataId> absent, int priority) {
  public Audience(Target to, List<McDataId> recipients, int priority) {
    this(to, recipients, List.of(), priority);
  }

  public List<McDataId> everyone() {
    return absent.isEmpty()
        ? recipients
        : Stream.concat(recipients.stream(), absent.stream()).toList();
  }

  public Audience without(Set<McDataId> users) {
    return new Audience(
        to, recipients.stream().filter(user -> !users.contains(user)).toList(), absent, priority);
  }
}
