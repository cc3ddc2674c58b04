package org.mcdata.console.session;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.OffNetworkClient;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.Status;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.model.store.Accounts;

/** Names, members and limits from the user's profile. Without a profile it knows only the user. */
public final class Directory {

  private final @Nullable Profile profile;
  private final Map<McDataId, String> names = new HashMap<>();
  private final Map<McDataId, Profile.GroupView> groups = new HashMap<>();

  private final Map<McDataId, List<Status>> otherStatuses = new HashMap<>();

  private boolean offNetwork;

  public Directory(@Nullable Profile profile) {
    this.profile = profile;
    if (profile != null) {
      profile.users().forEach(user -> names.put(user.id(), Scripts.legible(user.displayName())));
      for (Profile.GroupView group : profile.groups()) {
        names.put(group.id(), Scripts.legible(group.displayName()));
        groups.put(group.id(), group);
      }
      profile
          .field()
          .aliases()
          .forEach(alias -> names.put(alias.id(), Scripts.legible(alias.displayName())));
    }
  }

  /** A newer one, which still knows the names of the users and groups that have gone. */
  Directory succeededBy(@Nullable Profile newer) {
    Directory next = new Directory(newer);
    next.offNetwork = offNetwork;
    names.forEach(next.names::putIfAbsent);
    next.otherStatuses.putAll(otherStatuses);
    groups.values().stream()
        .filter(group -> !next.groups.containsKey(group.id()) && !group.statuses().isEmpty())
        .forEach(group -> next.otherStatuses.put(group.id(), group.statuses()));
    return next;
  }

  /** With names for groups that the profile does not have. */
  Directory knowing(Map<McDataId, String> more) {
    Directory next = succeededBy(profile);
    more.forEach((id, name) -> next.names.putIfAbsent(id, Scripts.legible(name)));
    return next;
  }

  /** With statuses for groups that the profile does not have. */
  Directory labelling(List<Accounts.Labels> labels) {
    Directory next = succeededBy(profile);
    labels.forEach(
        shared -> shared.groups().forEach(id -> next.otherStatuses.put(id, shared.statuses())));
    return next;
  }

  /** With the limits of off-network work, or again with the server's. */
  Directory offNetwork(boolean on) {
    Directory next = succeededBy(profile);
    next.offNetwork = on;
    return next;
  }

  /** False only off-network, for a group with no address there and for an alias. */
  public boolean canAddress(Target target) {
    return !offNetwork || maxBytes(target).orElse(0) > 0;
  }

  public Optional<Profile> profile() {
    return Optional.ofNullable(profile);
  }

  /** What the user signs in as. Empty without a profile. */
  public String ownName() {
    return profile == null ? "" : profile.self().name();
  }

  /** Whether it is a group that the profile does not have, as when the user has been taken out. */
  public boolean isForeign(Target target) {
    return profile != null && target instanceof Target.ToGroup && !groups.containsKey(target.id());
  }

  public boolean hasProfile() {
    return profile != null;
  }

  public String nameOf(McDataId id) {
    String known = names.get(id);
    if (known != null) {
      return known;
    }
    return TemporaryGroup.isTemporary(id) ? Words.of("temporary.unnamed") : id.name();
  }

  public Optional<Profile.GroupView> group(McDataId id) {
    return Optional.ofNullable(groups.get(id));
  }

  /** What the statuses that are sent to a group mean. None for a user. */
  public List<Status> statusesOf(McDataId id) {
    return group(id)
        .map(Profile.GroupView::statuses)
        .orElseGet(() -> otherStatuses.getOrDefault(id, List.of()));
  }

  public List<Profile.GroupView> groups() {
    return profile == null ? List.of() : profile.groups();
  }

  public List<Profile.Contact> users() {
    return profile == null ? List.of() : profile.users();
  }

  /** The members of a group, or the other user of a direct conversation. */
  public List<McDataId> membersOf(Target target) {
    Profile.GroupView group = groups.get(target.id());
    if (group != null) {
      return group.members();
    }
    return target instanceof Target.ToUser ? List.of(target.id()) : List.of();
  }

  /** False only where the profile says so. */
  public boolean mayTransmit(Target target) {
    Profile.GroupView group = groups.get(target.id());
    return profile == null
        || (profile.permissions().contains(Permission.TRANSMIT)
            && (group == null || group.mayTransmit()));
  }

  /** False only where the profile says so. */
  public boolean may(Permission permission) {
    return profile == null || profile.permissions().contains(permission);
  }

  /** Whether a message to this target may have this urgency. Imminent peril is for groups only. */
  public boolean mayMark(Target target, Urgency urgency) {
    boolean group = target instanceof Target.ToGroup;
    return switch (urgency) {
      case NORMAL -> true;
      case IMMINENT_PERIL -> group && may(Permission.IMMINENT_PERIL);
      case EMERGENCY -> may(group ? Permission.GROUP_EMERGENCY : Permission.ONE_TO_ONE_EMERGENCY);
    };
  }

  /** Of a text, which is one payload. Empty if the server's own limit is not known. */
  public OptionalInt maxBytes(Target target) {
    if (offNetwork && profile != null) {
      return OptionalInt.of(OffNetworkClient.maxBytes(profile, target));
    }
    Profile.GroupView group = groups.get(target.id());
    if (group != null) {
      return OptionalInt.of(Math.min(group.maxBytes(), Payload.MAX_BYTES));
    }
    return profile != null && target instanceof Target.ToUser
        ? OptionalInt.of(Math.min(profile.maxOneToOneBytes(), Payload.MAX_BYTES))
        : OptionalInt.empty();
  }

  /** Zero if it takes no files from this user. */
  public long maxFileBytes(Target target) {
    if (offNetwork && profile != null) {
      return OffNetworkClient.maxFileBytes(profile, target);
    }
    Profile.GroupView group = groups.get(target.id());
    if (group != null) {
      return group.maxFileBytes();
    }
    return profile != null && target instanceof Target.ToUser
        ? profile.media().maxFileBytes()
        : Long.MAX_VALUE;
  }

  /** Sorts as a person would: by display name, with Engine 2 before Engine 12. */
  public Comparator<McDataId> byName() {
    Map<McDataId, String> keys = new HashMap<>();
    return Comparator.comparing(
        id -> keys.computeIfAbsent(id, unused -> Words.sortKey(nameOf(id))));
  }
}
