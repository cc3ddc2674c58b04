package org.mcdata.console.alarms;

import java.util.UUID;
import org.mcdata.engine.model.McDataId;

/** What can be selected in the Alarms view. */
sealed interface Subject {
  record OfAlarm(UUID id) implements Subject {}

  record OfGroup(McDataId id) implements Subject {}
}
