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
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;

/** Names, members and limits from the user's profile. Without a profile it knows only the user. */
public final class Directory {

  private final @Nullable Profile profile;
  private final Map<McDataId, String> names = new HashMap<>();
  private final Map<McDataId, Profile.GroupView> groups = new HashMap<>();

  public Directory(@Nullable Profile profile) {
    this.profile = profile;
    if (profile != null) {
      profile.users().forEach(user -> names.put(user.id(), Scripts.legible(user.displayName())));
      for (Profile.GroupView group : profile.groups()) {
        names.put(group.id(), Scripts.legible(group.displayName()));
        groups.put(group.id(), group);
      }
    }
  }

  /** A newer one, which still knows the names of the users and groups that have gone. */
  Directory succeededBy(Profile newer) {
    Directory next = new Directory(newer);
    names.forEach(next.names::putIfAbsent);
    return next;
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
    return names.getOrDefault(id, id.name());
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
