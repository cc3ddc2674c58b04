package org.mcdata.engine.server.delivery;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.Device;

/** Takes one user's parcels to one device, in order, at the pace at which the device answers. */
final class Courier {
  static final int CONNECTION_WINDOW = 32;

  /** Small, since an alert cannot overtake what a slow radio has in its socket already. */
  private static final int EMERGENCY_WINDOW = 4;

  private static final int ATTEMPTS_IN_PLACE = 3;
  static final Duration PAUSE = Duration.ofSeconds(2);

  /** How long what goes over MSRP keeps its place. After that, later messages may overtake it. */
  private static final Duration HEAD_START = Duration.ofSeconds(5);

  private static final Duration URGENT_HEAD_START = Duration.ofSeconds(1);

  private static final int READ_AHEAD = 64;

  private final Core core;
  private final DeliveryQueue queue;
  private final ContentsCache cache;
  private final Device device;
  private final NavigableSet<Parcel> toSend = new TreeSet<>(Parcel.DELIVERY_ORDER);
  private final Map<Parcel, Integer> refusals = new HashMap<>();

  /** Each has a window and a pause of its own, so that nothing below it holds it up. */
  private final Pace alerts = new Pace(CONNECTION_WINDOW);

  private final Pace emergency = new Pace(EMERGENCY_WINDOW);
  private final Pace other = new Pace(CONNECTION_WINDOW);
  private boolean fetching;
  private boolean started;
  private boolean dismissed;

  private static final class Pace {
    private final int window;
    private int inFlight;
    private boolean paused;

    Pace(int window) {
      this.window = window;
    }
  }

  Courier(Core core, DeliveryQueue queue, ContentsCache cache, Device device) {
    this.core = core;
    this.queue = queue;
    this.cache = cache;
    this.device = device;
  }

  void take(Collection<Parcel> parcels) {
    toSend.addAll(parcels);
    pump();
  }

  /** Nothing goes to a device before the answer to its sign-in, which waits for a commit. */
  void startAfterSignIn() {
    core.onceStored(
        () ->
            core.scheduler()
                .execute(
                    () -> {
                      started = true;
                      pump();
                    }));
  }

  void drop(Parcel parcel) {
    toSend.remove(parcel);
    refusals.remove(parcel);
  }

  /** Looks only among the emergencies, which is where a topic that can be superseded is. */
  void dropTopic(String topic) {
    toSend.stream()
        .takeWhile(parcel -> parcel.urgency() == Urgency.EMERGENCY)
        .filter(parcel -> parcel.rank().topic().equals(topic))
        .toList()
        .forEach(this::drop);
  }

  void dismiss() {
    dismissed = true;
    toSend.clear();
  }

  private void pump() {
    while (started && !dismissed && !toSend.isEmpty() && maySend(paceOf(toSend.first()))) {
      Parcel next = toSend.first();
      Contents contents = cache.get(next);
      if (contents == null) {
        fetch();
        return;
      }
      // What goes over MSRP goes alone, or the messages behind it would arrive first.
      int share =
          contents.isLargerThan(core.site().service().maxSignallingPayloadBytes())
              ? CONNECTION_WINDOW
              : 1;
      if (share > 1 && paceOf(next).inFlight > 0) {
        return;
      }
      toSend.remove(next);
      if (next.expiresAt().isAfter(core.now()) && device.takes(contents.service())) {
        send(next, contents, share);
      }
    }
  }

  /** Datagrams can overtake each other, so on UDP there is one at a time (RFC 3428 8). */
  private boolean maySend(Pace pace) {
    return !pace.paused && pace.inFlight < (device.flow().isConnection() ? pace.window : 1);
  }

  private Pace paceOf(Parcel parcel) {
    if (parcel.rank().isAlert()) {
      return alerts;
    }
    return parcel.urgency() == Urgency.EMERGENCY ? emergency : other;
  }

  private void fetch() {
    if (!fetching) {
      fetching = true;
      cache.fetch(
          toSend.stream().limit(READ_AHEAD).toList(),
          missing -> {
            fetching = false;
            missing.forEach(this::drop);
            pump();
          });
    }
  }

  private void send(Parcel parcel, Contents given, int share) {
    Pace pace = paceOf(parcel);
    CompletableFuture<Boolean> outOfTheWay = new CompletableFuture<>();
    pace.inFlight += share;
    outOfTheWay.thenRun(
        () -> {
          pace.inFlight -= share;
          pump();
        });
    Contents contents = queue.carriers().adapted(device, given);
    Optional<CompletableFuture<SipResponse>> byMedia = queue.carriers().carried(device, contents);
    if (byMedia.isPresent()) {
      core.scheduler()
          .completeAfter(pace.equals(other) ? HEAD_START : URGENT_HEAD_START, outOfTheWay, true);
    }
    byMedia
        .orElseGet(() -> contents.sendTo(core, device))
        .thenAccept(
            response -> {
              if (response.isSuccess()) {
                delivered(parcel);
              } else {
                refused(parcel, response, !outOfTheWay.isDone());
              }
              outOfTheWay.complete(true);
            });
  }

  private void delivered(Parcel parcel) {
    refusals.remove(parcel);
    queue.delivered(parcel, device.user().id());
    queue.releaseOlderThan(parcel, device.user().id()).forEach(this::drop);
  }

  /** A busy device gets the same parcel again. One that it keeps refusing steps aside for TDP1. */
  private void refused(Parcel parcel, SipResponse response, boolean stillFirst) {
    if (dismissed || !queue.owes(parcel, device.user().id())) {
      refusals.remove(parcel);
    } else if (response.isLost()
        || (response.isTemporary()
            && refusals.merge(parcel, 1, Integer::sum) < ATTEMPTS_IN_PLACE)) {
      if (stillFirst) {
        toSend.add(parcel);
        pause(paceOf(parcel));
      } else {
        core.scheduler().after(PAUSE, () -> offerAgain(parcel));
      }
    } else {
      core.scheduler().after(core.site().service().redelivery(), () -> offerAgain(parcel));
    }
  }

  private void offerAgain(Parcel parcel) {
    if (!dismissed && queue.owes(parcel, device.user().id())) {
      take(List.of(parcel));
    }
  }

  private void pause(Pace pace) {
    if (!pace.paused) {
      pace.paused = true;
      core.scheduler()
          .after(
              PAUSE,
              () -> {
                pace.paused = false;
                pump();
              });
    }
  }
}
