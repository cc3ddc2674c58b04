package org.mcdata.console.command.client;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.options.Converters;
import org.mcdata.console.command.options.SignInOptions;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.ReleaseNotice;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A short visit to the server, as a device that takes nothing from the user's queue. */
public final class Errand {
  private static final int LOG_OFF_SECONDS = 2;
  private static final int USUAL_SECONDS = 15;

  /** Longer than the recipient of a streamed file may take to answer. */
  public static final int STANDSTILL_SECONDS = 120;

  private final Directory directory = new Directory();

  @Mixin private SignInOptions signIn = new SignInOptions();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Converters.ToCount.class,
      description = "How long to try (default: " + USUAL_SECONDS + ").")
  private @Nullable Integer timeout;

  private Instant deadline = Instant.MAX;
  private volatile Consumer<ReleaseNotice> notices = notice -> {};

  public Errand() {}

  /** For a command that has these options in another shape. */
  public Errand(SignInOptions signIn, int seconds) {
    this.signIn = signIn;
    timeout = seconds;
  }

  /** How long a file may make no progress. */
  public Duration standstill() {
    return Duration.ofSeconds(requireNonNullElse(timeout, STANDSTILL_SECONDS));
  }

  public void onReleaseNotice(Consumer<ReleaseNotice> listener) {
    notices = listener;
  }

  public Directory directory() {
    return directory;
  }

  /** Signs in, works and logs off. An urgent errand outlasts a server that is restarting. */
  public void run(boolean urgent, Consumer<McDataClient> work) {
    run(urgent, "nothing was sent", work);
  }

  /** The same, with what it means if the sign-in runs out of time. */
  public void run(boolean urgent, String consequence, Consumer<McDataClient> work) {
    ClientSettings settings = signIn.visitorSettings();
    deadline = Instant.now().plusSeconds(seconds());
    try (McDataClient client = McDataClient.connect(settings, new Listener())) {
      await(urgent ? directory.signedIn() : client.ready(), consequence);
      try {
        work.accept(client);
      } finally {
        logOff(client);
      }
    }
  }

  /** Waits only briefly, and never fails: what was done before stands. */
  public static void logOff(McDataClient client) {
    client
        .logOff()
        .exceptionally(failure -> null)
        .completeOnTimeout(null, LOG_OFF_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  /** Gives the step's result, or says what it means that time ran out before it. */
  public <T> T await(CompletableFuture<T> step, String consequence) {
    long millis = Duration.between(Instant.now(), deadline).toMillis();
    try {
      return step.copy().orTimeout(millis, TimeUnit.MILLISECONDS).join();
    } catch (CompletionException e) {
      if (!(e.getCause() instanceof TimeoutException)) {
        throw e;
      }
      String remedy = directory.trouble().orElse("Check the address and the network.");
      throw new Problem(
          "The server gave no final answer within %d s, so %s. %s"
              .formatted(seconds(), consequence, remedy));
    }
  }

  public Duration patience() {
    return Duration.ofSeconds(seconds());
  }

  private int seconds() {
    return requireNonNullElse(timeout, USUAL_SECONDS);
  }

  private final class Listener implements ClientListener {
    @Override
    public void profileChanged(Profile profile) {
      directory.profileChanged(profile);
    }

    @Override
    public void linkChanged(Link link) {
      directory.linkChanged(link);
    }

    @Override
    public void aliasesChanged(Set<McDataId> aliases) {
      directory.aliasesChanged(aliases);
    }

    @Override
    public void releaseNoticed(ReleaseNotice notice) {
      notices.accept(notice);
    }
  }
}
