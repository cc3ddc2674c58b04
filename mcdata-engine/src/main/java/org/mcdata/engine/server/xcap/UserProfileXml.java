package org.mcdata.engine.server.xcap;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.server.content.FileUrls;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.server.site.UserProfiles;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.xml.XcapDiff;
import org.mcdata.engine.wire.xml.XmlWriter;

/** One of a user's profiles as the document of TS 24.484 10.3. The index counts from 1. */
record UserProfileXml(Site site, UserProfiles profiles, int index, String origin) {
  private record Right(String element, Permission permission) {}

  private static final List<Right> RIGHTS =
      List.of(
          new Right("allow-transmit-data", Permission.TRANSMIT),
          new Right("allow-request-affiliated-groups", Permission.SEE_PRESENCE),
          new Right("allow-request-to-affiliate-other-users", Permission.AFFILIATE_OTHERS),
          new Right("allow-recommend-to-affiliate-other-users", Permission.SUGGEST_AFFILIATION),
          new Right("allow-regroup", Permission.REGROUP),
          new Right("allow-request-presence", Permission.SEE_PRESENCE),
          new Right("allow-activate-emergency-alert", Permission.RAISE_ALERT),
          new Right("allow-cancel-emergency-alert", Permission.CANCEL_OWN_ALERT),
          new Right("allow-cancel-emergency-alert-any-user", Permission.CANCEL_ANY_ALERT),
          new Right("allow-store-comms-in-msgstore", Permission.USE_STORE),
          new Right("allow-store-private-comms-in-msgstore", Permission.STORE_DIRECT_MESSAGES));

  /** Those of later releases, which go in the schema's extension point. */
  private static final List<Right> LATER_RIGHTS =
      List.of(
          new Right("allow-takeover-functional-alias-other-user", Permission.TAKE_OVER_ALIAS),
          new Right("allow-adhoc-group-data-comn", Permission.START_AD_HOC),
          new Right("allow-adhoc-group-data-comn-participation", Permission.JOIN_AD_HOC),
          new Right("allow-emergency-group-call", Permission.GROUP_EMERGENCY),
          new Right("allow-emergency-private-call", Permission.ONE_TO_ONE_EMERGENCY),
          new Right("allow-imminent-peril-call", Permission.IMMINENT_PERIL),
          new Right("allow-cancel-imminent-peril", Permission.END_ANY_GROUP_STATE));

  Part toPart() {
    User user = profiles.variants().get(index - 1);
    XmlWriter out =
        new XmlWriter()
            .start(
                "mcdata-user-profile",
                "xmlns",
                "urn:3gpp:ns:mcdata:user-profile:1.0",
                "xmlns:cp",
                GroupXml.POLICY,
                "XUI-URI",
                user.id().uri(),
                "user-profile-index",
                Integer.toString(index))
            .leaf("Name", user.displayName())
            .leaf("Status", true)
            .leaf("ProfileName", profiles.names().get(index - 1));
    if (profiles.chosen() == index - 1) {
      out.leaf("Pre-selected-indication", "");
    }
    writeCommon(out, user);
    writeOnNetwork(out, user);
    out.start("cp:ruleset").start("cp:rule", "id", "rights").start("cp:actions");
    RIGHTS.forEach(right -> out.leaf(right.element(), user.may(right.permission())));
    out.start("anyExt");
    LATER_RIGHTS.forEach(right -> out.leaf(right.element(), user.may(right.permission())));
    out.leaf("allow-one-to-one-communication-from-any-user", user.oneToOneSources() == null);
    return out.toPart("application/vnd.3gpp.mcdata-user-profile+xml");
  }

  private void writeCommon(XmlWriter out, User user) {
    out.start("Common", "index", "1");
    entry(out, "MCDataUserID", user.id());
    Optional.ofNullable(user.organisation())
        .ifPresent(name -> out.leaf("MissionCriticalOrganization", name));
    out.start("TxRxControl").leaf("MaxData1To1", XcapDocument.size(user.maxBytes(false)));
    user.maxOneToOneTime().ifPresent(time -> out.leaf("MaxTime1To1", time));
    out.end();
    writeAlertTarget(out, user, "GroupEmergencyAlert", true);
    writeContacts(out, "One-to-One-Communication", user.oneToOneTargets());
    out.end();
  }

  private void writeOnNetwork(XmlWriter out, User user) {
    out.start("OnNetwork", "index", "1");
    for (Group group : site.groupsOf(user)) {
      entry(out.start("MCDataGroupInfo"), "MCData-Group-ID", group.id());
      out.start("GMS-App-Serv-Id").leaf("uri-entry", origin + XcapDiff.ROOT_PATH).end();
      out.start("IdMS-Token-Endpoint").leaf("uri-entry", origin + "/idms/token").end();
      out.start("anyExt")
          .leaf("allow-store-group-comm-in-msgstore", user.mayStore(group))
          .end()
          .end();
    }
    out.leaf("MaxAffiliationsN2", user.maxAffiliations()).start("ImplicitAffiliations");
    site.groupsOf(user).stream()
        .filter(group -> user.implicitGroups().contains(group.name()))
        .forEach(group -> entry(out, "entry", group.id()));
    out.end();
    writeAlertTarget(out, user, "One-To-One-EmergencyAlert", false);
    out.start("anyExt")
        .leaf("MCDataContentServerURI", origin + FileUrls.PATH)
        .leaf("MessageStoreHostname", origin.replaceFirst("^\\w+://", ""));
    writeContacts(out, "IncomingOne-to-OneCommunicationList", user.oneToOneSources());
    out.start("FunctionalAliasList");
    site.aliases().stream()
        .filter(alias -> alias.mayActivate(user))
        .forEach(alias -> entry(out, "entry", alias.id()));
    out.end().end().end();
  }

  private void writeAlertTarget(XmlWriter out, User user, String element, boolean isGroup) {
    site.emergencyTargetOf(user)
        .filter(target -> site.group(target).isPresent() == isGroup)
        .ifPresent(target -> entry(out.start(element), "entry", target).end());
  }

  /** No list means anyone. */
  private void writeContacts(XmlWriter out, String element, @Nullable Set<String> names) {
    if (names != null) {
      out.start(element);
      site.idsOf(names)
          .forEach(
              id -> entry(out.start("One-to-One-CommunicationListEntry"), "MCData-ID", id).end());
      out.end();
    }
  }

  private XmlWriter entry(XmlWriter out, String element, McDataId id) {
    return out.start(element)
        .leaf("uri-entry", id)
        .leaf("display-name", site.displayNameOf(id))
        .end();
  }
}
