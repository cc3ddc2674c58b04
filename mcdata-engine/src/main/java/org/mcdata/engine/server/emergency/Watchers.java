package org.mcdata.engine.server.emergency;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.server.affiliation.Affiliations;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.User;

/** Who is told of an emergency. */
final class Watchers {
  private final Core core;
  private final Affiliations affiliations;
  private final Map<UUID, Set<String>> onceInGroup = new HashMap<>();
  private List<User> handlers;

  Watchers(Core core, Affiliations affiliations) {
    this.core = core;
    this.affiliations = affiliations;
    handlers = handlersIn(core.site());
    core.onSiteChange(before -> handlers = handlersIn(core.site()));
  }

  private static List<User> handlersIn(Site site) {
    return site.users().stream().filter(user -> user.may(Permission.HANDLE_ALARMS)).toList();
  }

  /**
   * Whoever saw an alarm through a temporary group goes on seeing it, or their console would keep
   * it open for ever.
   */
  void keepInSight(Alarm alarm, Group temporary) {
    onceInGroup
        .computeIfAbsent(alarm.id(), key -> new HashSet<>())
        .addAll(handlers.stream().filter(temporary::has).map(User::name).toList());
  }

  void forgetUnless(Predicate<UUID> known) {
    onceInGroup.keySet().removeIf(known.negate());
  }

  /** Every dispatcher and administrator. */
  List<User> handlers() {
    return handlers;
  }

  /**
   * Those who see an alarm before it escalates. A direct one, or one in a temporary group, is also
   * for any who share a group with its user.
   */
  List<User> dispatchersOf(Alarm.Origin origin) {
    Site site = core.site();
    List<Group> groups =
        Stream.concat(
                site.joinedInto(origin.target()).or(() -> site.group(origin.target())).stream(),
                site
                    .user(origin.user())
                    .filter(any -> !origin.toGroup() || TemporaryGroup.isTemporary(origin.target()))
                    .stream()
                    .flatMap(user -> site.groupsOf(user).stream()))
            .toList();
    return handlers.stream()
        .filter(
            user ->
                user.id().equals(origin.target())
                    || groups.stream().anyMatch(group -> group.has(user)))
        .toList();
  }

  /** It stays true until the site changes, and even then for the alarm's owner. */
  boolean sees(User user, Alarm alarm) {
    return user.may(Permission.HANDLE_ALARMS)
        && (alarm.handling().escalated()
            || user.id().equals(alarm.handling().owner())
            || onceInGroup.getOrDefault(alarm.id(), Set.of()).contains(user.name())
            || dispatchersOf(alarm.origin()).contains(user)
            || alarm.timeline().stream().anyMatch(step -> user.id().equals(step.other())));
  }

  /** The affiliated members, and the group's dispatchers whether affiliated or not. */
  Set<McDataId> of(Group group) {
    Set<McDataId> told = new LinkedHashSet<>(hearing(group.id()));
    handlers.stream().filter(group::has).forEach(dispatcher -> told.add(dispatcher.id()));
    return told;
  }

  boolean includes(Group group, User user) {
    return group.has(user)
        && (user.may(Permission.HANDLE_ALARMS)
            || affiliations.membersOf(group.id()).contains(user.id()));
  }

  /** Everyone who is told of an alert, but for the user in danger. */
  Set<McDataId> of(Alarm alarm) {
    Alarm.Origin origin = alarm.origin();
    Set<McDataId> told =
        new LinkedHashSet<>(origin.toGroup() ? hearing(origin.target()) : Set.of(origin.target()));
    handlers.stream()
        .filter(user -> sees(user, alarm))
        .forEach(dispatcher -> told.add(dispatcher.id()));
    told.remove(origin.user());
    return told;
  }

  boolean includes(Alarm alarm, User user) {
    Alarm.Origin origin = alarm.origin();
    boolean addressed =
        origin.target().equals(user.id()) || hearing(origin.target()).contains(user.id());
    return !origin.user().equals(user.id()) && (addressed || sees(user, alarm));
  }

  /** While groups are joined, each hears the others' emergencies. */
  private Set<McDataId> hearing(McDataId group) {
    return affiliations.membersOf(core.site().joinedInto(group).map(Group::id).orElse(group));
  }
}
