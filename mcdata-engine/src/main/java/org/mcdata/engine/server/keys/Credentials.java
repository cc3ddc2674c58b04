package org.mcdata.engine.server.keys;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.mcdata.engine.net.sip.DigestProof;
import org.mcdata.engine.server.core.LiveSite;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.User;

/** Checks passwords, and says what each user's sign-ins rest on. For the rules thread. */
public final class Credentials {
  private final LiveSite live;
  private Map<String, Verifiers> verifiers;

  /** How a user has shown who they are. */
  public enum Means {
    PASSWORD,
    PROVIDER
  }

  public Credentials(LiveSite live, Map<String, Verifiers> verifiers) {
    this.live = live;
    this.verifiers = verifiers;
  }

  public void use(Map<String, Verifiers> changed) {
    verifiers = changed;
  }

  public Optional<User> byPassword(String name, String password) {
    return check(name, known -> known.accept(name, live.current().domain(), password));
  }

  public Optional<User> byDigest(String name, DigestProof proof, String method) {
    return check(name, known -> proof.matches(method, known.forAlgorithm(proof.algorithm())));
  }

  /** A sign-in lasts only while this stays the same. Empty if the user cannot sign in that way. */
  public Optional<String> basisOf(String name, Means means) {
    Site site = live.current();
    return site.user(name)
        .flatMap(
            user ->
                switch (means) {
                  case PASSWORD -> Optional.ofNullable(verifiers.get(name)).map(Verifiers::sha256);
                  case PROVIDER ->
                      site.service()
                          .provider()
                          .filter(provider -> user.openIdName() != null)
                          .map(provider -> provider.issuer() + ' ' + user.openIdName());
                });
  }

  private Optional<User> check(String name, Predicate<Verifiers> proven) {
    return Optional.ofNullable(verifiers.get(name))
        .filter(proven)
        .flatMap(known -> live.current().user(name));
  }
}
