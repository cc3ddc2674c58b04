package org.mcdata.engine.server.site;

import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Profile;

/** Turns the site into what one user's client may know of it. */
public final class Profiles {
  private Profiles() {}

  public static Profile of(User user, Site site) {
    int signalling =
        Math.min(site.service().maxSignallingPayloadBytes(), site.service().maxSdsBytes());
    return new Profile(
        user.contact(),
        user.permissions(),
        user.maxAffiliations(),
        Math.min(signalling, user.maxOneToOneBytes()),
        user.hangTime(),
        site.groupsOf(user).stream().map(group -> view(group, user, site, signalling)).toList(),
        site.users().stream().map(User::contact).toList(),
        site.emergencyTargetOf(user).orElse(null),
        user.automaticEmergency());
  }

  private static Profile.GroupView view(Group group, User user, Site site, int signalling) {
    return new Profile.GroupView(
        group.id(),
        group.name(),
        group.displayName(),
        site.idsOf(group.members()),
        user.implicitGroups().contains(group.name()),
        user.may(Permission.TRANSMIT)
            && group.sds()
            && !group.preconfiguredOnly()
            && group.letsTransmit(user),
        Math.min(signalling, Math.min(user.maxGroupBytes(), group.maxSdsBytes())),
        group.hangTime());
  }
}
