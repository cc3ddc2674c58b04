package org.mcdata.engine.server.access;

import static java.util.Objects.requireNonNullElseGet;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.net.sip.DigestAlgorithm;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.site.ProviderConfig;
import org.mcdata.engine.support.Recent;

/** Has the provider's tokens verified off the rules thread, and remembers the good ones. */
final class ProviderTokens {
  private static final int MAX_REMEMBERED = 20_000;
  static final int MAX_WAITING = 256;
  private static final int MAX_LENGTH = 16 * 1024;

  private final Core core;
  private final Disk aside;
  private final Map<String, Vouched> good = new Recent<>(MAX_REMEMBERED);
  private CompletableFuture<?> last = CompletableFuture.completedFuture(true);
  private @Nullable ProviderKeys keys;
  private int waiting;

  /** The provider's word that the bearer has this name there. */
  record Vouched(String name, Instant issuedAt, Instant expiry) {}

  ProviderTokens(Core core, Disk aside) {
    this.core = core;
    this.aside = aside;
    core.onSiteChange(
        before -> {
          if (!before.service().provider().equals(core.site().service().provider())) {
            keys = null;
            good.clear();
          }
        });
  }

  void check(String token, Consumer<Optional<Vouched>> then, Runnable unsure) {
    Optional<ProviderConfig> config = core.site().service().provider();
    if (config.isEmpty() || token.length() > MAX_LENGTH || token.indexOf('.') < 0) {
      then.accept(Optional.empty());
      return;
    }
    String digest = DigestAlgorithm.SHA_256.verifier("", "", token);
    Vouched known = good.get(digest);
    if (known != null) {
      then.accept(Optional.of(known).filter(word -> word.expiry().isAfter(core.now())));
    } else if (waiting >= MAX_WAITING) {
      unsure.run();
    } else {
      keys = requireNonNullElseGet(keys, () -> new ProviderKeys(config.get(), core.scheduler()));
      verify(keys, token, digest, then, unsure);
    }
  }

  /** One at a time, so that a flood of forgeries takes one thread and no more. */
  private void verify(
      ProviderKeys with,
      String token,
      String digest,
      Consumer<Optional<Vouched>> then,
      Runnable unsure) {
    waiting++;
    last =
        last.thenCompose(free -> aside.run(() -> with.verify(token)))
            .handle(
                (vouched, failure) -> {
                  waiting--;
                  if (failure != null || !with.equals(keys)) {
                    unsure.run();
                    return false;
                  }
                  vouched.ifPresent(word -> good.put(digest, word));
                  then.accept(vouched.filter(word -> word.expiry().isAfter(core.now())));
                  return true;
                })
            .exceptionally(failure -> false);
  }
}
