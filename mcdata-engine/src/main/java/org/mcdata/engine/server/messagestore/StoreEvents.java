package org.mcdata.engine.server.messagestore;

import java.util.BitSet;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.events.EventStream;
import org.mcdata.engine.wire.api.Event;

/** Tells the consoles that are connected which accounts have changed (TS 23.282 7.13.3.17.2). */
public record StoreEvents(Core core, AccountBook accounts, EventStream events) {
  public void publish(BitSet changed) {
    if (changed.get(AccountBook.RECORD)) {
      events.tellNow(
          new Event.StoreChanged(core.site().serviceIdentity()),
          reader -> reader.may(Permission.READ_STORES));
    }
    for (McDataId user : events.readers()) {
      if (changed.get(accounts.of(user).number())) {
        events.tellNow(new Event.StoreChanged(user), reader -> reader.id().equals(user));
      }
    }
  }
}
