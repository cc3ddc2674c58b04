package org.mcdata.engine.server.access;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.call.MediaCalls;
import org.mcdata.engine.net.sip.Addresses;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Flow;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipHandler;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.Lane;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.server.routing.SipRoutes;
import org.mcdata.engine.server.site.User;

/** Lets a SIP request through to its feature once its sender is proven, signed in and in bounds. */
public final class SipGate implements SipHandler {
  private static final List<String> METHODS =
      Stream.concat(
              Stream.of("REGISTER", "PUBLISH", "SUBSCRIBE", "MESSAGE", "OPTIONS", "REFER"),
              MediaCalls.METHODS.stream())
          .toList();
  private static final Set<String> EXTENSIONS =
      Set.of("timer", "tdialog", "norefersub", "multiple-refer", "resource-priority");

  public static final SipResponse CANNOT_STORE =
      SipResponse.unavailable("the server cannot store anything just now", Duration.ofSeconds(1));

  static final SipResponse PROVIDER_IS_AWAY =
      SipResponse.unavailable(
          "the server cannot get the provider's keys just now", ProviderKeys.PAUSE);

  private static final SipResponse BUSY =
      SipResponse.unavailable("the server is overloaded just now", Duration.ofSeconds(1));
  private static final Pattern PORT = Pattern.compile(":\\d+(?=;|$)");

  private final Core core;
  private final Devices devices;
  private final RateLimits rates;
  private final SipRoutes routes;
  private final Authenticator authenticator;
  private final ServiceAuthorisation authorisation;
  private final Registrar registrar;
  private final Turns turns;
  private final Overload overload;

  /** Those that wait for the disk, so that an outage can be told to them at once. */
  private final Set<TrackedExchange> open = new LinkedHashSet<>();

  public SipGate(Core core, Access access, SipRoutes routes) {
    this.core = core;
    this.routes = routes;
    devices = access.devices();
    rates = access.rates();
    authenticator = new Authenticator(core, access);
    authorisation = new ServiceAuthorisation(core, access);
    registrar = new Registrar(core, devices, authorisation);
    core.scheduler().every(Liveness.SWEEP, new Liveness(core, devices)::sweep);
    core.commits()
        .onOutage(() -> List.copyOf(open).forEach(exchange -> exchange.respond(CANNOT_STORE)));
    turns = new Turns(core.scheduler());
    overload = new Overload(core.scheduler());
  }

  @Override
  public void onRequest(Exchange exchange) {
    SipRequest request = exchange.request();
    Optional<String> extension =
        request
            .headers()
            .first("Require")
            .flatMap(
                any ->
                    request.headers().items("Require").stream()
                        .filter(tag -> !EXTENSIONS.contains(tag))
                        .findFirst());
    if (request.method().equals("OPTIONS")) {
      if (exchange.flow().isConnection()) {
        devices.on(exchange.flow()).forEach(devices::heard);
      }
      exchange.respond(SipResponse.OK.with("Allow", String.join(", ", METHODS)));

    } else if (!METHODS.contains(request.method())) {
      exchange.respond(SipResponse.of(405).with("Allow", String.join(", ", METHODS)));
    } else if (extension.isPresent()) {
      exchange.respond(SipResponse.of(420).with("Unsupported", extension.get()));
    } else {
      Authenticator.bearerIn(exchange)
          .ifPresentOrElse(
              token ->
                  authenticator.identifyBearer(
                      exchange, token, pass -> admit(exchange, pass.user(), pass)),
              () -> authenticator.identify(exchange, user -> admit(exchange, user, null)));
    }
  }

  @Override
  public void onClosed(Flow flow) {
    devices.on(flow).forEach(device -> devices.remove(device, "connection closed"));
  }

  private void admit(Exchange exchange, User user, @Nullable Pass bearer) {
    TrackedExchange tracked = new TrackedExchange(exchange);
    open.add(tracked);
    tracked.whenAnswered(() -> open.remove(tracked));
    tracked.guarding(() -> route(tracked, user, bearer));
  }

  private void route(TrackedExchange exchange, User user, @Nullable Pass bearer) {
    if (exchange.request().method().equals("REGISTER")) {
      spend(user, Lane.ORDINARY);
      registrar.register(exchange, user, bearer);
      return;
    }
    Registration device =
        devices.sending(exchange, user).orElseThrow(() -> new Refused(Refusal.NOT_SIGNED_IN));
    devices.heard(device, exchange);
    Request request = new Request(exchange, device);
    boolean authorises = request.is("PUBLISH", ServiceAuthorisation.EVENT);
    Refused.unless(authorises || device.isAuthorised(), Refusal.NOT_SIGNED_IN);
    Refused.unless(isForService(exchange.request()), Refusal.WRONG_SERVICE_IDENTITY);
    if (authorises) {
      spend(user, Lane.ORDINARY);
      authorisation.publish(request, device);
      return;
    }
    SipRoutes.Route route = routes.find(request);
    Lane lane = route.lane();
    if (lane == null) {
      open.remove(exchange);
      turns.take(
          user.id(),
          exchange,
          () -> {
            // It may have waited, and its user been disabled meanwhile.
            Refused.unless(core.site().user(user.id()).isPresent(), Refusal.NOT_SIGNED_IN);
            route.handler().accept(request);
          });
      return;
    }
    spend(user, lane);
    // A call must be able to go on, and to end, whatever the disk does.
    if (lane != Lane.CALLS && (core.commits().isOutOfOrder() || core.commits().isCongested())) {
      exchange.respond(CANNOT_STORE);
    } else if (lane == Lane.ORDINARY && !isPartOfSignIn(request) && !overload.admits()) {
      exchange.respond(BUSY);
    } else {
      route.handler().accept(request);
    }
  }

  /** A fleet that comes back after a restart would only ask again, and add to the load. */
  private static boolean isPartOfSignIn(Request request) {
    return request.is("PUBLISH") || request.is("SUBSCRIBE");
  }

  private boolean isForService(SipRequest request) {
    McDataId service = core.site().serviceIdentity();
    return request.uri().equals(service.uri())
        || Addresses.of(PORT.matcher(request.uri()).replaceFirst(""))
            .filter(service::equals)
            .isPresent()
        || request.uri().contains(";session=")
        || Addresses.isInDialog(request);
  }

  private void spend(User user, Lane lane) {
    if (!rates.take(user, lane)) {
      throw new Refused(SipResponse.unavailable(RateLimits.exceeded(lane), Duration.ofSeconds(1)));
    }
  }
}
