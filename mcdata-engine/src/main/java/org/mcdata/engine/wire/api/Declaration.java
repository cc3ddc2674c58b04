package org.mcdata.engine.wire.api;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Position;

/** A dispatcher raises an alert in a group for a member who cannot. */
public record Declaration(
    McDataId user, McDataId group, String reason, @Nullable Position position) {
  public Declaration {
    requireNonNull(user, "a declaration needs a user");
    requireNonNull(group, "a declaration needs a group");
    reason = AlarmAction.note(reason).text();
  }
}
