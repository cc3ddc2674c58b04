package org.mcdata.engine.server.transmission;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.server.site.ControlConfig;

/** The state of one communication. Every change is shown to the consoles. */
public final class Transmission {
  private final Transmissions all;
  private final Carrying carrying;
  private final Instant since;
  private Demand demand;
  private Urgency marked;
  private Communication.Phase phase = Communication.Phase.QUEUED;
  private boolean originatorActive = true;
  private Communication.@Nullable Warning warning;
  private Communication.@Nullable Decision decision;
  private Communication.@Nullable Ending ending;
  private OptionalInt priority = OptionalInt.empty();
  private int extensions;
  private long bytes;
  private long ownBytes;
  private long bytesAtLastTick;
  private long rate;
  private Instant timeLimit = Instant.MAX;
  private long volumeLimit = Long.MAX_VALUE;
  private Scheduler.Timer deadline = Scheduler.Timer.NONE;

  Transmission(Transmissions all, Demand demand, Urgency marked, Carrying carrying, Instant since) {
    this.all = all;
    this.demand = demand;
    this.marked = marked;
    this.carrying = carrying;
    this.since = since;
  }

  public Demand demand() {
    return demand;
  }

  public Carrying carrying() {
    return carrying;
  }

  public Communication.Phase phase() {
    return phase;
  }

  public boolean isEnded() {
    return phase == Communication.Phase.ENDED;
  }

  /** As its participants marked it. */
  public Urgency marked() {
    return marked;
  }

  /** That, or its group's state. */
  public Urgency urgency() {
    return all.rankOf(demand, marked);
  }

  public boolean isWarnable() {
    return originatorActive
        && demand.kind() != Communication.Kind.UPLOAD
        && phase != Communication.Phase.QUEUED
        && !isEnded();
  }

  public Optional<Communication.Warning> warning() {
    return Optional.ofNullable(warning);
  }

  /** Each warning but the current one ended in a grant. */
  public int nextRound() {
    return extensions + 1;
  }

  /** An emergency is never ended for its length. */
  public Optional<Communication.Cause> limitPassed(Instant now) {
    if (phase != Communication.Phase.ACTIVE
        || !originatorActive
        || urgency() == Urgency.EMERGENCY) {
      return Optional.empty();
    }
    if (ownBytes > volumeLimit) {
      return Optional.of(Communication.Cause.VOLUME_LIMIT);
    }
    return now.isBefore(timeLimit) ? Optional.empty() : Optional.of(Communication.Cause.TIME_LIMIT);
  }

  /** Only the originator's own data counts towards its limit. */
  public void count(long more, boolean own) {
    bytes += more;
    ownBytes += own ? more : 0;
  }

  public void mark(Urgency urgency) {
    marked = urgency;
    changed();
  }

  /** In place of the site's, for its turn in the queue and for pre-emption. */
  public void prioritise(int chosen) {
    priority = OptionalInt.of(chosen);
    changed();
  }

  /** An upload says whom it is for only in its body. */
  public void address(Target to) {
    demand = demand.towards(to);
    timeLimit = demand.originator().maxTime(demand.toGroup()).map(since::plus).orElse(Instant.MAX);
    changed();
  }

  /** Its originator has sent all, so any warning lapses and its place is free. */
  public void originatorFinished() {
    if (originatorActive && !isEnded()) {
      originatorActive = false;
      enter(Communication.Phase.ACTIVE, null, Scheduler.Timer.NONE);
      all.arbitrateSoon();
    }
  }

  /** The timer is that of the new phase's deadline, and takes the place of the last. */
  public void enter(
      Communication.Phase next, Communication.@Nullable Warning current, Scheduler.Timer timer) {
    deadline.cancel();
    deadline = timer;
    phase = next;
    warning = current;
    changed();
  }

  public void restate(Communication.Warning current) {
    warning = current;
    changed();
  }

  public void decided(Communication.Decision outcome, ControlConfig control) {
    decision = outcome;
    if (outcome.granted()) {
      extensions++;
      if (!timeLimit.equals(Instant.MAX)) {
        timeLimit = Collections.max(List.of(timeLimit, outcome.at())).plus(control.extensionTime());
      }
      if (volumeLimit != Long.MAX_VALUE) {
        volumeLimit = Math.max(volumeLimit, ownBytes) + control.extensionBytes();
      }
      enter(Communication.Phase.ACTIVE, null, Scheduler.Timer.NONE);
    }
  }

  /** For its own carrier to call, when it ends by itself. Only the first ending counts. */
  public void end(Communication.Ending how) {
    if (!isEnded()) {
      ending = how;
      rate = 0;
      enter(Communication.Phase.ENDED, null, Scheduler.Timer.NONE);
      all.ended(this);
    }
  }

  /** Has the consoles shown it anew, as after a change of participants. */
  public void changed() {
    all.changed(this);
  }

  void activate(Instant now) {
    if (demand.to().isPresent()) {
      timeLimit = demand.originator().maxTime(demand.toGroup()).map(now::plus).orElse(Instant.MAX);
      volumeLimit = demand.originator().maxBytes(demand.toGroup());
    }
    enter(Communication.Phase.ACTIVE, null, Scheduler.Timer.NONE);
  }

  OptionalInt chosenPriority() {
    return priority;
  }

  boolean holdsSlot() {
    return demand.needsSlot() && isWarnable();
  }

  Instant since() {
    return since;
  }

  /** Call it each second. */
  void measureRate() {
    long before = rate;
    rate = bytes - bytesAtLastTick;
    bytesAtLastTick = bytes;
    if (rate == 0
        && demand.kind() == Communication.Kind.OFFERED_FILE
        && !timeLimit.equals(Instant.MAX)) {
      // An offer that waits to be fetched uses nothing, so that time does not count.
      timeLimit = timeLimit.plusSeconds(1);
    }
    if (rate != 0 || before != 0) {
      changed();
    }
  }

  Communication snapshot(String targetName, int priority) {
    return new Communication(
        demand.id(),
        demand.kind(),
        new Communication.Parties(
            demand.originator().id(),
            demand.to().map(Target::id).orElse(null),
            demand.toGroup(),
            targetName),
        demand.subject(),
        demand.fileName(),
        urgency(),
        priority,
        isEnded() ? List.of() : carrying.participants(),
        since,
        new Communication.Volume(bytes, demand.size() < 0 ? null : demand.size(), rate),
        new Communication.Standing(phase, isWarnable(), warning, extensions, decision, ending));
  }
}
