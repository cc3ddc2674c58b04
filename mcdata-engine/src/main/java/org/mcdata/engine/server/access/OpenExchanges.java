package org.mcdata.engine.server.access;

import java.util.LinkedHashSet;
import java.util.Set;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Flow;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;

/** The requests that are waiting for the disk, so that an outage can be told to them at once. */
final class OpenExchanges {
  private final Set<Exchange> open = new LinkedHashSet<>();

  Exchange track(Exchange exchange) {
    open.add(exchange);
    return new Exchange() {
      @Override
      public SipRequest request() {
        return exchange.request();
      }

      @Override
      public Flow flow() {
        return exchange.flow();
      }

      @Override
      public String taggedTo() {
        return exchange.taggedTo();
      }

      @Override
      public void respond(SipResponse response) {
        open.remove(exchange);
        exchange.respond(response);
      }
    };
  }

  void answerAll(SipResponse response) {
    open.forEach(exchange -> exchange.respond(response));
    open.clear();
  }
}
