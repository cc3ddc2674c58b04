package org.mcdata.engine.server.distribution;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.content.FileUrls;
import org.mcdata.engine.server.content.Recipients;
import org.mcdata.engine.server.content.Vault;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.delivery.Contents;
import org.mcdata.engine.server.delivery.DeliveryQueue;
import org.mcdata.engine.server.delivery.Rank;
import org.mcdata.engine.server.disposition.SentMessage;
import org.mcdata.engine.server.disposition.SentMessageStore;
import org.mcdata.engine.server.sds.Envelope;
import org.mcdata.engine.server.site.FileConfig;
import org.mcdata.engine.server.transmission.Transmissions;
import org.mcdata.engine.wire.FileMetadata;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.FdNetworkNotification;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.RequestType;

/** The offers that stand, who has yet to deal with each, and their end. */
public final class Offers implements Recipients {
  private static final Duration SWEEP = Duration.ofSeconds(1);

  private static final Duration RENEWAL_WAIT = Duration.ofMinutes(5);

  private final Core core;
  private final OfferStore store;
  private final Vault vault;
  private final DeliveryQueue queue;
  private final Transmissions transmissions;
  private final OfferControls controls;
  private Ending ending = (offer, expired, undecided) -> () -> {};
  private final Map<Offer.Key, Standing> byKey = new HashMap<>();
  private final Map<UUID, List<Standing>> byFile = new HashMap<>();
  private final NavigableSet<Standing> byExpiry =
      new TreeSet<>(
          Comparator.<Standing, Instant>comparing(standing -> standing.offer.expiresAt())
              .thenComparing(standing -> standing.offer.id()));

  /** Another feature's part in the end of an offer. */
  public interface Ending {
    /** Gives work for the same commit. */
    Runnable prepare(Offer offer, boolean expired, List<McDataId> undecided);
  }

  /** An offer, with what changes about it. */
  static final class Standing {
    final Offer offer;
    final Map<McDataId, Offer.Stage> stages;

    /** False while its file is still coming over MSRP. */
    boolean available;

    Standing(Offer offer, Map<McDataId, Offer.Stage> stages, boolean available) {
      this.offer = offer;
      this.stages = new LinkedHashMap<>(stages);
      this.available = available;
    }

    List<McDataId> in(Predicate<Offer.Stage> wanted) {
      return stages.entrySet().stream()
          .filter(entry -> wanted.test(entry.getValue()))
          .map(Map.Entry::getKey)
          .toList();
    }

    List<McDataId> unsettled() {
      return in(stage -> stage != Offer.Stage.SETTLED);
    }
  }

  /** Reads the store, and offers by HTTP what a crash cut off on its way over MSRP. */
  public Offers(
      Core core,
      OfferStore store,
      Vault vault,
      DeliveryQueue queue,
      Transmissions transmissions,
      Devices devices) {
    this.core = core;
    this.store = store;
    this.vault = vault;
    this.queue = queue;
    this.transmissions = transmissions;
    controls = new OfferControls(core, this, transmissions, devices, queue);
    for (OfferStore.Stored stored : store.all()) {
      Standing standing = index(new Standing(stored.offer(), stored.stages(), true));
      offerByHttp(standing, standing.in(Offer.Stage.STREAMING::equals));
    }
    core.scheduler().every(SWEEP, this::expire);
  }

  @Override
  public Set<McDataId> partiesTo(UUID file) {
    Set<McDataId> parties = new HashSet<>();
    for (Standing standing : ofFile(file)) {
      parties.add(standing.offer.sender());
      parties.addAll(standing.stages.keySet());
    }
    return parties;
  }

  @Override
  public void fetching(UUID file, McDataId user, long bytes) {
    for (Standing standing : ofFile(file)) {
      if (standing.stages.containsKey(user)) {
        controls.count(standing, bytes);
        advance(standing, user, Offer.Stage.FETCHING);
      }
    }
  }

  /** Where a report was asked for, only that counts. */
  @Override
  public void sentWhole(UUID file, McDataId user) {
    ofFile(file).stream()
        .filter(standing -> !standing.offer.signalling().asksForReports())
        .forEach(standing -> advance(standing, user, Offer.Stage.SETTLED));
  }

  @Override
  public void removed(UUID file, McDataId by) {
    for (Standing standing : ofFile(file)) {
      transmissions
          .find(standing.offer.id())
          .or(() -> controls.open(standing).map(OfferControls.Control::transmission))
          .ifPresent(
              running ->
                  transmissions.release(
                      running, Communication.Cause.RELEASED, by, "the file was removed"));
      end(standing, false);
    }
  }

  public void onEnd(Ending feature) {
    ending = feature;
  }

  public void onReport(SentMessage message, SentMessageStore.StoredReport report) {
    Offer.Stage stage =
        switch (report.disposition()) {
          case FILE_ACCEPTED -> Offer.Stage.FETCHING;
          case FILE_DEFERRED -> Offer.Stage.WAITING;
          default -> Offer.Stage.SETTLED;
        };
    find(new Offer.Key(message.sender(), message.signalling().messageId(), message.to().id()))
        .filter(
            standing ->
                stage == Offer.Stage.SETTLED
                    || standing.stages.get(report.author()) != Offer.Stage.STREAMING)
        .ifPresent(standing -> advance(standing, report.author(), stage));
  }

  OfferControls controls() {
    return controls;
  }

  Optional<Standing> find(Offer.Key key) {
    return Optional.ofNullable(byKey.get(key));
  }

  Stream<Standing> available() {
    return byExpiry.stream().filter(standing -> standing.available);
  }

  /** With the server's own say in it: auto-receive, the true size, and how long it lasts. */
  Offer make(UUID id, UUID file, long size, Envelope envelope, Target to, FdSignalling given) {
    FileConfig config = core.site().service().files();
    Payload.File described = FileMetadata.read(given.fileMetadata());
    FdSignalling signalling = given.at(FileUrls.pathOf(file));
    if (size >= 0 && described.bytes() != size) {
      signalling =
          signalling.describedAs(FileMetadata.write(described.measured(size, described.hash())));
    }
    long autoReceive =
        core.site()
            .group(to.id())
            .map(group -> group.autoReceiveBytes().orElse(config.autoReceiveBytes()))
            .orElse(config.autoReceiveBytes());
    Instant now = core.now();
    Instant wanted =
        Optional.ofNullable(described.availableUntil())
            .filter(now::isBefore)
            .orElse(now.plus(config.availability()));
    return new Offer(
        id,
        file,
        envelope.sender().id(),
        to,
        size >= 0 && size <= autoReceive ? signalling.asMandatory() : signalling,
        envelope.marks().rank(),
        now,
        Collections.min(List.of(wanted, now.plus(config.maxAvailability()))));
  }

  /** The work that stores an offer as it now stands. */
  Runnable storing(Standing standing) {
    OfferStore.Stored stored = new OfferStore.Stored(standing.offer, Map.copyOf(standing.stages));
    return () -> store.add(stored);
  }

  /** For an offer that has just been stored. Its file may have gone meanwhile. */
  void stand(Standing standing) {
    index(standing);
    if (vault.find(standing.offer.file()).isEmpty()) {
      end(standing, false);
    } else {
      controls.open(standing);
    }
  }

  Standing index(Standing standing) {
    byKey.put(standing.offer.key(), standing);
    byFile.computeIfAbsent(standing.offer.file(), key -> new ArrayList<>()).add(standing);
    byExpiry.add(standing);
    return standing;
  }

  /** Its sender may try again under the same ID, which word of a deletion would spoil. */
  void endUnlessRenewed(Standing broken) {
    core.scheduler()
        .after(
            RENEWAL_WAIT,
            () -> {
              if (find(broken.offer.key()).filter(broken::equals).isPresent()) {
                end(broken, false);
              } else {
                forget(broken);
              }
            });
  }

  /** False if it had ended already. Nobody is told. */
  private boolean forget(Standing standing) {
    byKey.remove(standing.offer.key(), standing);
    byFile.computeIfPresent(
        standing.offer.file(),
        (key, offers) -> offers.remove(standing) && offers.isEmpty() ? null : offers);
    return byExpiry.remove(standing);
  }

  void advance(Standing standing, McDataId user, Offer.Stage stage) {
    Offer.Stage before = standing.stages.get(user);
    if (before != null && before != stage && before != Offer.Stage.SETTLED) {
      standing.stages.put(user, stage);
      core.commits().writeSoon(() -> store.setStage(standing.offer.id(), user, stage));
      controls.changed(standing);
    }
  }

  /** For those whom MSRP did not reach. */
  void offerByHttp(Standing standing, List<McDataId> users) {
    Offer offer = standing.offer;
    if (!users.isEmpty()) {
      users.forEach(user -> standing.stages.put(user, Offer.Stage.WAITING));
      Contents contents =
          new Contents(
              Service.FD,
              Indications.marking(offer.info(), offer.urgency(), false),
              List.of(offer.signalling().toPart()));
      queue.post(
          () -> users.forEach(user -> store.setStage(offer.id(), user, Offer.Stage.WAITING)),
          contents,
          rankOf(offer),
          users);
    }
  }

  /** Tells those who had not dealt with it. The file goes with its last offer. */
  void end(Standing standing, boolean expired) {
    if (!forget(standing)) {
      return;
    }
    Offer offer = standing.offer;
    FdSignalling was = offer.signalling();
    Part notification =
        new FdNetworkNotification(
                expired, core.now(), was.conversationId(), was.messageId(), was.application())
            .toPart();
    Contents contents =
        new Contents(
            Service.FD,
            offer.info().with(InfoField.REQUEST_TYPE, RequestType.NETWORK_NOTIFICATION),
            List.of(notification));
    List<McDataId> told = new ArrayList<>(standing.unsettled());
    if (expired && !told.isEmpty()) {
      told.add(offer.sender());
    }
    Runnable alsoStore = ending.prepare(offer, expired, standing.in(Offer.Stage.WAITING::equals));
    queue.post(
        () -> {
          store.remove(offer.id());
          alsoStore.run();
        },
        contents,
        rankOf(offer),
        told);
    controls.ended(standing);
    if (ofFile(offer.file()).isEmpty()) {
      vault.remove(offer.file());
    }
  }

  /** No higher than the offer's own, which it must not overtake. */
  private static Rank rankOf(Offer offer) {
    return Rank.of(offer.urgency(), 0);
  }

  private List<Standing> ofFile(UUID file) {
    return List.copyOf(byFile.getOrDefault(file, List.of()));
  }

  private void expire() {
    Instant now = core.now();
    byExpiry.stream()
        .takeWhile(standing -> !standing.offer.expiresAt().isAfter(now))
        .filter(standing -> standing.available)
        .toList()
        .forEach(standing -> end(standing, true));
  }
}
