package org.mcdata.engine.server.core;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.server.site.Group;

/** A temporary group has been formed, has other members, or has ended. */
public record GroupChange(McDataId id, Optional<Group> before, Optional<Group> after) {
  /** Whether it is that group, or takes its messages. */
  public boolean concerns(McDataId group) {
    return id.equals(group)
        || before
            .or(() -> after)
            .filter(joined -> !joined.broadcast() && joined.parts().contains(group))
            .isPresent();
  }

  public List<String> newcomers() {
    return after.map(Group::members).orElse(Set.of()).stream()
        .filter(name -> before.filter(was -> was.members().contains(name)).isEmpty())
        .toList();
  }
}
