package org.mcdata.console.coach;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.coach.Advice.Answer;
import org.mcdata.console.coach.Advice.Call;
import org.mcdata.console.coach.Advice.Step;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Target;
import org.mcdata.store.console.StoredMessage;

/**
 * The four lessons: a message, an alarm, a request for more time and a search. The story does not
 * wait for the trainee, so the advice is always for the most urgent thing that is undone.
 */
final class Course {
  static final int LESSONS = 4;

  private final Brief brief;
  private final InstantSource clock;
  private final Stopwatch message = new Stopwatch();
  private final Stopwatch extension = new Stopwatch();
  private final Stopwatch search = new Stopwatch();
  private List<Alarm> alarms = List.of();
  private @Nullable Communication request;
  private boolean storyTold;
  private Advice.@Nullable Times times;

  Course(Brief brief, InstantSource clock) {
    this.brief = brief;
    this.clock = clock;
  }

  void see(StoredMessage seen) {
    if (!seen.isOutgoing() && seen.conversation().equals(new Target.ToUser(brief.commander()))) {
      message.start(seen.storedAt());
    } else if (seen.progress() == StoredMessage.Progress.ACCEPTED
        && seen.conversation().equals(brief.incident())) {
      message.stop(seen.storedAt());
    }
  }

  void seeAlarms(List<Alarm> all) {
    alarms = all.stream().sorted(Alarm.BY_URGENCY_AND_AGE).toList();
  }

  void seeTraffic(Collection<Communication> all) {
    for (Communication each : all) {
      Communication.Decision decision = each.standing().decision();
      if (decision != null && decision.by() != null) {
        extension.stop(decision.at());
      }
    }
    boolean wasAsked = request != null;
    request =
        all.stream()
            .filter(each -> each.phase() == Communication.Phase.EXTENSION_ASKED)
            .findFirst()
            .orElse(null);
    // A request that was left to its default does not count against the next.
    if (request != null && !wasAsked) {
      extension.restart(clock.instant());
    }
  }

  /** The trainee has selected a message with this text in the archive. */
  void seeFound(String text) {
    if (text.equals(brief.sought())) {
      search.stop(clock.instant());
    }
  }

  void endStory() {
    storyTold = true;
  }

  int lessonsDone() {
    return (int)
        Stream.of(
                message.isStopped(),
                acknowledgements().findAny().isPresent(),
                isExtensionOver(),
                search.isStopped())
            .filter(done -> done)
            .count();
  }

  /** The search is timed from when this first asks for it. */
  Advice advise() {
    if (times == null && search.isStopped()) {
      times =
          new Advice.Times(
              message.time().orElseThrow(),
              acknowledgements().toList(),
              extension.time(),
              search.time().orElseThrow());
    }
    if (times != null) {
      return times;
    }
    // The oldest, which is the one in the banner.
    Optional<Alarm> calling =
        alarms.stream().filter(Alarm::isUnacknowledged).min(Comparator.comparing(Alarm::raisedAt));
    if (calling.isPresent()) {
      return new Answer(Call.ACKNOWLEDGE, calling.get().origin().user());
    } else if (request != null && !extension.isStopped()) {
      return new Answer(Call.DECIDE, request.parties().originator());
    } else if (!message.isStopped()) {
      return message.isStarted() ? Step.WARN_CREWS : Step.WELCOME;
    } else if (isExtensionOver()) {
      search.start(clock.instant());
      return Step.SEARCH;
    }
    return alarms.stream()
        .filter(alarm -> alarm.isOpen() && !alarm.signal().active())
        .findFirst()
        .<Advice>map(alarm -> new Answer(Call.CLOSE, alarm.origin().user()))
        .orElse(alarms.isEmpty() ? Step.WATCH_REPORTS : Step.LOOK_AROUND);
  }

  private boolean isExtensionOver() {
    return extension.isStopped() || storyTold;
  }

  /** From each alarm's raising to its first acknowledgement, both by the server's clock. */
  private Stream<Duration> acknowledgements() {
    return alarms.stream()
        .flatMap(
            alarm ->
                alarm.timeline().stream()
                    .filter(event -> event.kind() == AlarmEvent.Kind.ACKNOWLEDGED)
                    .limit(1)
                    .map(event -> Duration.between(alarm.raisedAt(), event.at())));
  }

  /** Times one answer. One that was given before the question does not count. */
  private static final class Stopwatch {
    private @Nullable Instant since;
    private @Nullable Duration time;

    void start(Instant at) {
      since = since == null ? at : since;
    }

    void restart(Instant at) {
      since = at;
    }

    void stop(Instant at) {
      if (since != null && time == null && !at.isBefore(since)) {
        time = Duration.between(since, at);
      }
    }

    boolean isStarted() {
      return since != null;
    }

    boolean isStopped() {
      return time != null;
    }

    Optional<Duration> time() {
      return Optional.ofNullable(time);
    }
  }
}
