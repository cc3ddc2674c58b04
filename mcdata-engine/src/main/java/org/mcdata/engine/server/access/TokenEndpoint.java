package org.mcdata.engine.server.access;

import java.util.Optional;
import org.mcdata.engine.net.http.HttpCall;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.keys.Credentials;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.api.TokenGrant;

/**
 * {@code POST /idms/token}: an access token for a password (RFC 6749 4.3), or in exchange for one
 * of the provider's (RFC 8693).
 */
public record TokenEndpoint(Core core, Access access) {
  static String withoutDomain(String name, Site site) {
    String suffix = '@' + site.domain();
    return name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name;
  }

  public void grant(HttpCall call) {
    switch (field(call, "grant_type")) {
      case "password" -> forPassword(call);
      case TokenGrant.EXCHANGE ->
          access
              .passes()
              .identify(
                  field(call, "subject_token"),
                  user ->
                      answer(
                          call,
                          user,
                          Credentials.Means.PROVIDER,
                          "the provider's token is not valid, or no user here has that name at the provider"),
                  () -> ApiGate.providerIsAway().answer(call));
      default ->
          throw new HttpRefusal(
              400,
              "unsupported_grant_type",
              "grant_type must be password or " + TokenGrant.EXCHANGE);
    }
  }

  private void forPassword(HttpCall call) {
    String name = withoutDomain(field(call, "username"), core.site());
    String password = field(call, "password");
    if (!access
        .throttle()
        .attempt(
            call.source(),
            name,
            () -> access.credentials().byPassword(name, password),
            user ->
                answer(
                    call, user, Credentials.Means.PASSWORD, "the name or the password is wrong"))) {
      call.refuse(429, "slow_down", "too many sign-ins are waiting");
    }
  }

  private void answer(
      HttpCall call, Optional<User> proven, Credentials.Means means, String otherwise) {
    HttpRefusal.guarding(
        call,
        () -> {
          User user = proven.orElseThrow(() -> new HttpRefusal(400, "invalid_grant", otherwise));
          String clientId = call.form("device_id").orElse("");
          HttpRefusal.ifAny(access.known().objectionTo(user, clientId));
          call.respond(200, access.passes().issue(user, means, clientId));
        });
  }

  private static String field(HttpCall call, String name) {
    return call.form(name).orElseThrow(() -> HttpRefusal.badRequest("the form has no " + name));
  }
}
