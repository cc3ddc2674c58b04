package org.mcdata.engine.server.adhoc;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.UnitCriteria;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.field.Picture;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.User;

/**
 * Decides who may form a temporary group, and who is in it. It changes nothing, and throws {@link
 * Refused}.
 */
record Recruiter(Core core, Devices devices, Picture picture) {
  void check(User initiator, Formation formation) {
    Refused.unless(
        !formation.broadcast() || initiator.may(Permission.BROADCAST), Refusal.NOT_PERMITTED);
    if (formation.isJoining()) {
      checkJoining(initiator, formation);
    } else {
      Refused.unless(
          core.site().service().adHoc().on() && initiator.may(Permission.START_AD_HOC),
          Refusal.MAY_NOT_START_AD_HOC);
      checkChoice(initiator, initiator.id(), formation.users(), formation.criteria());
    }
  }

  void checkChoice(
      User chooser, McDataId initiator, Set<McDataId> users, @Nullable UnitCriteria criteria) {
    Refused.unless(
        users.stream().allMatch(user -> core.site().user(user).isPresent()), Refusal.UNKNOWN_USER);
    if (criteria != null) {
      Refused.unless(
          chooser.may(Permission.SEE_LOCATION) || !Picture.revealsPositions(criteria),
          Refusal.NOT_PERMITTED);
      picture
          .flawIn(criteria, initiator)
          .ifPresent(
              flaw -> {
                throw unusable(flaw);
              });
    }
  }

  static Refused unusable(String flaw) {
    return new Refused(SipResponse.of(400, Refusal.UNUSABLE_CRITERIA.text() + ": " + flaw));
  }

  void checkSize(List<McDataId> others) {
    Refused.unless(!others.isEmpty(), Refusal.NOBODY_MATCHES);
    Refused.unless(
        others.size() < core.site().service().adHoc().maxParticipants(),
        Refusal.TOO_MANY_PARTICIPANTS);
  }

  /**
   * All but the initiator. Criteria find only those on duty: signed in, or out of coverage but
   * still affiliated. An ad hoc group is no way round the lists of who may write to whom.
   */
  List<McDataId> recruit(McDataId initiator, Formation formation) {
    Site site = core.site();
    if (formation.isJoining()) {
      return formation.groups().stream()
          .flatMap(group -> picture.affiliations().membersOf(group).stream())
          .distinct()
          .filter(user -> !user.equals(initiator))
          .toList();
    }
    Stream<User> listed =
        formation.users().stream().sorted().flatMap(user -> site.user(user).stream());
    Stream<User> matching =
        Stream.ofNullable(formation.criteria())
            .map(criteria -> picture.meets(criteria, initiator))
            .flatMap(
                meets ->
                    site.users().stream()
                        .filter(user -> meets.test(user.id()) && isOnDuty(user.id())));
    Optional<User> from = site.user(initiator);
    return Stream.concat(listed, matching)
        .filter(
            user ->
                user.may(Permission.JOIN_AD_HOC)
                    && from.map(sender -> sender.mayWriteTo(user)).orElse(true))
        .map(User::id)
        .filter(user -> !user.equals(initiator) && !formation.excluded().contains(user))
        .distinct()
        .toList();
  }

  private boolean isOnDuty(McDataId user) {
    return !devices.signedIn(user).isEmpty() || !picture.affiliations().groupsOf(user).isEmpty();
  }

  private void checkJoining(User initiator, Formation formation) {
    Refused.unless(initiator.may(Permission.REGROUP), Refusal.NOT_PERMITTED);
    for (McDataId id : formation.groups()) {
      Group group =
          core.site()
              .group(id)
              .filter(known -> !known.isTemporary())
              .orElseThrow(() -> new Refused(Refusal.UNKNOWN_GROUP));
      Refused.unless(group.has(initiator), Refusal.NOT_A_MEMBER);
      Refused.unless(!group.preconfiguredOnly(), Refusal.PRECONFIGURED_GROUP);
      Refused.unless(
          !formation.broadcast() || group.letsTransmit(initiator),
          Refusal.MAY_NOT_TRANSMIT_IN_GROUP);
      Refused.unless(
          formation.broadcast() || core.site().joinedInto(id).isEmpty(), Refusal.ALREADY_JOINED);
    }
  }
}
