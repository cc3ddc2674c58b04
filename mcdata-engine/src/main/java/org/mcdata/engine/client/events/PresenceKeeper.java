package org.mcdata.engine.client.events;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Presence;
import org.mcdata.engine.wire.api.Event;

/** Everyone's presence, kept so that it can be told whole after a stream that only resumed. */
public final class PresenceKeeper implements EventReader.Follower {
  private final Callbacks callbacks;
  private @Nullable Map<McDataId, Presence> known;

  public PresenceKeeper(Callbacks callbacks) {
    this.callbacks = callbacks;
  }

  @Override
  public void on(Event event, boolean live) {
    if (event instanceof Event.ProfileGiven given
        && !given.profile().permissions().contains(Permission.SEE_PRESENCE)) {
      known = null;
    } else if (event instanceof Event.PresenceChanged changed) {
      Map<McDataId, Presence> users =
          known == null || changed.complete() ? new LinkedHashMap<>() : known;
      changed.users().forEach(presence -> users.put(presence.user(), presence));
      known = users;
      if (live) {
        callbacks.tell(listener -> listener.presenceChanged(changed.users(), changed.complete()));
      }
    }
  }

  /** A user who may not see presence is told nothing, rather than that nobody is there. */
  @Override
  public void caughtUp() {
    if (known != null) {
      List<Presence> everyone = List.copyOf(known.values());
      callbacks.tell(listener -> listener.presenceChanged(everyone, true));
    }
  }
}
