package org.mcdata.engine.server.delivery;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.server.access.DeviceListener;
import org.mcdata.engine.server.commit.Sweep;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.Device;

/**
 * Holds what each user is owed until one of their devices answers 200, or its time to live ends.
 * Every device that is signed in gets it. Delivery is at least once: a crash can repeat it.
 */
public final class DeliveryQueue implements DeviceListener {

  private static final Duration EXPIRY_SWEEP = Duration.ofSeconds(1);

  /** How long after its last delivery a message can still be reported as undelivered and resent. */
  private static final Duration RETURN_TIME = Duration.ofMinutes(5);

  private final Core core;
  private final QueueStore store;
  private final ContentsCache cache;
  private final QueueRoom room;
  private final Map<McDataId, Mailbox> mailboxes = new HashMap<>();

  private final NavigableMap<Parcel, Waiting> waiting = new TreeMap<>(Parcel.EXPIRY_ORDER);

  private final List<ExpiryListener> expiryListeners = new ArrayList<>();
  private final Carriers carriers = new Carriers();
  private @Nullable Settlement settlement;
  private long lastParcelId;
  private int entries;
  private long queued;
  private long done;
  private long expired;

  /** Those who are owed a parcel, with their places among its recipients. */
  private static final class Waiting {
    private final Map<McDataId, Integer> places = new LinkedHashMap<>();

    /** Another device of a user who has had it may still need its contents. */
    private boolean stragglers;
  }

  /** Hears that a parcel will never reach these users. What it commits precedes their removal. */
  public interface ExpiryListener {
    void expired(long parcelId, List<McDataId> recipients);
  }

  /** Reads the store. */
  public DeliveryQueue(Core core, QueueStore store, long heapBytes) {
    this.core = core;
    room = new QueueRoom(heapBytes);
    this.store = store;
    cache = new ContentsCache(core.commits(), store);
    lastParcelId = store.lastParcelId();
    store.entries().stream()
        .sorted(Comparator.comparingLong(entry -> entry.parcel().id()))
        .forEach(entry -> hold(entry.parcel(), entry.recipient(), entry.place()));
    core.scheduler().every(EXPIRY_SWEEP, this::expire);
    Sweep.start(core.scheduler(), core.commits(), this::purge);
  }

  public void onExpiry(ExpiryListener listener) {
    expiryListeners.add(listener);
  }

  public Carriers carriers() {
    return carriers;
  }

  /** Stores a parcel in a commit of its own, with whatever change it tells of. */
  public void post(Runnable change, Contents contents, Rank rank, Collection<McDataId> recipients) {
    Posting posting = prepare(contents, rank, recipients);
    core.commits()
        .write(
            () -> {
              change.run();
              posting.store();
            },
            posting::release);
  }

  public QueueLoad load() {
    IntSummaryStatistics owed =
        mailboxes.values().stream()
            .mapToInt(mailbox -> mailbox.owed().size())
            .filter(size -> size > 0)
            .summaryStatistics();
    return new QueueLoad(
        entries,
        (int) owed.getCount(),
        Math.max(0, owed.getMax()),
        shareTaken(),
        queued,
        done,
        expired);
  }

  public boolean hasRoomFor(McDataId user) {
    Mailbox mailbox = mailbox(user);
    return mailbox.owed().size() < QueueRoom.MAX_PER_USER
        && (shareTaken() < 1 || !mailbox.couriers.isEmpty());
  }

  /** Whether anything on this topic is still on its way to the user. */
  public boolean owes(McDataId user, String topic) {
    return !mailbox(user).about(topic).isEmpty();
  }

  /**
   * Makes a parcel. Nothing happens until the caller stores it in a commit and then releases it.
   */
  public Posting prepare(Contents contents, Rank rank, Collection<McDataId> recipients) {
    Parcel parcel =
        new Parcel(++lastParcelId, rank, core.now().plus(core.site().service().timeToLive()));
    return new Posting(parcel, contents, List.copyOf(new LinkedHashSet<>(recipients)));
  }

  /** A device took the parcel but could not deliver it, so it is owed again after TDP1. */
  public void putBack(long parcelId, McDataId user, Runnable stored) {
    // The device's 200 may still be on its way, and must then find nothing to remove.
    mailbox(user).owed().stream()
        .filter(parcel -> parcel.id() == parcelId)
        .findFirst()
        .ifPresent(parcel -> release(parcel, user));
    closeSettlement();
    core.commits()
        .write(
            () -> store.putBack(parcelId, user),
            owed -> {
              stored.run();
              owed.ifPresentOrElse(
                  again ->
                      core.scheduler()
                          .after(
                              core.site().service().redelivery(),
                              () -> hold(again.parcel(), user, again.place())),
                  () -> tellExpired(parcelId, List.of(user)));
            });
  }

  @Override
  public void signedIn(Device device) {
    if (device.receives()) {
      Mailbox mailbox = mailbox(device.user().id());
      Courier courier = new Courier(core, this, cache, device);
      courier.startAfterSignIn();
      mailbox.couriers.put(device, courier);
      courier.take(mailbox.owed());
    }
  }

  @Override
  public void gone(Device device) {
    Optional.ofNullable(mailbox(device.user().id()).couriers.remove(device))
        .ifPresent(Courier::dismiss);
  }

  boolean owes(Parcel parcel, McDataId user) {
    return mailbox(user).owed().contains(parcel);
  }

  /** The user's other devices still get it, but it is no longer kept for them. */
  void delivered(Parcel parcel, McDataId user) {
    OptionalInt place = release(parcel, user);
    if (place.isPresent()) {
      done++;
      settle(parcel, place.getAsInt());
    }
  }

  /** Once a user has heard the newer word on a topic, an older one would set them back. */
  List<Parcel> releaseOlderThan(Parcel heard, McDataId user) {
    if (heard.rank().topic().isEmpty()) {
      return List.of();
    }
    List<Parcel> outdated =
        mailbox(user).about(heard.rank().topic()).stream()
            .filter(parcel -> parcel.id() < heard.id())
            .toList();
    outdated.forEach(parcel -> delivered(parcel, user));
    return outdated;
  }

  private void hold(Parcel parcel, McDataId user, int place) {
    Mailbox mailbox = mailbox(user);
    if (parcel.rank().supersedes()) {
      for (Parcel outdated : mailbox.about(parcel.rank().topic())) {
        delivered(outdated, user);
      }
      mailbox.couriers.values().forEach(courier -> courier.dropTopic(parcel.rank().topic()));
    }
    if (mailbox.add(parcel)) {
      entries++;
      queued++;
      waiting.computeIfAbsent(parcel, key -> new Waiting()).places.put(user, place);
      for (Courier courier : mailbox.couriers.values()) {
        courier.take(List.of(parcel));
      }
    }
  }

  /** Gives the user's place, if it was owed to them. */
  private OptionalInt release(Parcel parcel, McDataId user) {
    Mailbox mailbox = mailbox(user);
    if (!mailbox.remove(parcel)) {
      return OptionalInt.empty();
    }
    entries--;
    Waiting others = requireNonNull(waiting.get(parcel));
    int place = requireNonNull(others.places.remove(user));
    others.stragglers |= mailbox.couriers.size() > 1;
    if (others.places.isEmpty()) {
      waiting.remove(parcel);
      if (!others.stragglers) {
        cache.forget(parcel);
      }
    }
    return OptionalInt.of(place);
  }

  private void settle(Parcel parcel, int place) {
    if (settlement == null || !settlement.add(parcel.id(), place)) {
      Settlement next = new Settlement();
      next.add(parcel.id(), place);
      settlement = next;
      Instant now = core.now();
      core.commits().writeSoon(() -> next.store(store, now));
    }
  }

  private void closeSettlement() {
    Optional.ofNullable(settlement).ifPresent(Settlement::close);
  }

  private void expire() {
    while (!waiting.isEmpty() && !waiting.firstKey().expiresAt().isAfter(core.now())) {
      Parcel parcel = waiting.firstKey();
      Map<McDataId, Integer> places = new LinkedHashMap<>(waiting.firstEntry().getValue().places);
      for (McDataId user : places.keySet()) {
        release(parcel, user);
        mailbox(user).couriers.values().forEach(courier -> courier.drop(parcel));
      }
      giveUp(parcel, places);
    }
  }

  private void giveUp(Parcel parcel, Map<McDataId, Integer> places) {
    closeSettlement();
    tellExpired(parcel.id(), List.copyOf(places.keySet()));
    places.values().forEach(place -> settle(parcel, place));
  }

  private void tellExpired(long parcelId, List<McDataId> users) {
    expired += users.size();
    expiryListeners.forEach(listener -> listener.expired(parcelId, users));
  }

  private BooleanSupplier purge() {
    Instant limit = core.now().minus(RETURN_TIME);
    return () -> store.purge(limit);
  }

  private double shareTaken() {
    return room.shareTakenBy(waiting.size(), entries);
  }

  private Mailbox mailbox(McDataId user) {
    return mailboxes.computeIfAbsent(user, key -> new Mailbox());
  }

  /** A parcel on its way into the queue, in the same commit as whatever caused it. */
  public final class Posting {
    private final Parcel parcel;
    private final Contents contents;
    private final List<McDataId> recipients;

    private Posting(Parcel parcel, Contents contents, List<McDataId> recipients) {
      this.parcel = parcel;
      this.contents = contents;
      this.recipients = recipients;
    }

    public long parcelId() {
      return parcel.id();
    }

    /** On the writer's thread. */
    public void store() {
      if (!recipients.isEmpty()) {
        store.add(parcel, contents.pack(), recipients);
      }
    }

    /** On the rules thread, after the commit. For a user with no room, it expires at once. */
    public void release() {
      cache.put(parcel.id(), contents);
      Map<McDataId, Integer> full = new LinkedHashMap<>();
      for (int place = 0; place < recipients.size(); place++) {
        McDataId user = recipients.get(place);
        if (parcel.urgency() != Urgency.NORMAL || hasRoomFor(user)) {
          hold(parcel, user, place);
        } else {
          full.put(user, place);
        }
      }
      if (!full.isEmpty()) {
        giveUp(parcel, full);
      }
    }
  }
}
