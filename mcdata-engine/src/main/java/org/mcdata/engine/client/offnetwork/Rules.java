package org.mcdata.engine.client.offnetwork;

import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.MulticastAddress;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.wire.binary.Datagram;
import org.mcdata.engine.wire.binary.OffNetworkSds;

/** What the profile allows off-network. With no server to ask, each device checks both ends. */
public final class Rules {
  /** Leaves room for the longest identities and every element. */
  private static final int MAX_MESSAGE_BYTES = 6_000;

  private static final long MAX_FILE_BYTES = 256L << 20;

  private final Profile profile;
  private final Map<McDataId, Profile.Contact> users = new HashMap<>();
  private final Map<McDataId, Circle> groups = new LinkedHashMap<>();

  private record Circle(Profile.GroupView view, InetSocketAddress address, Set<McDataId> members) {}

  public Rules(Profile profile) {
    this.profile = profile;
    profile.users().forEach(user -> users.put(user.id(), user));
    for (Profile.GroupView group : profile.groups()) {
      MulticastAddress address = group.offNetworkAddress();
      if (address != null) {
        groups.put(
            group.id(),
            new Circle(
                group,
                new InetSocketAddress(address.address(), Air.PORT),
                Set.copyOf(group.members())));
      }
    }
  }

  public int maxBytes(Target to) {
    int own =
        circleOf(to)
            .map(group -> group.view().maxBytes())
            .orElse(isOtherUser(to) ? profile.maxOneToOneBytes() : 0);
    return Math.min(own, Math.min(profile.media().maxSignallingBytes(), MAX_MESSAGE_BYTES));
  }

  public long maxFileBytes(Target to) {
    return Math.min(
        MAX_FILE_BYTES,
        circleOf(to)
            .map(group -> group.view().maxFileBytes())
            .orElse(isOtherUser(to) ? profile.media().maxFileBytes() : 0));
  }

  Profile profile() {
    return profile;
  }

  McDataId self() {
    return profile.self().id();
  }

  boolean may(Permission permission) {
    return profile.permissions().contains(permission);
  }

  boolean knows(McDataId user) {
    return users.containsKey(user);
  }

  Set<InetSocketAddress> groupAddresses() {
    return groups.values().stream().map(Circle::address).collect(Collectors.toSet());
  }

  Optional<InetSocketAddress> addressOf(McDataId group) {
    return Optional.ofNullable(groups.get(group)).map(Circle::address);
  }

  /** The user, or a member of the group. */
  boolean isAmong(McDataId user, Target to) {
    return circleOf(to).map(group -> group.members().contains(user)).orElse(to.id().equals(user));
  }

  /** Where an alert goes that names no group. */
  Optional<McDataId> usualGroup() {
    return Optional.ofNullable(profile.emergencyTarget())
        .filter(groups::containsKey)
        .or(() -> groups.keySet().stream().findFirst());
  }

  /** By their role, since only the server knows another user's permissions. */
  boolean mayCancel(McDataId sender, McDataId alerting) {
    Profile.Contact known = users.get(sender);
    return sender.equals(alerting)
        || (known != null && known.role().grants(Permission.CANCEL_ANY_ALERT));
  }

  /** Whether this device takes it. A call for help is taken from a member who is not known yet. */
  boolean admits(McDataId sender, Sds sds) {
    boolean addressed =
        sds.to() instanceof Target.ToGroup
            ? isAmong(sender, sds.to())
                || (sds.isUrgent() && sds.file().isEmpty() && groups.containsKey(sds.to().id()))
            : knows(sender) && sds.to().id().equals(self());
    return addressed
        && sds.application() == null
        && sds.file().filter(file -> file.bytes() < 0 || file.bytes() > MAX_FILE_BYTES).isEmpty();
  }

  Optional<Outcome> objectionTo(Sds sds) {
    Target to = sds.to();
    Optional<Circle> group = circleOf(to);
    boolean isFile = sds.file().isPresent();
    long size = sds.file().map(Payload.File::bytes).orElse((long) sds.size());
    long limit = isFile ? maxFileBytes(to) : maxBytes(to);
    if (group.isEmpty() && !isOtherUser(to)) {
      return refusal(Refusal.NOT_OFF_NETWORK);
    } else if (!may(Permission.TRANSMIT)) {
      return refusal(Refusal.MAY_NOT_TRANSMIT);
    } else if (isFile
        ? limit == 0
        : group.filter(known -> !known.view().mayTransmit()).isPresent()) {
      return refusal(isFile ? Refusal.FILES_OFF_IN_GROUP : Refusal.MAY_NOT_TRANSMIT_IN_GROUP);
    } else if (size > limit
        || (!isFile && new OffNetworkSds(self(), sds).encode().size() > Datagram.MAX_BYTES)) {
      return Optional.of(
          new Outcome.Refused(
              Refusal.TOO_LARGE_OFF_NETWORK,
              "it has " + size + " bytes, and the limit off-network is " + limit));
    }
    return objectionTo(sds.urgency(), group.isPresent());
  }

  private Optional<Outcome> objectionTo(Urgency urgency, boolean toGroup) {
    return switch (urgency) {
      case NORMAL -> Optional.empty();
      case IMMINENT_PERIL ->
          toGroup
              ? unless(Permission.IMMINENT_PERIL, Refusal.MAY_NOT_START_PERIL)
              : refusal(Refusal.CONTRADICTORY_PRIORITY);
      case EMERGENCY ->
          unless(
              toGroup ? Permission.GROUP_EMERGENCY : Permission.ONE_TO_ONE_EMERGENCY,
              Refusal.MAY_NOT_START_EMERGENCY);
    };
  }

  private Optional<Outcome> unless(Permission needed, Refusal reason) {
    return may(needed) ? Optional.empty() : refusal(reason);
  }

  private static Optional<Outcome> refusal(Refusal reason) {
    return Optional.of(Outcomes.refused(reason));
  }

  private Optional<Circle> circleOf(Target to) {
    return Optional.ofNullable(to instanceof Target.ToGroup ? groups.get(to.id()) : null);
  }

  private boolean isOtherUser(Target to) {
    return to instanceof Target.ToUser && knows(to.id()) && !to.id().equals(self());
  }
}
