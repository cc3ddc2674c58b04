package org.mcdata.engine.server.nms;

import org.mcdata.engine.net.http.HttpCall;
import org.mcdata.engine.net.sip.Headers;

/** How a call is answered. */
interface Reply {
  /** For a call that has been answered by other means. */
  Reply GIVEN = call -> {};

  void give(HttpCall call);

  static Reply ok(Object document) {
    return call -> call.respond(200, document);
  }

  static Reply created(String url, Object document) {
    return call -> call.created(url, document);
  }

  static Reply none() {
    return call -> call.transfer(Runnable::run).respond(204, Headers.NONE);
  }
}
