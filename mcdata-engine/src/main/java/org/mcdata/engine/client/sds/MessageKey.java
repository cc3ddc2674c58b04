package org.mcdata.engine.client.sds;

import java.util.UUID;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Target;

/** What makes a message unique: an ID alone is only its sender's promise. */
record MessageKey(McDataId sender, Target to, UUID messageId) {
  static MessageKey of(ReceivedSds message) {
    return new MessageKey(message.from(), message.sds().to(), message.sds().messageId());
  }
}
