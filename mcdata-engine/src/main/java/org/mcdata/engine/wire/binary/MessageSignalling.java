package org.mcdata.engine.wire.binary;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.ApplicationId;
import org.mcdata.engine.model.McDataId;

/** What heads something that a user sends: a short data message, or the offer of a file. */
public sealed interface MessageSignalling extends Signalling permits SdsSignalling, FdSignalling {
  UUID conversationId();

  UUID messageId();

  Instant time();

  @Nullable ApplicationId application();

  @Nullable McDataId sender();

  boolean asksForReports();

  MessageSignalling withoutReports();
}
