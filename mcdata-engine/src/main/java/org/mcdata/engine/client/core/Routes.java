package org.mcdata.engine.client.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.mcdata.engine.net.call.MediaCalls;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.xml.McDataInfo;

/** The features' claims on the server's requests. The first that matches wins. */
public final class Routes {
  private static final SipResponse UNCLAIMED =
      SipResponse.of(405)
          .with("Allow", "MESSAGE, NOTIFY, OPTIONS, " + String.join(", ", MediaCalls.METHODS));

  private final List<Route> routes = new ArrayList<>();
  private final List<MessageRoute> messageRoutes = new ArrayList<>();

  /** Takes a MESSAGE, whose body has been read once for all features. */
  public interface MessageHandler {
    void onMessage(Exchange exchange, Body body, McDataInfo info, Session session);
  }

  private record Route(
      String method, Predicate<Exchange> claims, BiConsumer<Exchange, Session> handler) {}

  private record MessageRoute(BiPredicate<Body, McDataInfo> claims, MessageHandler handler) {}

  /** For any method but MESSAGE. */
  public void add(
      String method, Predicate<Exchange> claims, BiConsumer<Exchange, Session> handler) {
    routes.add(new Route(method, claims, handler));
  }

  public void addMessage(BiPredicate<Body, McDataInfo> claims, MessageHandler handler) {
    messageRoutes.add(new MessageRoute(claims, handler));
  }

  public void dispatch(Exchange exchange, Session session) {
    String method = exchange.request().method();
    if (method.equals("MESSAGE")) {
      Body body = exchange.request().body();
      McDataInfo info = McDataInfo.in(body);
      for (MessageRoute route : messageRoutes) {
        if (route.claims().test(body, info)) {
          route.handler().onMessage(exchange, body, info, session);
          return;
        }
      }
    }
    for (Route route : routes) {
      if (route.method().equals(method) && route.claims().test(exchange)) {
        route.handler().accept(exchange, session);
        return;
      }
    }
    exchange.respond(UNCLAIMED);
  }
}
