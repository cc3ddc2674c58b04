package org.mcdata.engine.server.adhoc;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.FormationChange;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.media.Conference;
import org.mcdata.engine.server.media.MediaPlane;
import org.mcdata.engine.server.site.User;

/** Forms, changes and ends temporary groups, whichever route asks. It throws {@link Refused}. */
final class Organiser {
  private static final int MAX_PER_USER = 100;
  private static final int MAX_IN_ALL = 2_000;

  private final Core core;
  private final Gatherings gatherings;
  private final Recruiter recruiter;
  private final MediaPlane plane;

  /** Why a group is being formed, where that changes the rules. */
  enum Purpose {
    ORDINARY,
    SESSION,
    /**
     * It is never refused for its size, so that the call for help is stored and reaches the control
     * room.
     */
    EMERGENCY
  }

  Organiser(Core core, Gatherings gatherings, Recruiter recruiter, MediaPlane plane) {
    this.core = core;
    this.gatherings = gatherings;
    this.recruiter = recruiter;
    this.plane = plane;
  }

  /**
   * Asking again for the same gives the same group, so that a repeated request is recognised as
   * one.
   */
  Gathering form(User initiator, Formation asked, Purpose purpose) {
    Formation formation =
        asked.name().isEmpty()
            ? asked.named(GatheringWords.title(asked, initiator.id(), core.site()))
            : asked;
    List<Gathering> own =
        gatherings.all().stream()
            .filter(known -> known.initiator().equals(initiator.id()))
            .toList();
    Optional<Gathering> same =
        own.stream()
            .filter(known -> known.formation().equals(formation))
            .reduce((older, newer) -> newer);
    if (same.filter(known -> formation.isJoining() || isLive(known)).isPresent()) {
      return same.get();
    }
    recruiter.check(initiator, formation);
    List<McDataId> others = recruiter.recruit(initiator.id(), formation);
    if (purpose != Purpose.EMERGENCY && !formation.isJoining()) {
      recruiter.checkSize(others);
    }
    Set<McDataId> members = formation.isJoining() ? Set.of() : with(initiator.id(), others);
    if (same.filter(known -> known.members().equals(members) && !known.forSession()).isPresent()) {
      return same.get();
    }
    makeRoom(own, purpose);
    String name =
        (formation.isJoining() ? TemporaryGroup.JOINED : TemporaryGroup.AD_HOC) + Dialog.newToken();
    Gathering gathering =
        new Gathering(
            McDataId.of(name, core.site().domain()),
            initiator.id(),
            formation,
            members,
            core.now(),
            formation.isJoining() ? null : expiry(),
            purpose == Purpose.SESSION);
    gatherings.put(gathering, initiator.id());
    return gathering;
  }

  /** Any member may take themselves out. The initiator cannot, but can end it. */
  Gathering change(User by, McDataId id, FormationChange change) {
    Gathering gathering = find(by, id);
    boolean leaves = change.equals(FormationChange.removing(Set.of(by.id())));
    Refused.unless(
        !gathering.formation().isJoining()
            && (leaves || gathering.mayBeManagedBy(by))
            && !change.remove().contains(gathering.initiator()),
        Refusal.NOT_PERMITTED);
    recruiter.checkChoice(by, gathering.initiator(), change.add(), change.criteria());
    Formation listed =
        gathering
            .formation()
            .adding(change.add())
            .removing(
                change.remove().stream()
                    .filter(user -> core.site().user(user).isPresent())
                    .collect(Collectors.toSet()));
    Formation formation =
        change.criteria() == null ? listed : listed.withCriteria(change.criteria());
    List<McDataId> others =
        recruiter.recruit(
            gathering.initiator(),
            change.criteria() == null
                ? formation
                    .withCriteria(null)
                    .adding(gathering.members())
                    .removing(formation.excluded())
                : formation);
    if (change.criteria() != null || !change.add().isEmpty()) {
      recruiter.checkSize(others);
    }
    Gathering changed =
        gathering.reformed(
            formation,
            with(gathering.initiator(), others),
            leaves ? gathering.expiresAt() : expiry());
    gatherings.put(changed, by.id());
    return changed;
  }

  void release(User by, McDataId id) {
    Gathering gathering = find(by, id);
    Refused.unless(gathering.mayBeManagedBy(by), Refusal.NOT_PERMITTED);
    Refused.unless(!plane.emergency().hasAlertIn(id), Refusal.ALERT_OUTSTANDING);
    end(gathering, by.id(), "released");
  }

  /** Those who are in it keep their places, and newcomers take what room is left. */
  void rematch(Gathering gathering) {
    List<McDataId> matching = recruiter.recruit(gathering.initiator(), gathering.formation());
    int room =
        plane.emergency().hasAlertIn(gathering.id())
            ? Integer.MAX_VALUE
            : Math.max(gathering.members().size(), core.site().service().adHoc().maxParticipants())
                - 1;
    Set<McDataId> members =
        with(
            gathering.initiator(),
            matching.stream()
                .sorted(Comparator.comparing(user -> !gathering.members().contains(user)))
                .limit(room)
                .toList());
    if (!members.equals(gathering.members())) {
      gatherings.put(gathering.withMembers(members), null);
    }
  }

  /** Files that have been offered can still be fetched. */
  void end(Gathering gathering, @Nullable McDataId by, String reason) {
    conferencesOf(gathering)
        .forEach(
            conference ->
                plane
                    .transmissions()
                    .release(conference.transmission(), Communication.Cause.RELEASED, by, reason));
    gatherings.end(gathering, by, reason);
  }

  List<Conference> conferencesOf(Gathering gathering) {
    return plane.switchboard().conferences().stream()
        .filter(conference -> conference.to().id().equals(gathering.id()))
        .toList();
  }

  boolean isLive(Gathering gathering) {
    return plane.emergency().hasAlertIn(gathering.id()) || !conferencesOf(gathering).isEmpty();
  }

  /** For a user who has no part in it, it is not there. */
  private Gathering find(User user, McDataId id) {
    return gatherings
        .find(id)
        .filter(
            known ->
                known.mayBeManagedBy(user)
                    || core.site().group(id).filter(group -> group.has(user)).isPresent())
        .orElseThrow(() -> new Refused(Refusal.UNKNOWN_GROUP));
  }

  private void makeRoom(List<Gathering> own, Purpose purpose) {
    if (own.size() >= MAX_PER_USER || gatherings.all().size() >= MAX_IN_ALL) {
      Optional<Gathering> oldest =
          own.stream()
              .filter(known -> !known.formation().isJoining() && !isLive(known))
              .findFirst();
      Refused.unless(
          oldest.isPresent() || (purpose == Purpose.EMERGENCY && own.size() < MAX_PER_USER),
          Refusal.TOO_MANY_GROUPS);
      oldest.ifPresent(idle -> end(idle, null, "made way for a newer one"));
    }
  }

  private Instant expiry() {
    return core.now().plus(core.site().service().adHoc().timeToLive());
  }

  private static Set<McDataId> with(McDataId initiator, List<McDataId> others) {
    return Stream.concat(Stream.of(initiator), others.stream()).collect(Collectors.toSet());
  }
}
