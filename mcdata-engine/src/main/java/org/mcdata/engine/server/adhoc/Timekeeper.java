package org.mcdata.engine.server.adhoc;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.media.Conference;
import org.mcdata.engine.server.media.MediaPlane;
import org.mcdata.engine.server.sds.Audience;
import org.mcdata.engine.server.sds.Rider;
import org.mcdata.engine.server.sds.ShortDataService;
import org.mcdata.engine.server.sds.Submission;
import org.mcdata.engine.server.site.AdHocConfig;
import org.mcdata.engine.server.transmission.Transmission;

/** Each second: has members join and leave as they match, and applies the times of annex A.5. */
final class Timekeeper implements ShortDataService.Follower {
  static final Duration SWEEP = Duration.ofSeconds(1);

  private final Core core;
  private final Gatherings gatherings;
  private final Organiser organiser;
  private final Herald herald;
  private final MediaPlane plane;
  private final Map<McDataId, Instant> lastMessages = new HashMap<>();

  Timekeeper(
      Core core, Gatherings gatherings, Organiser organiser, Herald herald, MediaPlane plane) {
    this.core = core;
    this.gatherings = gatherings;
    this.organiser = organiser;
    this.herald = herald;
    this.plane = plane;
  }

  @Override
  public Rider.Change follow(Submission message, Audience audience) {
    if (TemporaryGroup.isAdHoc(audience.to().id())) {
      lastMessages.put(audience.to().id(), core.now());
    }
    return Rider.Change.NONE;
  }

  void sweep() {
    lastMessages.keySet().removeIf(id -> gatherings.find(id).isEmpty());
    for (Gathering gathering : gatherings.all()) {
      if (gathering.formation().isJoining()) {
        if (gathering.formation().groups().stream()
                    .filter(id -> core.site().group(id).isPresent())
                    .count()
                < 2
            && !organiser.isLive(gathering)) {
          organiser.end(gathering, null, "its groups have been removed");
        }
      } else if (organiser.isLive(gathering)) {
        organiser.conferencesOf(gathering).forEach(this::supervise);
        if (gathering.formation().criteria() != null
            && (plane.emergency().hasAlertIn(gathering.id())
                || herald.sessionOf(gathering).isPresent())) {
          organiser.rematch(gathering);
        }
      } else if (gathering.forSession() || hasPassed(requireNonNull(gathering.expiresAt()))) {
        organiser.end(
            gathering,
            null,
            gathering.forSession() ? "its session has ended" : "its time has run out");
      }
      gatherings.find(gathering.id()).ifPresent(herald::lookAt);
    }
  }

  private void supervise(Conference conference) {
    AdHocConfig config = core.site().service().adHoc();
    Transmission transmission = conference.transmission();
    boolean emergency = transmission.urgency() == Urgency.EMERGENCY;
    Optional<Instant> started = conference.startedAt();
    if (conference.isWaitingForRequired()
        && started.filter(at -> hasPassed(at.plus(config.setupWait()))).isPresent()) {
      if (config.proceeds() || emergency) {
        conference.stopWaiting();
      } else {
        plane
            .transmissions()
            .release(
                transmission,
                Communication.Cause.RELEASED,
                null,
                "required participants did not answer");
      }
    } else if (started.isPresent() && !emergency) {
      Instant lastUsed =
          Collections.max(
              List.of(
                  started.get(), lastMessages.getOrDefault(conference.to().id(), Instant.EPOCH)));
      if (config
          .maxDuration()
          .filter(longest -> hasPassed(started.get().plus(longest)))
          .isPresent()) {
        plane
            .transmissions()
            .release(
                transmission, Communication.Cause.TIME_LIMIT, null, "maximum duration reached");
      } else if (transmission.demand().kind() == Communication.Kind.SESSION
          && hasPassed(lastUsed.plus(config.hangTime()))) {
        plane
            .transmissions()
            .release(transmission, Communication.Cause.TIME_LIMIT, null, "hang time expiry");
      }
    }
  }

  private boolean hasPassed(Instant deadline) {
    return !core.now().isBefore(deadline);
  }
}
