package org.mcdata.engine.client.store;

import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.events.EventReader;
import org.mcdata.engine.wire.api.Event;

/** Passes on the server's word that an account has changed. */
public record StoreWatch(Callbacks callbacks) implements EventReader.Follower {
  @Override
  public void on(Event event, boolean live) {
    if (live && event instanceof Event.StoreChanged changed) {
      callbacks.tell(listener -> listener.storeChanged(changed.account()));
    }
  }
}
