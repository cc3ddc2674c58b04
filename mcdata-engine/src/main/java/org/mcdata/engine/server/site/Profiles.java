package org.mcdata.engine.server.site;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.field.FieldSettings;

/** Turns the site into what one user's client may know of it. */
public final class Profiles {
  private Profiles() {}

  public static Profile of(User user, Site site) {
    return of(user, site, site.contacts(), group -> view(group, user, site));
  }

  /** Of a size that does not grow with the site's users. */
  public static Profile withoutDirectory(User user, Site site) {
    return of(user, site, List.of(user.contact()), group -> view(group, user, site, List.of()));
  }

  private static Profile of(
      User user, Site site, List<Profile.Contact> users, Function<Group, Profile.GroupView> view) {
    ServiceConfig service = site.service();
    UserProfiles profiles = site.profilesOf(user);
    return new Profile(
        user.contact(),
        user.permissions(),
        user.maxAffiliations(),
        Math.min(service.maxSdsBytes(), user.maxOneToOneBytes()),
        user.hangTime(),
        site.groupsOf(user).stream().map(view).toList(),
        users,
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
    return view(group, user, site, site.idsOf(group.members()));
  }

  private static Profile.GroupView view(Group group, User user, Site site, List<McDataId> members) {
    boolean transmits =
        user.may(Permission.TRANSMIT)
            && !group.preconfiguredOnly()
            && group.has(user)
            && group.letsTransmit(user);

    return new Profile.GroupView(
        group.id(),
        group.name(),
        group.displayName(),
        members,
        user.implicitGroups().contains(group.name()),
        transmits && group.sds(),
        Math.min(site.service().maxSdsBytes(), Math.min(user.maxGroupBytes(), group.maxSdsBytes())),
        group.hangTime(),
        transmits && group.files() ? site.maxFileBytes(user, Optional.of(group)) : 0,
        group.lossless(),
        group.statuses(),
        group.broadcast(),
        group.offNetworkAddress());
  }
}
