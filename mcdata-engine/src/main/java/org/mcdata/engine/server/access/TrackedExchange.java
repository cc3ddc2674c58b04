package org.mcdata.engine.server.access;

import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Flow;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;

/** An exchange that tells when it has been answered, if only provisionally. */
final class TrackedExchange implements Exchange {
  private final Exchange exchange;
  private final CompletableFuture<Void> answered = new CompletableFuture<>();

  TrackedExchange(Exchange exchange) {
    this.exchange = exchange;
  }

  /** At once, if it has been already. */
  void whenAnswered(Runnable task) {
    answered.thenRun(task);
  }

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
  public void progress(SipResponse provisional) {
    exchange.progress(provisional);
    answered.complete(null);
  }

  @Override
  public void onCancel(Runnable task) {
    exchange.onCancel(task);
  }

  @Override
  public void onUnacknowledged(Runnable task) {
    exchange.onUnacknowledged(task);
  }

  @Override
  public void respond(SipResponse response) {
    exchange.respond(response);
    answered.complete(null);
  }
}
