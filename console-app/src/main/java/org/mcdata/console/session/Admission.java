package org.mcdata.console.session;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Background;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Profile;

/** Knows who the user is, and when they may see their history: also with the server down. */
final class Admission implements ClientListener {
  private static final Duration SERVER_FIRST = Duration.ofMillis(1500);

  private final StoreWorker worker;
  private final LiveState state;
  private final CompletableFuture<McDataId> signedIn = new CompletableFuture<>();
  private final CompletableFuture<@Nullable Void> linkFailed = new CompletableFuture<>();
  private final CompletableFuture<Void> admitted = new CompletableFuture<>();
  private volatile @Nullable McDataId self;

  /** {@code known} is the user as the server named them in an earlier run. */
  Admission(StoreWorker worker, LiveState state, @Nullable McDataId known) {
    this.worker = worker;
    this.state = state;
    self = known;
  }

  CompletableFuture<Void> admitted() {
    return admitted;
  }

  /** Completes when the server first accepts the user, on whichever attempt that is. */
  CompletableFuture<McDataId> signedIn() {
    return signedIn;
  }

  McDataId self() {
    return requireNonNull(self, "nobody has signed in");
  }

  @Override
  public void linkChanged(Link link) {
    if (link instanceof Link.Up up) {
      signedIn.complete(up.user());
    } else if (link instanceof Link.Down || link instanceof Link.Untrusted) {
      linkFailed.complete(null);
    }
  }

  @Override
  public void profileChanged(Profile profile) {
    worker.write(store -> store.account().saveProfile(profile));
  }

  /** Through a provider there is no password to recognise or to remember. */
  void begin(Login login, Optional<String> verifier) {
    String password = login.password();
    // The slow hash waits, so as not to compete with a start at which the server answers.
    CompletableFuture<Boolean> familiar =
        verifier
            .filter(known -> login.provider() == null)
            .map(
                known ->
                    linkFailed
                        .completeOnTimeout(null, SERVER_FIRST.toMillis(), TimeUnit.MILLISECONDS)
                        .thenApplyAsync(
                            unused -> PasswordVerifier.matches(known, password),
                            Background.THREADS))
            .orElse(CompletableFuture.completedFuture(false));
    familiar.thenAcceptAsync(
        matches -> {
          if (matches && !(state.link().getValue() instanceof Link.Rejected)) {
            admitted.complete(null);
          }
        },
        worker.screen());
    signedIn.thenAccept(
        user -> {
          self = user;
          worker.screen().execute(() -> admitted.complete(null));
          familiar.thenAcceptAsync(
              matches -> {
                if (login.provider() != null) {
                  worker.writeEventually(disk -> disk.account().saveUser(user));
                } else if (!matches) {
                  remember(user, PasswordVerifier.of(password));
                }
              },
              Background.THREADS);
        });
  }

  private void remember(McDataId user, String verifier) {
    worker.writeEventually(
        disk -> {
          disk.account().saveUser(user);
          disk.account().saveVerifier(verifier);
        });
  }
}
