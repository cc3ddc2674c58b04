package org.mcdata.engine.client.release;

import java.util.List;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.events.EventReader;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.wire.api.CommunicationList;
import org.mcdata.engine.wire.api.Event;

/** The server's communications, kept so that they can be told whole after a resumed stream. */
public final class CommunicationKeeper implements EventReader.Follower {
  private final Callbacks callbacks;
  private CommunicationList known = new CommunicationList();

  public CommunicationKeeper(Callbacks callbacks) {
    this.callbacks = callbacks;
  }

  @Override
  public void on(Event event, boolean live) {
    if (event instanceof Event.CommunicationsChanged changed) {
      known = changed.complete() ? new CommunicationList() : known;
      changed.communications().forEach(known::put);
      if (live) {
        callbacks.tell(
            listener ->
                listener.communicationsChanged(changed.communications(), changed.complete()));
      }
    }
  }

  @Override
  public void caughtUp() {
    List<Communication> all = known.all();
    callbacks.tell(listener -> listener.communicationsChanged(all, true));
  }
}
