package org.mcdata.engine.server.sds;

/** Another feature's part in the acceptance of a message. */
public interface Rider {
  Rider NONE = new Rider() {};

  /** Work for the message's own commit, and what follows it. Neither runs for a repeat. */
  record Change(Runnable store, Runnable then) {}

  /** May narrow the audience, or throw {@link Refused}. */
  default Audience check(Audience audience) {
    return audience;
  }

  default Change prepare(Audience audience) {
    return new Change(() -> {}, () -> {});
  }
}
