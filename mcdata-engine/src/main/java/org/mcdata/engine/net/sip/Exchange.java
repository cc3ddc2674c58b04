package org.mcdata.engine.net.sip;

import org.mcdata.engine.wire.MalformedException;
import org.slf4j.LoggerFactory;

/** A request that has come in and awaits its one final response. */
public interface Exchange {
  SipRequest request();

  Flow flow();

  /** The To header of the response, with its tag. */
  String taggedTo();

  /** Only the first call has any effect. */
  void respond(SipResponse response);

  /**
   * Runs a step of the answer. Whatever goes wrong in it, the peer is answered and nobody else
   * notices.
   */
  default void guarding(Runnable step) {
    try {
      step.run();
    } catch (MalformedException e) {
      respond(SipResponse.of(400, String.valueOf(e.getMessage())));
    } catch (Refused e) {
      respond(e.response());
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(Exchange.class).error("A {} request failed", request().method(), e);
      respond(SipResponse.of(500));
    }
  }
}
