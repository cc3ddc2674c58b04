package org.mcdata.engine.server.messagestore;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.core.ControlRecord;
import org.mcdata.engine.server.core.LiveSite;
import org.mcdata.engine.server.site.Site;

/**
 * Puts alarms, states and releases beside their group's messages, so that one search gives a
 * timeline.
 */
public record EventRecorder(LiveSite live, ObjectStore store) implements ControlRecord {
  @Override
  public void note(Instant at, @Nullable McDataId by, McDataId target, StoredObject.Event event) {
    Site site = live.current();
    if (site.isRecorded(target)) {
      store.add(
          StoredBody.ofEvent(
              store.nextChange(),
              at,
              by == null ? null : site.party(by),
              site.party(target),
              event));
    }
  }
}
