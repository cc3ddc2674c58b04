package org.mcdata.engine.client.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.SessionListener;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.wire.Json;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.api.Event;
import org.mcdata.engine.wire.api.EventFrame;

/** Follows {@code /api/v1/events}, and resumes from its cursor after a lost link. */
public final class EventReader implements SessionListener {
  /** Three of the server's heartbeats. */
  private static final Duration MAX_SILENCE = Duration.ofSeconds(15);

  private final Scheduler scheduler;
  private final Consumer<LinkFailure> failed;
  private final List<Follower> followers;
  private String cursor = "";
  private @Nullable Stream stream;

  /** A feature that keeps some state of the server's up to date. */
  public interface Follower {
    /** An event is not live while the stream is catching up, when the state may not be whole. */
    void on(Event event, boolean live);

    /** The state is whole and current again. */
    default void caughtUp() {}
  }

  public EventReader(Scheduler scheduler, List<Follower> followers, Consumer<LinkFailure> failed) {
    this.scheduler = scheduler;
    this.followers = followers;
    this.failed = failed;
  }

  /** Completes on the loop, once all that was missed has been read. */
  public CompletableFuture<Void> open(WebClient web, String token) {
    return open((path, listener) -> web.listen(path, token, listener));
  }

  /** The socket is opened by a function that gives the means to close it. */
  public CompletableFuture<Void> open(
      BiFunction<String, WebClient.TextListener, CompletableFuture<Runnable>> socket) {
    Stream opening = new Stream();
    stream = opening;
    socket
        .apply("/api/v1/events?cursor=" + URLEncoder.encode(cursor, UTF_8), opening)
        .whenCompleteAsync(opening::opened, scheduler);
    return opening.caughtUp;
  }

  @Override
  public void down() {
    Optional.ofNullable(stream).ifPresent(Stream::close);
    stream = null;
  }

  private final class Stream implements WebClient.TextListener {
    private final CompletableFuture<Void> caughtUp = new CompletableFuture<>();
    private Scheduler.Timer silence = Scheduler.Timer.NONE;
    private Runnable abort = () -> {};

    @Override
    public void onText(String text) {
      try {
        EventFrame frame = Json.read(text, EventFrame.class);
        scheduler.execute(() -> take(frame));
      } catch (MalformedException e) {
        scheduler.execute(
            () ->
                fail(
                    LinkFailure.fault(
                        "The server sent an event that cannot be read: check that both run the same version.")));
      }
    }

    @Override
    public void onClosed() {
      scheduler.execute(
          () ->
              fail(
                  LinkFailure.lost(
                      "The connection to the server was closed: check that it is running.")));
    }

    void opened(@Nullable Runnable closer, @Nullable Throwable failure) {
      if (closer == null) {
        caughtUp.completeExceptionally(requireNonNull(failure));
      } else if (equals(stream)) {
        abort = closer;
      } else {
        closer.run();
      }
    }

    void close() {
      silence.cancel();
      abort.run();
    }

    private void take(EventFrame frame) {
      if (!equals(stream)) {
        return;
      }
      silence.cancel();
      silence =
          scheduler.after(
              MAX_SILENCE,
              () -> fail(LinkFailure.lost("The server has stopped answering: check the network.")));
      followers.forEach(follower -> follower.on(frame.event(), caughtUp.isDone()));
      // A snapshot that is cut short cannot be resumed.
      cursor = requireNonNullElse(frame.cursor(), "");
      if (frame.event() instanceof Event.Heartbeat
          && frame.cursor() != null
          && !caughtUp.isDone()) {
        followers.forEach(Follower::caughtUp);
        caughtUp.complete(null);
      }
    }

    private void fail(LinkFailure cause) {
      if (equals(stream)) {
        failed.accept(cause);
      }
    }
  }
}
