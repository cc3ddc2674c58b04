package org.mcdata.engine.server.site;

import java.util.List;
import java.util.Optional;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.field.FieldSettings;

/** Turns the site into what one user's client may know of it. */
public final class Profiles {
  private Profiles() {}

  public static Profile of(User user, Site site) {
    ServiceConfig service = site.service();
    UserProfiles profiles = site.profilesOf(user);
    return new Profile(
        user.contact(),
        user.permissions(),
        user.maxAffiliations(),
        Math.min(service.maxSdsBytes(), user.maxOneToOneBytes()),
        user.hangTime(),
        site.groupsOf(user).stream().map(group -> view(group, user, site)).toList(),
        site.contacts(),
        site.emergencyTargetOf(user).orElse(null),
        user.automaticEmergency(),
        new Profile.Media(
            service.maxSignallingPayloadBytes(),
            site.maxFileBytes(user, Optional.empty()),
            service.control().extensionWait()),
        profiles.names().size() > 1 ? profiles.names() : List.of(),
        profiles.names().get(profiles.chosen()),
        site.revisions().of(user),
        field(user, site));
  }

  private static FieldSettings field(User user, Site site) {
    FieldConfig config = site.service().field();
    AdHocConfig adHoc = site.service().adHoc();
    return new FieldSettings(
        site.aliases().stream()
            .map(
                alias ->
                    new FieldSettings.AliasView(
                        alias.id(),
                        alias.name(),
                        alias.displayName(),
                        alias.mayActivate(user),
                        alias.mayTakeOver(user)))
            .toList(),
        config.staleAfter(),
        config.silentAfter(),
        config.tiles().orElse(null),
        adHoc.on() ? adHoc.maxParticipants() : 0);
  }

  public static Profile.GroupView view(Group group, User user, Site site) {
    boolean transmits =
        user.may(Permission.TRANSMIT)
            && !group.preconfiguredOnly()
            && group.has(user)
            && group.letsTransmit(user);

    return new Profile.GroupView(
        group.id(),
        group.name(),
        group.displayName(),
        site.idsOf(group.members()),
        user.implicitGroups().contains(group.name()),
        transmits && group.sds(),
        Math.min(site.service().maxSdsBytes(), Math.min(user.maxGroupBytes(), group.maxSdsBytes())),
        group.hangTime(),
        transmits && group.files() ? site.maxFileBytes(user, Optional.of(group)) : 0,
        group.lossless(),
        group.statuses(),
        group.broadcast());
  }
}
