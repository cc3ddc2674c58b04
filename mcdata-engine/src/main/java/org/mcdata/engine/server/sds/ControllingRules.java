package org.mcdata.engine.server.sds;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.server.affiliation.Affiliations;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.emergency.EmergencyRules;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.User;

/** The controlling function's checks: what a group allows, and who is in it (TS 24.282 9.2.2.4). */
final class ControllingRules {
  private final Core core;
  private final Affiliations affiliations;

  private final EmergencyRules emergency;

  ControllingRules(Core core, Affiliations affiliations, EmergencyRules emergency) {
    this.emergency = emergency;
    this.core = core;
    this.affiliations = affiliations;
  }

  Audience group(Envelope message, Cargo cargo, long size) {
    Site site = core.site();
    User sender = message.sender();
    boolean isFile = cargo == Cargo.FILE;
    Group group =
        message.target().flatMap(site::group).orElseThrow(() -> new Refused(Refusal.UNKNOWN_GROUP));
    Refused.unless(!group.preconfiguredOnly(), Refusal.PRECONFIGURED_GROUP);
    Refused.unless(group.has(sender), Refusal.NOT_A_MEMBER);
    Refused.unless(isFile || group.sds(), Refusal.SDS_OFF_IN_GROUP);
    Refused.unless(!isFile || group.files(), Refusal.FILES_OFF_IN_GROUP);
    Refused.unless(group.letsTransmit(sender), Refusal.MAY_NOT_TRANSMIT_IN_GROUP);
    Refused.unless(size <= sender.maxBytes(true), Refusal.OVER_MEMBER_LIMIT);
    Refused.unless(
        isFile || size <= Math.min(group.maxSdsBytes(), site.service().maxSdsBytes()),
        Refusal.OVER_GROUP_SDS_LIMIT);
    Refused.unless(!isFile || size <= site.service().files().maxBytes(), Refusal.OVER_FILE_LIMIT);
    Refused.unless(!isFile || size <= group.maxFileBytes(), Refusal.OVER_GROUP_FILE_LIMIT);
    boolean urgent = message.marks().isUrgent();
    Set<McDataId> affiliated = affiliations.membersOf(group.id());
    Refused.unless(urgent || affiliated.contains(sender.id()), Refusal.NOT_AFFILIATED);
    Collection<McDataId> listening = urgent ? emergency.audienceOf(group) : affiliated;

    Collection<McDataId> reached = group.lossless() ? site.idsOf(group.members()) : listening;
    List<McDataId> others = reached.stream().filter(member -> !member.equals(sender.id())).toList();
    Refused.unless(!others.isEmpty() || group.lossless() || urgent, Refusal.NOBODY_AFFILIATED);
    return new Audience(new Target.ToGroup(group.id()), others, group.priority());
  }
}
