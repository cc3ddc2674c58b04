package org.mcdata.engine.model.store;

import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;

/** A user or a group, with the display name that it had at the time. */
public record Party(McDataId id, String name, boolean group) {
  public Target target() {
    return group ? new Target.ToGroup(id) : new Target.ToUser(id);
  }
}
