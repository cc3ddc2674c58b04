package org.mcdata.engine.client.location;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.events.EventReader;
import org.mcdata.engine.wire.api.Event;

/**
 * Passes on the server's word of units and zones, once the program has the profile that names them.
 */
public final class FieldWatch implements EventReader.Follower {
  private final Callbacks callbacks;
  private final List<Consumer<ClientListener>> early = new ArrayList<>();

  public FieldWatch(Callbacks callbacks) {
    this.callbacks = callbacks;
  }

  @Override
  public void on(Event event, boolean live) {
    Consumer<Consumer<ClientListener>> tell = live ? callbacks::tell : early::add;
    if (event instanceof Event.UnitsChanged changed) {

      tell.accept(listener -> listener.unitsChanged(changed.units(), changed.complete()));
    } else if (event instanceof Event.ZonesChanged changed) {
      tell.accept(listener -> listener.zonesChanged(changed.zones()));
    } else if (event instanceof Event.ZonesCrossed crossed) {
      tell.accept(listener -> listener.zonesCrossed(crossed.crossings(), crossed.live()));
    }
  }

  @Override
  public void caughtUp() {
    early.forEach(callbacks::tell);
    early.clear();
  }
}
