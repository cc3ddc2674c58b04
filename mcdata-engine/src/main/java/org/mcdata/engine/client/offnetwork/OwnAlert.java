package org.mcdata.engine.client.offnetwork;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.core.OwnEmergency;
import org.mcdata.engine.model.Alert;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Reach;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.wire.binary.OffNetworkAlert;
import org.mcdata.engine.wire.binary.OffNetworkAlert.Step;

/** The user's own alerts, each repeated until it is cancelled, and the cancelling of another's. */
final class OwnAlert {
  private static final Duration TFE2 = Duration.ofSeconds(10);

  /** Sooner than TFE2, since a receiver passes over what comes just after the opposite. */
  private static final Duration FIRST_REPEAT = Duration.ofSeconds(2);

  private static final int CANCELLATIONS = 4;

  private final Air air;
  private final OwnEmergency emergency;
  private final Map<McDataId, Saying> byGroup = new HashMap<>();

  /** An alert or its cancellation, for as long as it is the last word in its group. */
  private static final class Saying {
    private final OffNetworkAlert word;
    private Scheduler.Timer next = Scheduler.Timer.NONE;
    private int times;
    private final Set<McDataId> reached = new HashSet<>();

    Saying(OffNetworkAlert word) {
      this.word = word;
    }

    boolean isAlert() {
      return word.step() == Step.ALERT;
    }
  }

  OwnAlert(Air air, OwnEmergency emergency) {
    this.air = air;
    this.emergency = emergency;
  }

  CompletableFuture<Outcome> raise(@Nullable McDataId group, @Nullable Position position) {
    if (!air.rules.may(Permission.RAISE_ALERT)) {
      return CompletableFuture.completedFuture(Outcomes.refused(Refusal.MAY_NOT_ALERT));
    }
    emergency.change(true);
    return say(Step.ALERT, group, position);
  }

  CompletableFuture<Outcome> cancel(@Nullable McDataId group) {
    if (!air.rules.may(Permission.CANCEL_OWN_ALERT)) {
      return CompletableFuture.completedFuture(Outcomes.refused(Refusal.MAY_NOT_CANCEL_ALERT));
    }
    emergency.change(false);
    return say(Step.CANCEL, group, null);
  }

  /** Once: if the crew does not hear it, its next repeat raises the alarm again. */
  void cancelFor(McDataId user, McDataId group) {
    toGroup(new OffNetworkAlert(Step.CANCEL, group, user, air.rules.self(), null));
  }

  /** What another device says of this user's alert. */
  void onAnswer(OffNetworkAlert said) {
    Saying saying = byGroup.get(said.group());
    if (saying == null || !air.rules.knows(said.sender())) {
      air.drop(Reach.Drop.REFUSED);
    } else if (said.step() == Step.CANCEL
        && saying.isAlert()
        && air.rules.mayCancel(said.sender(), said.user())) {
      saying.next.cancel();
      byGroup.remove(said.group());
      toGroup(
          new OffNetworkAlert(Step.CANCEL_ACK, said.group(), said.user(), air.rules.self(), null));
      Alert ended =
          new Alert(
              said.user(), new Target.ToGroup(said.group()), false, null, said.sender(), true);
      air.give(listener -> listener.alertReceived(ended), kept -> {});
    } else if (said.step() == (saying.isAlert() ? Step.ALERT_ACK : Step.CANCEL_ACK)
        && saying.reached.add(said.sender())) {
      if (saying.reached.size() == 1) {
        air.give(listener -> listener.alertConfirmed(saying.isAlert()), kept -> {});
      }
      air.give(listener -> listener.alertReached(said.sender()), kept -> {});
    } else {
      air.drop(Reach.Drop.REPEATED);
    }
  }

  void stop() {
    byGroup.values().forEach(saying -> saying.next.cancel());
  }

  private CompletableFuture<Outcome> say(
      Step step, @Nullable McDataId named, @Nullable Position position) {
    Optional<McDataId> group =
        Optional.ofNullable(named)
            .or(air.rules::usualGroup)
            .filter(id -> air.rules.addressOf(id).isPresent());
    if (group.isEmpty()) {
      return CompletableFuture.completedFuture(Outcomes.refused(Refusal.NOT_OFF_NETWORK));
    }
    Saying saying =
        new Saying(
            new OffNetworkAlert(step, group.get(), air.rules.self(), air.rules.self(), position));
    Optional.ofNullable(byGroup.put(group.get(), saying)).ifPresent(before -> before.next.cancel());
    return sayAgain(saying);
  }

  private CompletableFuture<Outcome> sayAgain(Saying saying) {
    if (++saying.times < CANCELLATIONS || saying.isAlert()) {
      saying.next =
          air.scheduler.after(saying.times == 1 ? FIRST_REPEAT : TFE2, () -> sayAgain(saying));
    }
    return toGroup(saying.word);
  }

  private CompletableFuture<Outcome> toGroup(OffNetworkAlert word) {
    return air.repeat(word, air.rules.addressOf(word.group()).stream().toList());
  }
}
