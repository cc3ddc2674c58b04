package org.mcdata.engine.server.access;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.keys.Credentials;
import org.mcdata.engine.server.keys.Signer;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.api.TokenGrant;

/**
 * Issues and checks bearer tokens. One of the server's own is {@code
 * name~means~device~expiry~signature} and is not stored: it outlives a restart, and dies with the
 * password that it was given for, or when its device is signed out. Any other is taken for the
 * provider's.
 */
public final class Passes {
  private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+)");
  private static final Pattern OWN =
      Pattern.compile("(([^~]+)~([po])~([0-9a-f]*)~(\\d{1,12}))~([^~]+)");

  private final Core core;
  private final Credentials credentials;
  private final Signer signer;
  private final KnownDevices known;
  private final ProviderTokens provider;

  Passes(
      Core core,
      Credentials credentials,
      Signer signer,
      KnownDevices known,
      ProviderTokens provider) {
    this.core = core;
    this.credentials = credentials;
    this.signer = signer;
    this.known = known;
    this.provider = provider;
  }

  static Optional<String> bearerIn(String authorization) {
    Matcher bearer = BEARER.matcher(authorization);
    return bearer.matches() ? Optional.of(bearer.group(1)) : Optional.empty();
  }

  /** For a user who has just shown who they are by that means. The client ID may be empty. */
  TokenGrant issue(User user, Credentials.Means means, String clientId) {
    Duration life = core.site().service().tokenLife();
    Pass pass =
        passFor(user.name(), means, KnownDevices.tagOf(clientId), core.now().plus(life))
            .orElseThrow();
    String claim =
        String.join(
            "~",
            user.name(),
            means == Credentials.Means.PASSWORD ? "p" : "o",
            pass.device(),
            Long.toString(pass.expiry().getEpochSecond()));
    return new TokenGrant(
        claim + '~' + signer.signature(signed(claim, pass)),
        "Bearer",
        life.toSeconds(),
        user.name());
  }

  /**
   * Calls back on the rules thread: at once, unless it is a token of the provider's that is new
   * here.
   *
   * @param unsure if the provider cannot be asked just now
   */
  void check(String token, Consumer<Optional<Pass>> then, Runnable unsure) {
    Matcher own = OWN.matcher(token);
    if (own.matches()) {
      Credentials.Means means =
          own.group(3).equals("p") ? Credentials.Means.PASSWORD : Credentials.Means.PROVIDER;
      then.accept(
          passFor(
                  own.group(2),
                  means,
                  own.group(4),
                  Instant.ofEpochSecond(Long.parseLong(own.group(5))))
              .filter(
                  pass ->
                      pass.expiry().isAfter(core.now())
                          && signer.verifies(signed(own.group(1), pass), own.group(6))));
    } else {
      provider.check(token, vouched -> then.accept(vouched.flatMap(this::passFor)), unsure);
    }
  }

  /** As {@link #check}, for a token of the provider's that is to be exchanged. */
  void identify(String token, Consumer<Optional<User>> then, Runnable unsure) {
    provider.check(
        token,
        vouched -> then.accept(vouched.flatMap(word -> core.site().userAtProvider(word.name()))),
        unsure);
  }

  /** The user as now configured, unless the pass has been revoked. Expiry is for the caller. */
  Optional<User> holder(Pass pass) {
    return passFor(pass.user().name(), pass.means(), pass.device(), pass.expiry())
        .filter(now -> now.basis().equals(pass.basis()) && now.revokedAt().equals(pass.revokedAt()))
        .map(Pass::user);
  }

  private Optional<Pass> passFor(ProviderTokens.Vouched word) {
    return core.site()
        .userAtProvider(word.name())
        .flatMap(user -> passFor(user.name(), Credentials.Means.PROVIDER, "", word.expiry()))
        .filter(pass -> word.issuedAt().getEpochSecond() >= pass.revokedAt().getEpochSecond());
  }

  private Optional<Pass> passFor(
      String name, Credentials.Means means, String device, Instant expiry) {
    return credentials
        .basisOf(name, means)
        .map(
            basis ->
                new Pass(
                    core.site().user(name).orElseThrow(),
                    means,
                    basis,
                    device,
                    known.revokedAt(name, device),
                    expiry));
  }

  private static String signed(String claim, Pass pass) {
    return claim + ' ' + pass.revokedAt().toEpochMilli() + ' ' + pass.basis();
  }
}
