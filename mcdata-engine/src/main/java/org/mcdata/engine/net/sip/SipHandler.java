package org.mcdata.engine.net.sip;

/** What an endpoint tells its owner, on its loop. */
public interface SipHandler {
  void onRequest(Exchange exchange);

  /** A connection has closed, from either end. */
  void onClosed(Flow flow);
}
