package org.mcdata.engine.server.messagestore;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.affiliation.Affiliations;
import org.mcdata.engine.server.content.FileUrls;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.emergency.EmergencyRules;
import org.mcdata.engine.server.sds.Audience;
import org.mcdata.engine.server.sds.Deposits;
import org.mcdata.engine.server.sds.Envelope;
import org.mcdata.engine.server.sds.Submission;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.xml.Indications;

/**
 * Decides whose accounts get a message, and for whom the store stands in for the queue (TS 23.282
 * 5.1).
 */
public record Depositor(
    Core core,
    AccountBook accounts,
    Shelves shelves,
    Devices devices,
    Affiliations affiliations,
    EmergencyRules emergency)
    implements Deposits {
  /**
   * An emergency waits in the queue as well for all who should hear it, since a radio may never
   * synchronise.
   */
  @Override
  public Audience divide(Audience audience, Envelope envelope) {
    Target to = audience.to();
    Optional<Group> group = core.site().group(to.id());
    if (!isLossless(envelope.sender(), to)) {
      return audience;
    }
    Predicate<McDataId> byQueue =
        envelope.marks().isUrgent()
            ? group
                .<Predicate<McDataId>>map(
                    known -> Set.copyOf(emergency.audienceOf(known))::contains)
                .orElse(user -> true)
            : listening(to);
    Map<Boolean, List<McDataId>> divided =
        audience.recipients().stream()
            .collect(
                Collectors.partitioningBy(
                    user -> byQueue.test(user) || !stores(user, envelope.sender(), to)));
    return new Audience(
        to,
        divided.getOrDefault(true, List.of()),
        divided.getOrDefault(false, List.of()),
        audience.priority());
  }

  @Override
  public Optional<Pending> prepare(Submission message, Audience audience) {
    User sender = message.envelope().sender();
    Target to = audience.to();
    Optional<Group> recorded = core.site().group(to.id()).filter(Group::recorded);
    Optional<UUID> file =
        message.signalling() instanceof FdSignalling offer
            ? offer.url().flatMap(FileUrls::fileIn)
            : Optional.empty();
    boolean senderKeeps =
        file.isPresent() && message.envelope().depositsFile() && sender.may(Permission.USE_STORE);
    IntStream.Builder holders = IntStream.builder();
    recorded.ifPresent(group -> holders.add(AccountBook.RECORD));
    for (McDataId user : audience.everyone()) {
      if (stores(user, sender, to)) {
        holders.add(numberOf(user));
      }
    }
    if (senderKeeps || accounts.stores(sender, to)) {
      holders.add(numberOf(sender.id()));
    }
    StoredBody.Standing standing =
        new StoredBody.Standing(
            Holders.of(holders.build()),
            audience.absent().isEmpty()
                ? Holders.NONE
                : Holders.of(audience.absent().stream().mapToInt(this::numberOf)),
            false);
    if (standing.holders().isEmpty()) {
      return Optional.empty();
    }
    boolean lossless = isLossless(sender, to);
    Indications marks = message.envelope().marks();
    Packed content =
        Packed.of(message.original(), message.payloads(), marks.urgency(), marks.raisesAlert());
    Instant now = core.now();
    McDataId alias = message.envelope().aliasing().from();
    Party from =
        new Party(
            sender.id(),
            sender.displayName()
                + (alias == null ? "" : " (" + core.site().displayNameOf(alias) + ')'),
            false);
    Party target = core.site().party(to.id());
    return Optional.of(
        new Depositing(
            this,
            audience,
            number ->
                new StoredBody(
                    number, now, from, target, content, lossless, 0, file.orElse(null), standing),
            lossless || recorded.filter(Group::recordFiles).isPresent(),
            senderKeeps ? OptionalInt.of(numberOf(sender.id())) : OptionalInt.empty()));
  }

  private record Depositing(
      Depositor depositor,
      Audience audience,
      LongFunction<StoredBody> body,
      boolean keepsFile,
      OptionalInt keeper)
      implements Pending {
    @Override
    public long reserve() {
      return depositor.shelves.store().nextChange();
    }

    @Override
    public void store(long number) {
      Shelves shelves = depositor.shelves;
      StoredBody stored = body.apply(number);
      shelves.store().add(stored);
      if (keepsFile) {
        shelves.keepContents(stored);
      }
      keeper.ifPresent(account -> shelves.find(account, number).ifPresent(shelves::keepFile));
    }

    @Override
    public List<McDataId> arrived() {
      return audience.absent().isEmpty()
          ? List.of()
          : audience.absent().stream().filter(depositor.listening(audience.to())).toList();
    }
  }

  /** A direct message is lossless by its recipient's profile. */
  private boolean isLossless(User sender, Target to) {
    return to instanceof Target.ToGroup
        ? core.site().group(to.id()).filter(Group::lossless).isPresent()
        : core.site().user(to.id()).filter(User::lossless).isPresent()
            && stores(to.id(), sender, to);
  }

  private Predicate<McDataId> listening(Target to) {
    if (to instanceof Target.ToUser) {
      return devices::isReachable;
    }
    Set<McDataId> affiliated = affiliations.membersOf(to.id());
    return user -> affiliated.contains(user) && devices.isReachable(user);
  }

  private boolean stores(McDataId recipient, User sender, Target to) {
    Target with = to instanceof Target.ToGroup ? to : new Target.ToUser(sender.id());
    return core.site().user(recipient).filter(user -> accounts.stores(user, with)).isPresent();
  }

  private int numberOf(McDataId user) {
    return accounts.of(user).number();
  }
}
