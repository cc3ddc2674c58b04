package org.mcdata.engine.server.site;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Role;

/**
 * A user's profile (annex A.3). Other users and groups are referred to by name.
 *
 * @param maxAffiliations the limit N2
 * @param maxDevices overrides the service's limit
 * @param oneToOneTargets the only users this one may write to; null for anyone
 * @param oneToOneSources the only users who may write to this one; null for anyone
 * @param deliveredCopies who else is told when this user's messages are delivered
 * @param readCopies who else is told when they are read
 * @param emergencyTarget the group or user that an alert goes to if it names none
 * @param automaticEmergency whether an alert starts an emergency communication too
 * @param maxTransactions the limit Nc4 on the sessions and transfers that the user has started
 * @param releaseOf the only users whose communications this one may release; null for the role's
 *     default
 * @param lossless whether direct messages wait in the user's store while they are away
 * @param storedGroups the only groups whose messages may go into their store; null for all
 * @param openIdName who the user is at the organisation's provider
 * @param alertGroups those that the user is affiliated to on being told of an alert
 */
public record User(
    McDataId id,
    String name,
    String displayName,
    Role role,
    boolean enabled,
    Set<Permission> permissions,
    int priority,
    int maxAffiliations,
    OptionalInt maxDevices,
    int maxOneToOneBytes,
    int maxGroupBytes,
    Duration hangTime,
    Set<String> implicitGroups,
    @Nullable Set<String> oneToOneTargets,
    @Nullable Set<String> oneToOneSources,
    Set<String> deliveredCopies,
    Set<String> readCopies,
    @Nullable String organisation,
    @Nullable String emergencyTarget,
    boolean automaticEmergency,
    Optional<Duration> maxOneToOneTime,
    Optional<Duration> maxGroupTime,
    int maxTransactions,
    @Nullable Set<String> releaseOf,
    boolean lossless,
    @Nullable Set<String> storedGroups,
    @Nullable String openIdName,
    Reporting reporting,
    Set<String> alertGroups,
    IpConfig ip) {
  /** Even in an emergency. */
  public static final int MOST_TRANSACTIONS = 200;

  static final int MOST_DEVICES = 100;

  /**
   * Whether the user's radios are asked for their positions, and how often if not as the service
   * says.
   */
  public record Reporting(boolean on, Optional<Duration> period, OptionalInt metres) {
    static Reporting read(JsonFields json, Role role) {
      int metres = json.integer("locationMetres", 0, FieldConfig.MOST_METRES, -1);
      return new Reporting(
          json.flag("locationReports", role == Role.FIELD),
          json.timeLimit("locationSeconds"),
          metres < 0 ? OptionalInt.empty() : OptionalInt.of(metres));
    }
  }

  public boolean mayWatch(McDataId user) {
    return user.equals(id) || may(Permission.SEE_PRESENCE);
  }

  public boolean mayWriteTo(User other) {
    return (oneToOneTargets == null || oneToOneTargets.contains(other.name))
        && (other.oneToOneSources == null || other.oneToOneSources.contains(name));
  }

  public boolean may(Permission permission) {
    return permissions.contains(permission);
  }

  /** Annex A.3's list grants the right by itself, and narrows a dispatcher's. */
  public boolean mayRelease(User originator) {
    return releaseOf == null
        ? may(Permission.RELEASE_COMMUNICATIONS)
        : releaseOf.contains(originator.name());
  }

  public boolean mayStore(Group group) {
    return storedGroups == null || storedGroups.contains(group.name());
  }

  /** The most that one request of this user may carry. */
  public long maxBytes(boolean toGroup) {
    int limit = toGroup ? maxGroupBytes : maxOneToOneBytes;
    return limit == Integer.MAX_VALUE ? Long.MAX_VALUE : limit;
  }

  public Optional<Duration> maxTime(boolean toGroup) {
    return toGroup ? maxGroupTime : maxOneToOneTime;
  }

  Profile.Contact contact() {
    return new Profile.Contact(id, name, displayName, role);
  }

  static User read(JsonFields json, Names names, McDataId id, String name) {
    Role role = json.choice("role", Role.class);
    int maxDevices = json.integer("maxDevices", 1, MOST_DEVICES, 0);
    User user =
        new User(
            id,
            name,
            json.label("displayName").orElse(name),
            role,
            json.flag("enabled", true),
            permissions(json.object("permissions"), role),
            json.priority(),
            json.integer("maxAffiliations", 0, 10_000, role == Role.FIELD ? 50 : 1_000),
            maxDevices == 0 ? OptionalInt.empty() : OptionalInt.of(maxDevices),
            json.limit("maxOneToOneBytes"),
            json.limit("maxGroupBytes"),
            json.hangTime(),
            names.groups(json, "implicitGroups").orElse(Set.of()),
            names.users(json, "oneToOneTargets").orElse(null),
            names.users(json, "oneToOneSources").orElse(null),
            names.users(json, "deliveredCopies").orElse(Set.of()),
            names.users(json, "readCopies").orElse(Set.of()),
            json.label("organisation").orElse(null),
            names.target(json, "emergencyTarget").orElse(null),
            json.flag("automaticEmergency", false),
            json.timeLimit("maxOneToOneSeconds"),
            json.timeLimit("maxGroupSeconds"),
            json.integer("maxTransactions", 1, MOST_TRANSACTIONS, 20),
            names.users(json, "releaseOf").orElse(null),
            json.flag("lossless", false),
            names.groups(json, "storedGroups").orElse(null),
            json.label("openIdName").orElse(null),
            Reporting.read(json, role),
            names.groups(json, "alertGroups").orElse(Set.of()),
            IpConfig.read(json, names));
    json.refuseUnknownKeys();
    return user;
  }

  private static Set<Permission> permissions(JsonFields overrides, Role role) {
    Set<Permission> granted = EnumSet.noneOf(Permission.class);
    for (Permission permission : Permission.values()) {
      if (overrides.flag(JsonFields.keyOf(permission), role.grants(permission))) {
        granted.add(permission);
      }
    }
    overrides.refuseUnknownKeys();
    return Collections.unmodifiableSet(granted);
  }
}
