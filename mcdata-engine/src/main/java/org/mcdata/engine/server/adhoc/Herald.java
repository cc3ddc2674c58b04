package org.mcdata.engine.server.adhoc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.model.field.UnitCriteria;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.delivery.Contents;
import org.mcdata.engine.server.events.EventStream;
import org.mcdata.engine.server.media.Conference;
import org.mcdata.engine.server.site.Profiles;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.api.Event;
import org.mcdata.engine.wire.xml.AdHocLists;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/**
 * Tells consoles of temporary groups, and an ad hoc group's initiator of its members (TS 23.282
 * 7.17.2.10).
 */
final class Herald {
  private final Core core;
  private final Gatherings gatherings;
  private final Organiser organiser;
  private final Devices devices;
  private final EventStream events;
  private final Map<McDataId, TemporaryGroup.Notice> told = new HashMap<>();

  Herald(
      Core core, Gatherings gatherings, Organiser organiser, Devices devices, EventStream events) {
    this.core = core;
    this.gatherings = gatherings;
    this.organiser = organiser;
    this.devices = devices;
    this.events = events;
    gatherings.all().forEach(gathering -> told.put(gathering.id(), noticeOf(gathering)));
    gatherings.listen(this::changed);
    core.onGroupChange(
        change ->
            events.tellEach(
                reader ->
                    change
                        .before()
                        .filter(was -> was.has(reader))
                        .map(was -> eventFor(reader, change.id()))
                        .filter(event -> event.groups().isEmpty())
                        .map(Event.class::cast)));
    events.addCurrent(reader -> List.of(allFor(reader)));
  }

  Event allFor(User reader) {
    return new Event.TemporaryGroupsChanged(
        gatherings.all().stream()
            .flatMap(gathering -> viewFor(reader, gathering).stream())
            .toList(),
        List.of(),
        true);
  }

  Optional<TemporaryGroup> viewFor(User reader, Gathering gathering) {
    boolean manages = gathering.mayBeManagedBy(reader);
    Formation formation = gathering.formation();
    Formation bare =
        new Formation(
            formation.name(),
            Set.of(),
            null,
            Set.of(),
            Set.of(),
            formation.groups(),
            formation.broadcast());
    return core.site()
        .group(gathering.id())
        .filter(group -> manages || group.has(reader))
        .map(
            group ->
                new TemporaryGroup(
                    Profiles.view(group, reader, core.site()),
                    gathering.initiator(),
                    manages ? formation : bare,
                    gathering.since(),
                    gathering.expiresAt(),
                    manages ? noticeOf(gathering).missing() : List.of()));
  }

  Optional<Conference> sessionOf(Gathering gathering) {
    return organiser.conferencesOf(gathering).stream()
        .filter(
            conference -> conference.transmission().demand().kind() == Communication.Kind.SESSION)
        .findFirst();
  }

  /** Sends a notice if there is news. Whoever formed a group knows who is in it at first. */
  void lookAt(Gathering gathering) {
    TemporaryGroup.Notice now = noticeOf(gathering);
    TemporaryGroup.Notice before = told.put(gathering.id(), now);
    if (before != null && !before.equals(now)) {
      send(gathering, now);
      if (!before.missing().equals(now.missing())) {
        show(gathering);
      }
    }
  }

  private void changed(Gathering gathering, boolean ended) {
    if (ended) {
      send(
          gathering,
          new TemporaryGroup.Notice(
              gathering.id(),
              List.of(),
              List.of(),
              Optional.ofNullable(told.remove(gathering.id()))
                  .map(TemporaryGroup.Notice::missing)
                  .orElse(List.of())));
    } else {
      lookAt(gathering);
    }
    show(gathering);
  }

  private void show(Gathering gathering) {
    events.tellEach(
        reader ->
            Optional.of(eventFor(reader, gathering.id()))
                .filter(event -> !event.groups().isEmpty() || gathering.mayBeManagedBy(reader))
                .map(Event.class::cast));
  }

  private Event.TemporaryGroupsChanged eventFor(User reader, McDataId id) {
    List<TemporaryGroup> seen =
        gatherings.find(id).flatMap(gathering -> viewFor(reader, gathering)).stream().toList();
    return new Event.TemporaryGroupsChanged(seen, seen.isEmpty() ? List.of(id) : List.of(), false);
  }

  private TemporaryGroup.Notice noticeOf(Gathering gathering) {
    Optional<Conference> conference =
        organiser.conferencesOf(gathering).stream()
            .filter(
                any -> any.transmission().demand().kind() != Communication.Kind.STANDALONE_MESSAGE)
            .findFirst();
    List<McDataId> joined =
        conference.map(Conference::participants).orElse(List.of()).stream().sorted().toList();
    return new TemporaryGroup.Notice(
        gathering.id(),
        gathering.members().stream().sorted().toList(),
        joined,
        gathering.formation().required().stream()
            .filter(user -> conference.isPresent() && !joined.contains(user))
            .sorted()
            .toList());
  }

  private void send(Gathering gathering, TemporaryGroup.Notice notice) {
    McDataInfo info =
        McDataInfo.EMPTY
            .with(InfoField.REQUEST_TYPE, RequestType.AD_HOC_NOTICE)
            .with(InfoField.CALLING_GROUP, gathering.id())
            .with(
                InfoField.CRITERIA,
                Optional.ofNullable(gathering.formation().criteria())
                    .map(UnitCriteria::toString)
                    .orElse(null));
    Contents contents = new Contents(Service.BASE, info, List.of(AdHocLists.toPart(notice)));
    devices.signedIn(gathering.initiator()).stream()
        .filter(device -> device.receives() && !gathering.formation().isJoining())
        .forEach(device -> contents.sendTo(core, device));
  }
}
