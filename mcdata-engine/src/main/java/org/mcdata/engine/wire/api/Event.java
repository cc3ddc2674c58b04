package org.mcdata.engine.wire.api;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Presence;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.model.field.Unit;
import org.mcdata.engine.model.field.Zone;

/** What the event WebSocket tells. A client passes over a type that it does not know. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type", defaultImpl = Event.Heartbeat.class)
@JsonSubTypes({
  @JsonSubTypes.Type(value = Event.ProfileGiven.class, name = "profile"),
  @JsonSubTypes.Type(value = Event.PresenceChanged.class, name = "presence"),
  @JsonSubTypes.Type(value = Event.AlarmsChanged.class, name = "alarms"),
  @JsonSubTypes.Type(value = Event.GroupStatesChanged.class, name = "groupStates"),
  @JsonSubTypes.Type(value = Event.CommunicationsChanged.class, name = "communications"),
  @JsonSubTypes.Type(value = Event.StoreChanged.class, name = "store"),
  @JsonSubTypes.Type(value = Event.SiteChanged.class, name = "site"),
  @JsonSubTypes.Type(value = Event.DevicesChanged.class, name = "devices"),
  @JsonSubTypes.Type(value = Event.UnitsChanged.class, name = "units"),
  @JsonSubTypes.Type(value = Event.ZonesChanged.class, name = "zones"),
  @JsonSubTypes.Type(value = Event.ZonesCrossed.class, name = "crossings"),
  @JsonSubTypes.Type(value = Event.TemporaryGroupsChanged.class, name = "temporaryGroups"),
  @JsonSubTypes.Type(value = Event.Heartbeat.class, name = "heartbeat")
})
public sealed interface Event {
  /** The user's profile and groups. */
  record ProfileGiven(Profile profile) implements Event {}

  /** If complete, users who are not listed are neither signed in nor affiliated. */
  record PresenceChanged(List<Presence> users, boolean complete) implements Event {}

  /** Each alarm is whole. If complete, there are no others. */
  record AlarmsChanged(List<Alarm> alarms, boolean complete) implements Event {}

  /**
   * States that began or were upgraded, and groups whose state ended. If complete, there are no
   * others.
   */
  record GroupStatesChanged(List<GroupState> states, List<McDataId> ended, boolean complete)
      implements Event {}

  /** Each communication is whole. If complete, there are no others. */
  record CommunicationsChanged(List<Communication> communications, boolean complete)
      implements Event {}

  /** It is time to synchronise with this account (TS 23.282 7.13.3.17.2). */
  record StoreChanged(McDataId account) implements Event {}

  /** For administrators: it is time to read the site again. */
  record SiteChanged() implements Event {}

  /** The same, for the devices. */
  record DevicesChanged() implements Event {}

  /** Each unit is whole. If complete, nothing is known of any other user. */
  record UnitsChanged(List<Unit> units, boolean complete) implements Event {}

  record ZonesChanged(List<Zone> zones) implements Event {}

  /** Unless live, these are the recent ones. */
  record ZonesCrossed(List<Zone.Crossing> crossings, boolean live) implements Event {}

  /** Each group is whole. One has also ended for a reader who is no longer in it. */
  record TemporaryGroupsChanged(List<TemporaryGroup> groups, List<McDataId> ended, boolean complete)
      implements Event {}

  /** Says only that the stream is alive and that all before it has been sent. */
  record Heartbeat() implements Event {}
}
