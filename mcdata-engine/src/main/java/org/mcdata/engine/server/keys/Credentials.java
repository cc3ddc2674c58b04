package org.mcdata.engine.server.keys;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcdata.engine.net.sip.DigestProof;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.User;

/**
 * Checks passwords, and issues and checks access tokens. A token is {@code name~expiry~signature}
 * and is not stored: it outlives a restart, and dies with the password that it was given for.
 */
public final class Credentials {
  public static final Duration TOKEN_LIFE = Duration.ofHours(12);

  private static final Pattern TOKEN = Pattern.compile("([^~]+)~(\\d{1,12})~([^~]+)");

  private final Site site;
  private final Map<String, Verifiers> verifiers;
  private final Signer signer;

  public Credentials(Site site, Map<String, Verifiers> verifiers, Signer signer) {
    this.site = site;
    this.verifiers = verifiers;
    this.signer = signer;
  }

  public Optional<User> byPassword(String name, String password) {
    return check(name, known -> known.accept(name, site.domain(), password));
  }

  public Optional<User> byDigest(String name, DigestProof proof, String method) {
    return check(name, known -> proof.matches(method, known.forAlgorithm(proof.algorithm())));
  }

  public String tokenFor(User user, Instant now) {
    String claim = user.name() + '~' + now.plus(TOKEN_LIFE).getEpochSecond();
    return claim
        + '~'
        + signer.signature(claim + requireNonNull(verifiers.get(user.name())).sha256());
  }

  public Optional<User> byToken(String token, Instant now) {
    Matcher parts = TOKEN.matcher(token);
    if (!parts.matches() || Long.parseLong(parts.group(2)) <= now.getEpochSecond()) {
      return Optional.empty();
    }
    return check(
        parts.group(1),
        known ->
            signer.verifies(
                parts.group(1) + '~' + parts.group(2) + known.sha256(), parts.group(3)));
  }

  private Optional<User> check(String name, Predicate<Verifiers> proven) {
    return Optional.ofNullable(verifiers.get(name))
        .filter(proven)
        .flatMap(known -> site.user(name));
  }
}
