package org.mcdata.engine.server.core;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.store.StoredObject;

/** The control room's own record of its groups, which no user's choice changes. */
public interface ControlRecord {
  /** On the writer's thread. Does nothing unless the target is a group that is recorded. */
  void note(Instant at, @Nullable McDataId by, McDataId target, StoredObject.Event event);
}
