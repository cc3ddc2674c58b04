package org.mcdata.engine.server.access;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.net.http.HttpRoutes;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.keys.Credentials;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.routing.Lane;
import org.mcdata.engine.server.site.User;

/**
 * Lets an HTTP call through to its feature once its bearer token is good and its user in bounds.
 */
public final class ApiGate {
  private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+)");

  private final Core core;
  private final Credentials credentials;
  private final RateLimits rates;

  public ApiGate(Core core, Credentials credentials, RateLimits rates) {
    this.core = core;
    this.credentials = credentials;
    this.rates = rates;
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
    return (call, arguments) -> {
      Matcher bearer = BEARER.matcher(call.header("Authorization").orElse(""));
      Optional<User> user =
          bearer.matches() ? credentials.byToken(bearer.group(1), core.now()) : Optional.empty();
      if (user.isEmpty()) {
        throw new HttpRefusal(
            401, "invalid_token", "the bearer token is missing, wrong or expired");
      }
      if (!rates.take(user.get(), Lane.API)) {
        throw new HttpRefusal(429, "slow_down", RateLimits.exceeded(Lane.API));
      }
      feature.accept(new ApiCall(call, user.get(), arguments));
    };
  }
}
