package org.mcdata.engine.client.sds;

import java.util.UUID;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.ReceivedSds;

/** What makes a message unique: an ID alone is only its sender's promise. */
record MessageKey(McDataId sender, UUID messageId) {
  static MessageKey of(ReceivedSds message) {
    return new MessageKey(message.from(), message.sds().messageId());
  }
}
