package org.mcdata.engine.server.access;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.mcdata.engine.net.http.HttpCall;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.net.http.HttpRoutes;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.routing.Lane;

/**
 * Lets an HTTP call through to its feature once its bearer token is good and its user in bounds.
 */
public final class ApiGate {
  private final Core core;
  private final Access access;

  public ApiGate(Core core, Access access) {
    this.core = core;
    this.access = access;
  }

  static HttpRefusal providerIsAway() {
    return new HttpRefusal(
        503, "unavailable", "the server cannot get the provider's keys just now");
  }

  /**
   * For a feature that reads the store, and would otherwise wait for as long as that is out of
   * order.
   */
  public HttpRoutes.Handler toStored(Consumer<ApiCall> feature) {
    return to(
        call -> {
          if (core.commits().isOutOfOrder()) {
            throw new HttpRefusal(503, "unavailable", "the server's storage is out of order");
          }
          feature.accept(call);
        });
  }

  public HttpRoutes.Handler to(Consumer<ApiCall> feature) {
    return (call, arguments) ->
        access
            .passes()
            .check(
                call.header("Authorization").flatMap(Passes::bearerIn).orElse(""),
                pass ->
                    HttpRefusal.guarding(call, () -> feature.accept(admit(call, arguments, pass))),
                () -> providerIsAway().answer(call));
  }

  private ApiCall admit(HttpCall call, List<String> arguments, Optional<Pass> checked) {
    Pass pass =
        checked.orElseThrow(
            () ->
                new HttpRefusal(
                    401, "invalid_token", "the bearer token is missing, wrong or expired"));
    if (!access.rates().take(pass.user(), Lane.API)) {
      throw new HttpRefusal(429, "slow_down", RateLimits.exceeded(Lane.API));
    }
    return new ApiCall(
        call,
        pass.user(),
        arguments,
        () -> access.passes().holder(pass).filter(user -> lasts(pass)));
  }

  /** A call outlives its token while its user stays signed in, so that no shift is interrupted. */
  private boolean lasts(Pass pass) {
    return pass.expiry().isAfter(core.now())
        || !access.devices().signedIn(pass.user().id()).isEmpty();
  }
}
