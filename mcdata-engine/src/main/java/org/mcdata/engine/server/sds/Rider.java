package org.mcdata.engine.server.sds;

import org.mcdata.engine.net.sip.Refused;

/** Another feature's part in the acceptance of a message. */
public interface Rider {
  Rider NONE = new Rider() {};

  /** Work for the message's own commit, and what follows it. Neither runs for a repeat. */
  record Change(Runnable store, Runnable then) {
    public static final Change NONE = new Change(() -> {}, () -> {});

    Change and(Change other) {
      return new Change(
          () -> {
            store.run();
            other.store.run();
          },
          () -> {
            then.run();
            other.then.run();
          });
    }
  }

  /** May narrow the audience, or throw {@link Refused}. */
  default Audience check(Audience audience) {
    return audience;
  }

  default Change prepare(Audience audience) {
    return Change.NONE;
  }
}
