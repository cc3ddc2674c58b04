package org.mcdata.engine.server.events;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.net.http.EventSocket;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.site.Profiles;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.api.Event;
import org.mcdata.engine.wire.api.EventFrame;

/**
 * {@code GET /api/v1/events}. A reader gets a snapshot, a heartbeat, and then each change. With the
 * cursor of the last frame that it dealt with, it gets what it missed in place of the snapshot.
 */
public final class EventStream {
  private static final int MAX_REMEMBERED = 10_000;
  private static final int MAX_READERS_PER_USER = 100;
  private static final Duration HEARTBEAT = Duration.ofSeconds(5);

  /** A cursor from before a restart must not match, since the numbers start again. */
  private final String epoch = Dialog.newToken();

  private final Core core;
  private final List<Function<User, List<Event>>> snapshots = new ArrayList<>();
  private final List<Function<User, List<Event>>> currents = new ArrayList<>();
  private final Deque<Published> recent = new ArrayDeque<>();
  private final List<Reader> readers = new ArrayList<>();
  private long last;

  private record Published(long number, Event event, Predicate<User> audience) {}

  /** The profile is the last that it was sent. */
  private record Reader(
      User user, Profile profile, EventSocket socket, Supplier<Optional<User>> holder) {}

  public EventStream(Core core) {
    this.core = core;
    core.scheduler().every(HEARTBEAT, this::beat);
  }

  /**
   * After a change of the site, closes the streams of those who are out, and gives a new snapshot
   * to those whose profile is another. A reader who is away may have missed that, so no cursor
   * resumes.
   */
  public void review() {
    recent.clear();
    last++;
    closeRevoked();
    readers.replaceAll(
        reader -> {
          User user = reader.holder().get().orElse(reader.user());
          Reader now =
              new Reader(user, Profiles.of(user, core.site()), reader.socket(), reader.holder());
          if (!now.profile().equals(reader.profile())) {
            sendSnapshot(now);
          }
          now.socket().send(heartbeat());
          return now;
        });
  }

  /** Adds a feature's present state to what a new reader is given. */
  public void addSnapshot(Function<User, List<Event>> state) {
    snapshots.add(state);
  }

  /**
   * As {@link #addSnapshot}, for a state whose changes are not remembered. A reader who resumes
   * gets it too.
   */
  public void addCurrent(Function<User, List<Event>> state) {
    snapshots.add(state);
    currents.add(state);
  }

  /** As {@link #tellNow}, for what differs from reader to reader. */
  public void tellEach(Function<User, Optional<Event>> news) {
    readers.forEach(
        reader ->
            news.apply(reader.user())
                .ifPresent(event -> send(reader, new Published(last, event, any -> true))));
  }

  public void publish(Event event, Predicate<User> audience) {
    Published published = new Published(++last, event, audience);
    recent.add(published);
    if (recent.size() > MAX_REMEMBERED) {
      recent.remove();
    }
    readers.forEach(reader -> send(reader, published));
  }

  /**
   * For a hint that a reader who was away does without. It takes no room among what is remembered.
   */
  public void tellNow(Event event, Predicate<User> audience) {
    readers.forEach(reader -> send(reader, new Published(last, event, audience)));
  }

  public Set<McDataId> readers() {
    return readers.stream().map(reader -> reader.user().id()).collect(Collectors.toSet());
  }

  public boolean isReading(McDataId user) {
    return readers.stream()
        .anyMatch(reader -> reader.user().id().equals(user) && reader.socket().isOpen());
  }

  public void open(ApiCall call) {
    User user = call.user();
    readers.removeIf(reader -> !reader.socket().isOpen());
    if (readers.stream().filter(reader -> reader.user().id().equals(user.id())).count()
        >= MAX_READERS_PER_USER) {
      throw new HttpRefusal(
          429, "slow_down", "this user has " + MAX_READERS_PER_USER + " event streams open");
    }
    OptionalLong resumeAfter = position(call.http().query("cursor").orElse(""));
    Reader reader =
        new Reader(user, Profiles.of(user, core.site()), call.http().upgrade(), call.holder());
    if (resumeAfter.isPresent()) {
      recent.stream()
          .filter(missed -> missed.number() > resumeAfter.getAsLong())
          .forEach(missed -> send(reader, missed));
      currents.forEach(
          state ->
              state
                  .apply(user)
                  .forEach(event -> send(reader, new Published(last, event, any -> true))));
    } else {
      sendSnapshot(reader);
    }
    reader.socket().send(heartbeat());
    readers.add(reader);
  }

  private OptionalLong position(String cursor) {
    if (!cursor.matches(epoch + "-\\d{1,18}")) {
      return OptionalLong.empty();
    }
    long number = Long.parseLong(cursor.substring(epoch.length() + 1));
    return number <= last && number >= last - recent.size()
        ? OptionalLong.of(number)
        : OptionalLong.empty();
  }

  private void send(Reader reader, Published published) {
    if (published.audience().test(reader.user())) {
      reader.socket().send(new EventFrame(epoch + '-' + published.number(), published.event()));
    }
  }

  private void sendSnapshot(Reader reader) {
    reader.socket().send(new EventFrame(null, new Event.ProfileGiven(reader.profile())));
    snapshots.forEach(
        state ->
            state
                .apply(reader.user())
                .forEach(event -> reader.socket().send(new EventFrame(null, event))));
  }

  private void closeRevoked() {
    readers.removeIf(
        reader -> {
          boolean out = reader.holder().get().isEmpty();
          if (out) {
            reader.socket().close();
          }
          return out || !reader.socket().isOpen();
        });
  }

  private void beat() {
    closeRevoked();
    readers.forEach(reader -> reader.socket().send(heartbeat()));
  }

  private EventFrame heartbeat() {
    return new EventFrame(epoch + '-' + last, new Event.Heartbeat());
  }
}
