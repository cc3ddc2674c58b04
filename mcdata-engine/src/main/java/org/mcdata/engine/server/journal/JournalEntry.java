package org.mcdata.engine.server.journal;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;

/**
 * One line of the journal.
 *
 * @param actor null when the server acted by itself
 * @param subject what was acted on
 */
public record JournalEntry(
    Instant at, @Nullable McDataId actor, Action action, String subject, String reason) {
  /** Stored by name, so a constant is never renamed. */
  public enum Action {
    SERVER_STARTED,
    CONFIGURED,
    SIGNED_IN,
    SIGNED_OUT,
    SIGN_INS_SLOWED,
    DEVICE_SIGNED_OUT,
    DEVICE_DISABLED,
    DEVICE_ENABLED,
    AFFILIATED,
    LEFT,
    AFFILIATION_SUGGESTED,
    ALIAS_ACTIVATED,
    ALIAS_DEACTIVATED,
    GROUP_FORMED,
    GROUP_CHANGED,
    GROUP_ENDED,
    ASKED_FOR_POSITION,
    LOOKED_AT_TRACK,
    ZONE_SAVED,
    ZONE_REMOVED,
    LOOKED_AT_DELIVERY,
    BACKED_UP,
    BACKUP_FAILED,
    BACKUP_DOWNLOADED,
    RESTORED,
    SUPPORT_BUNDLE_MADE,
    ALARM_RAISED,
    ALARM_DECLARED,
    ALARM_ACKNOWLEDGED,
    ALARM_NOTED,
    ALARM_OFFERED,
    ALARM_PARKED,
    ALARM_RETURNED,
    ALARM_ESCALATED,
    ALARM_ENDED,
    ALARM_CLOSED,
    GROUP_EMERGENCY_STARTED,
    GROUP_PERIL_STARTED,
    GROUP_STATE_ENDED,
    RELEASE_WARNED,
    EXTENSION_ASKED,
    EXTENSION_GRANTED,
    EXTENSION_REFUSED,
    RELEASED,
    IP_LINK_REQUESTED,
    IP_PRIORITY_CHANGED,
    FILE_REMOVED,
    LOOKED_AT_FILE,
    LOOKED_AT_STORE,
    STORAGE_CHOSEN,
    HOLD_PLACED,
    HOLD_LIFTED,
    PURGED
  }
}
