package org.mcdata.engine.client.sds;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;

/** The open conversation with each user and group (TS 23.282 7.8). Any thread may use it. */
public final class Conversations {
  private static final Duration DEFAULT_HANG_TIME = Duration.ofMinutes(5);

  private final InstantSource clock;
  private final Supplier<Optional<Profile>> profile;
  private final Map<Target, Latest> latest = new HashMap<>();

  private record Latest(UUID conversationId, Instant at) {}

  public Conversations(InstantSource clock, Supplier<Optional<Profile>> profile) {
    this.clock = clock;
    this.profile = profile;
  }

  public synchronized Sds compose(Target to, List<Payload> payloads) {
    Sds sds = Sds.of(to, clock.instant(), payloads);
    Latest last = latest.get(to);
    if (last != null && clock.instant().isBefore(last.at().plus(hangTime(to)))) {
      sds = sds.inConversation(last.conversationId());
    }
    note(to, sds);
    return sds;
  }

  /** A message between applications is no part of what people are talking about. */
  public synchronized void note(Target with, Sds sds) {
    if (sds.application() == null) {
      latest.put(with, new Latest(sds.conversationId(), clock.instant()));
    }
  }

  private Duration hangTime(Target to) {
    return profile
        .get()
        .map(
            known -> known.group(to.id()).map(Profile.GroupView::hangTime).orElse(known.hangTime()))
        .orElse(DEFAULT_HANG_TIME);
  }
}
