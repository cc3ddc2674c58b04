package org.mcdata.engine.server.access;

import java.util.Optional;
import org.mcdata.engine.net.http.HttpCall;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.keys.Credentials;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.api.TokenGrant;

/** {@code POST /idms/token}: a password for an access token (RFC 6749 4.3). */
public final class TokenEndpoint {
  private final Core core;
  private final Credentials credentials;
  private final SignInThrottle throttle;

  public TokenEndpoint(Core core, Credentials credentials, SignInThrottle throttle) {
    this.core = core;
    this.credentials = credentials;
    this.throttle = throttle;
  }

  static String withoutDomain(String name, Site site) {
    String suffix = '@' + site.domain();
    return name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name;
  }

  public void grant(HttpCall call) {
    if (!field(call, "grant_type").equals("password")) {
      throw new HttpRefusal(400, "unsupported_grant_type", "grant_type must be password");
    }
    String name = withoutDomain(field(call, "username"), core.site());
    String password = field(call, "password");
    if (!throttle.attempt(
        call.source(),
        name,
        () -> credentials.byPassword(name, password),
        user -> answer(call, user))) {
      call.refuse(429, "slow_down", "too many sign-ins are waiting");
    }
  }

  private void answer(HttpCall call, Optional<User> user) {
    if (user.isEmpty()) {
      call.refuse(400, "invalid_grant", "the name or the password is wrong");
    } else {
      call.respond(
          200,
          new TokenGrant(
              credentials.tokenFor(user.get(), core.now()),
              "Bearer",
              Credentials.TOKEN_LIFE.toSeconds()));
    }
  }

  private static String field(HttpCall call, String name) {
    return call.form(name).orElseThrow(() -> HttpRefusal.badRequest("the form has no " + name));
  }
}
