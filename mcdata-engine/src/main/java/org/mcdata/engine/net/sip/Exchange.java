package org.mcdata.engine.net.sip;

/** A request that has come in and awaits its one final response. */
public interface Exchange {
  SipRequest request();

  Flow flow();

  /** The To header of the response, with its tag. */
  String taggedTo();

  /** Only the first call has any effect. */
  void respond(SipResponse response);

  /** Sends a provisional response, unless the final one has gone. */
  default void progress(SipResponse provisional) {}

  /** For an INVITE: runs if the sender cancels it, after it has been answered 487. */
  default void onCancel(Runnable task) {}

  /** For an INVITE on UDP: runs if the answer that is then given never gets its ACK. */
  default void onUnacknowledged(Runnable task) {}

  /**
   * Runs a step of the answer. Whatever goes wrong in it, the peer is answered and nobody else
   * notices.
   */
  default void guarding(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException e) {
      respond(Refused.answerTo(e));
    }
  }
}
