package org.mcdata.engine.server.transmission;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.emergency.EmergencyRules;
import org.mcdata.engine.server.events.EventStream;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.site.User;

/**
 * Gives media-plane communications their places: by urgency, then priority, then age (annex B.2).
 */
public final class Transmissions {
  private static final int MAX_QUEUED = 1_000;

  private static final Duration TICK = Duration.ofSeconds(1);

  private final Core core;
  private final EmergencyRules emergency;
  private final Board board;
  private final Map<UUID, Transmission> open = new LinkedHashMap<>();
  private final Comparator<Transmission> precedence;

  public Transmissions(Core core, EmergencyRules emergency, EventStream events) {
    this.core = core;
    this.emergency = emergency;
    board = new Board(core, events);
    precedence =
        Comparator.comparing(Transmission::urgency, Comparator.reverseOrder())
            .thenComparingInt(transmission -> -board.priorityOf(transmission));
    core.scheduler().every(TICK, this::tick);
    emergency.guardStates(this::transmittersIn);
    emergency.onStateChange(change -> towards(change.group()).forEach(Transmission::changed));
  }

  /**
   * Throws {@link Refused} if the user may not start another. An emergency has a far higher limit.
   */
  public void checkRoom(User user, Urgency marked) {
    checkRoom(user, marked, Optional.empty());
  }

  /** The same, for one that has been let in before its urgency was known. */
  public void checkOthers(Transmission admitted) {
    checkRoom(admitted.demand().originator(), admitted.marked(), Optional.of(admitted));
  }

  private void checkRoom(User user, Urgency marked, Optional<Transmission> except) {
    long started =
        open.values().stream()
            .filter(
                transmission ->
                    !except.equals(Optional.of(transmission))
                        && transmission.demand().originator().id().equals(user.id())
                        && transmission.demand().kind() != Communication.Kind.OFFERED_FILE)
            .count();
    boolean urgent = marked == Urgency.EMERGENCY;
    Refused.unless(
        started < (urgent ? User.MOST_TRANSACTIONS : user.maxTransactions()),
        Refusal.TOO_MANY_TRANSACTIONS);
    Refused.unless(urgent || queued().size() < MAX_QUEUED, Refusal.NO_CAPACITY);
  }

  /** Nothing happens to it until it is given to {@link #admit}. */
  public Transmission prepare(Demand demand, Urgency marked, Carrying carrying) {
    return new Transmission(this, demand, marked, carrying, core.now());
  }

  /** Starts it, or leaves it queued. */
  public void admit(Transmission transmission) {
    open.put(transmission.demand().id(), transmission);
    if (transmission.demand().needsSlot()) {
      transmission.changed();
      arbitrate();
    } else {
      transmission.activate(core.now());
    }
  }

  public Optional<Transmission> find(UUID id) {
    return Optional.ofNullable(open.get(id));
  }

  public List<Transmission> all() {
    return List.copyOf(open.values());
  }

  public Board board() {
    return board;
  }

  /** Ends it from outside. */
  public void release(
      Transmission transmission, Communication.Cause cause, @Nullable McDataId by, String reason) {
    if (!transmission.isEnded()) {
      Communication.Ending ending = new Communication.Ending(cause, by, reason, core.now());
      journal(transmission, by, JournalEntry.Action.RELEASED, reason);
      transmission.end(ending);
      transmission.carrying().release(ending);
    }
  }

  public void journal(
      Transmission transmission, @Nullable McDataId by, JournalEntry.Action action, String reason) {
    Demand demand = transmission.demand();
    String subject =
        demand.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ')
            + ' '
            + demand.id()
            + " of "
            + demand.originator().id()
            + demand.to().map(to -> " to " + to.id()).orElse("");
    JournalEntry entry = new JournalEntry(core.now(), by, action, subject, reason);
    StoredObject.Event event =
        new StoredObject.Event(
            StoredObject.Step.valueOf(action.name()),
            transmission.marked(),
            core.site().party(demand.originator().id()),
            demand.id(),
            reason,
            demand.fileName(),
            null,
            null,
            null);
    core.commits()
        .writeSoon(
            () -> {
              core.journal().append(entry);
              demand
                  .to()
                  .ifPresent(to -> core.controlRecord().note(entry.at(), by, to.id(), event));
            });
  }

  Urgency rankOf(Demand demand, Urgency marked) {
    return demand.to().map(to -> emergency.rankOf(to, marked)).orElse(marked);
  }

  void changed(Transmission transmission) {
    board.show(transmission);
  }

  void ended(Transmission transmission) {
    open.remove(transmission.demand().id(), transmission);
    arbitrateSoon();
  }

  void arbitrateSoon() {
    core.scheduler().execute(this::arbitrate);
  }

  private void arbitrate() {
    List<Transmission> waiting = queued();
    if (waiting.isEmpty()) {
      return;
    }
    List<Transmission> running =
        new ArrayList<>(open.values().stream().filter(Transmission::holdsSlot).toList());
    for (Transmission next : waiting.stream().sorted(precedence).toList()) {
      running.removeIf(transmission -> !transmission.holdsSlot());
      if (next.phase() == Communication.Phase.QUEUED && makeRoom(next, running)) {
        running.add(next);
        next.activate(core.now());
        next.carrying().start();
      }
    }
  }

  /**
   * An emergency takes the place of the least urgent and newest, and starts even if there is none.
   */
  private boolean makeRoom(Transmission next, List<Transmission> running) {
    boolean full = running.size() >= core.site().service().control().capacity();
    if (next.urgency() != Urgency.EMERGENCY) {
      return !full
          && next.demand()
              .to()
              .flatMap(to -> core.site().group(to.id()))
              .map(
                  group ->
                      running.stream()
                              .filter(other -> other.demand().to().equals(next.demand().to()))
                              .count()
                          < group.maxTransmissions())
              .orElse(true);
    }
    if (full) {
      running.stream()
          .filter(other -> other.urgency() != Urgency.EMERGENCY)
          .sorted(precedence)
          .reduce((earlier, later) -> later)
          .ifPresent(
              least ->
                  release(
                      least, Communication.Cause.PRE_EMPTED, null, "pre-empted by an emergency"));
    }
    return true;
  }

  private void tick() {
    Instant longAgo = core.now().minus(core.site().service().control().queueWait());
    open.values().forEach(Transmission::measureRate);
    arbitrate();
    queued().stream()
        .filter(transmission -> !transmission.since().isAfter(longAgo))
        .forEach(
            transmission ->
                release(
                    transmission, Communication.Cause.QUEUE_TIMEOUT, null, "no capacity in time"));
  }

  private List<Transmission> queued() {
    return open.values().stream()
        .filter(transmission -> transmission.phase() == Communication.Phase.QUEUED)
        .toList();
  }

  private List<Transmission> towards(McDataId group) {
    return open.values().stream()
        .filter(
            transmission ->
                transmission.demand().to().equals(Optional.of(new Target.ToGroup(group))))
        .toList();
  }

  private List<McDataId> transmittersIn(McDataId group) {
    return towards(group).stream()
        .flatMap(transmission -> transmission.carrying().transmitters().stream())
        .filter(sender -> sender.marked() || emergency.isInEmergency(sender.user(), group))
        .map(Carrying.Transmitter::user)
        .toList();
  }
}
