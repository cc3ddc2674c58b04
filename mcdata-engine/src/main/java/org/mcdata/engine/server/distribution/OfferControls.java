package org.mcdata.engine.server.distribution;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.delivery.Contents;
import org.mcdata.engine.server.delivery.DeliveryQueue;
import org.mcdata.engine.server.delivery.Rank;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.server.transmission.Carrying;
import org.mcdata.engine.server.transmission.Demand;
import org.mcdata.engine.server.transmission.Transmission;
import org.mcdata.engine.server.transmission.Transmissions;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.binary.FdTermination;
import org.mcdata.engine.wire.binary.ReleaseStep;

/**
 * Makes a communication of an offer while anything is happening to it, so that it can be seen and
 * released as any other. Its release runs over MESSAGE (TS 24.282 13.2.3).
 */
final class OfferControls {
  /** After this long with nobody fetching it, an offer leaves the list. */
  private static final Duration DORMANT_AFTER = Duration.ofMinutes(10);

  private static final Duration SWEEP = Duration.ofSeconds(1);

  private final Core core;
  private final Offers offers;
  private final Transmissions transmissions;
  private final Devices devices;
  private final DeliveryQueue queue;
  private final Map<Offers.Standing, Control> current = new HashMap<>();

  OfferControls(
      Core core, Offers offers, Transmissions transmissions, Devices devices, DeliveryQueue queue) {
    this.core = core;
    this.offers = offers;
    this.transmissions = transmissions;
    this.devices = devices;
    this.queue = queue;
    core.scheduler().every(SWEEP, () -> List.copyOf(current.values()).forEach(Control::review));
  }

  /** Empty if its sender is no user any more, or it is still a communication over MSRP. */
  Optional<Control> open(Offers.Standing standing) {
    if (!current.containsKey(standing) && transmissions.find(standing.offer.id()).isEmpty()) {
      core.site()
          .user(standing.offer.sender())
          .ifPresent(
              sender -> {
                Control control = new Control(standing, sender);
                current.put(standing, control);
                transmissions.admit(control.transmission);
              });
    }
    Optional<Control> control = Optional.ofNullable(current.get(standing));
    control.ifPresent(known -> known.lastActive = core.now());
    return control;
  }

  void count(Offers.Standing standing, long bytes) {
    open(standing).ifPresent(control -> control.transmission.count(bytes, false));
  }

  void changed(Offers.Standing standing) {
    Optional.ofNullable(current.get(standing)).ifPresent(control -> control.transmission.changed());
  }

  void ended(Offers.Standing standing) {
    Optional.ofNullable(current.get(standing))
        .ifPresent(control -> control.close(Communication.Cause.FINISHED));
  }

  /** An offer as a communication. */
  final class Control implements Carrying {
    private final Offers.Standing standing;
    private final Transmission transmission;

    /** The authorised users who have acted over SIP, and so expect their answers there. */
    private final Set<McDataId> actors = new HashSet<>();

    private Instant lastActive = core.now();

    private Control(Offers.Standing standing, User sender) {
      this.standing = standing;
      Offer offer = standing.offer;
      Payload.File file = offer.described();
      transmission =
          transmissions.prepare(
              new Demand(
                  UUID.randomUUID(),
                  Communication.Kind.OFFERED_FILE,
                  sender,
                  Optional.of(offer.to()),
                  offer.signalling().messageId(),
                  file.name(),
                  file.bytes()),
              offer.urgency(),
              this);
    }

    Transmission transmission() {
      return transmission;
    }

    void actedOnBy(McDataId user) {
      actors.add(user);
    }

    @Override
    public List<McDataId> participants() {
      return standing.unsettled();
    }

    /** Not through the queue, since a warning that comes late is worse than none. */
    @Override
    public CompletableFuture<?> tell(
        McDataId user, ReleaseStep step, boolean asksRemaining, String reason) {
      List<Device> reached =
          user.equals(standing.offer.sender()) || actors.contains(user)
              ? devices.signedIn(user)
              : List.of();
      return CompletableFuture.allOf(
          reached.stream()
              .map(device -> saying(step).sendTo(core, device, Reason.saying(reason).toHeaders()))
              .toArray(CompletableFuture<?>[]::new));
    }

    @Override
    public void release(Communication.Ending ending) {
      McDataId sender = standing.offer.sender();
      current.remove(standing);
      offers.end(standing, false);
      boolean own = sender.equals(ending.by()) && actors.contains(sender);
      actors.stream()
          .filter(actor -> own || !actor.equals(sender))
          .forEach(actor -> core.onceStored(() -> tell(actor, ReleaseStep.TERMINATED, false, "")));
      if (own) {
        return;
      }
      if (devices.isReachable(sender)) {
        core.onceStored(() -> tell(sender, ReleaseStep.STOPPED, false, ending.reason()));
      } else {
        queue.post(
            () -> {}, saying(ReleaseStep.STOPPED), Rank.of(Urgency.NORMAL, 0), List.of(sender));
      }
    }

    private void review() {
      if (transmission.phase() != Communication.Phase.ACTIVE) {
        return;
      }
      if (standing.unsettled().isEmpty()) {
        close(Communication.Cause.FINISHED);
      } else if (lastActive.plus(DORMANT_AFTER).isBefore(core.now())) {
        close(Communication.Cause.DORMANT);
      }
    }

    private void close(Communication.Cause cause) {
      current.remove(standing);
      transmission.end(new Communication.Ending(cause, null, "", core.now()));
    }

    private Contents saying(ReleaseStep step) {
      FdSignalling offered = standing.offer.signalling();
      return new Contents(
          Service.FD,
          standing.offer.info(),
          List.of(
              new FdTermination(
                      offered.conversationId(),
                      offered.messageId(),
                      step,
                      offered.application(),
                      "")
                  .toPart()));
    }
  }
}
