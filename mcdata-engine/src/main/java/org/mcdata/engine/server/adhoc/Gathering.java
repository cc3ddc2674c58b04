package org.mcdata.engine.server.adhoc;

import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.User;

/**
 * A temporary group as it is stored.
 *
 * @param members with the initiator; none for joined groups, whose members are their groups'
 * @param forSession whether it was formed by asking for a session, and so ends with that
 */
record Gathering(
    McDataId id,
    McDataId initiator,
    Formation formation,
    Set<McDataId> members,
    Instant since,
    @Nullable Instant expiresAt,
    boolean forSession) {
  Gathering {
    members = Set.copyOf(members);
  }

  Gathering withMembers(Set<McDataId> now) {
    return new Gathering(id, initiator, formation, now, since, expiresAt, forSession);
  }

  Gathering reformed(Formation changed, Set<McDataId> now, @Nullable Instant until) {
    return new Gathering(id, initiator, changed, now, since, until, forSession);
  }

  boolean mayBeManagedBy(User user) {
    return user.id().equals(initiator)
        || user.may(formation.isJoining() ? Permission.REGROUP : Permission.MANAGE_AD_HOC);
  }

  /** As the rules of every other feature see it. */
  Group asGroup(Site site) {
    Set<String> only =
        formation.broadcast()
            ? site.user(initiator).map(user -> Set.of(user.name())).orElse(Set.of())
            : null;
    if (formation.isJoining()) {
      return Group.joined(
          id,
          formation.name(),
          formation.groups().stream()
              .sorted()
              .flatMap(group -> site.group(group).stream())
              .toList(),
          only,
          site);
    }
    Set<String> names =
        members.stream()
            .sorted()
            .flatMap(member -> site.user(member).stream())
            .map(User::name)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    return site.service()
        .adHoc()
        .template()
        .flatMap(site::group)
        .orElse(Group.USUAL)
        .lentTo(id, formation.name(), names, only);
  }
}
