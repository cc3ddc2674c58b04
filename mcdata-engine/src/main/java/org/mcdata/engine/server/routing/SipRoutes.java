package org.mcdata.engine.server.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.net.sip.SipResponse;

/** The features' claims on SIP requests. The first that matches wins. */
public final class SipRoutes {
  private final List<Route> routes = new ArrayList<>();
  private final List<Consumer<Request>> listeners = new ArrayList<>();

  /** A feature's claim. */
  public record Route(Predicate<Request> matches, @Nullable Lane lane, Consumer<Request> handler) {}

  /** What this claims is never refused for its rate or for congestion, and so has no lane. */
  public void addEmergency(Predicate<Request> matches, Consumer<Request> handler) {
    routes.add(new Route(matches, null, handler));
  }

  public void add(Predicate<Request> matches, Lane lane, Consumer<Request> handler) {
    routes.add(new Route(matches, lane, handler));
  }

  /**
   * For a feature that takes note of something in any request, before that is dealt with. It must
   * not throw.
   */
  public void overhear(Consumer<Request> listener) {
    listeners.add(listener);
  }

  public Route find(Request request) {
    listeners.forEach(listener -> listener.accept(request));
    for (Route route : routes) {
      if (route.matches().test(request)) {
        return route;
      }
    }
    return new Route(
        any -> true,
        Lane.ORDINARY,
        unclaimed ->
            unclaimed.respond(
                SipResponse.of(489).with("Allow-Events", "presence, poc-settings, xcap-diff")));
  }
}
