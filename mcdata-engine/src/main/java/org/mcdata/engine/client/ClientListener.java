package org.mcdata.engine.client;

import java.util.List;
import java.util.Set;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.Alert;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.DataSession;
import org.mcdata.engine.model.FileGone;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.IpLink;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Presence;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Reach;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.ReleaseNotice;
import org.mcdata.engine.model.Report;
import org.mcdata.engine.model.field.AffiliationSuggestion;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.model.field.Unit;
import org.mcdata.engine.model.field.Zone;

/**
 * What a client tells its program. Calls come one at a time and in order, on a thread that may
 * block, for instance to write to disk.
 */
public interface ClientListener {
  default void linkChanged(Link link) {}

  /** Comes before each {@link Link.Up} from a server that has profiles, and when one changes. */
  default void profileChanged(Profile profile) {}

  /** The groups that this device is affiliated to, as the server confirmed them. */
  default void affiliationsChanged(Set<McDataId> groups) {}

  /**
   * Needs {@link ClientSettings#withEvents}. What was said before a {@link Link.Down} is no longer
   * known to be true.
   *
   * @param complete whether this replaces all that was said before, and users who are not in it are
   *     neither signed in nor affiliated
   */
  default void presenceChanged(List<Presence> users, boolean complete) {}

  /**
   * A message for the user. Once this returns, the server is told that it arrived and will not send
   * it again, so keep it first. If this throws, the server keeps it. The client drops repeats, but
   * one can get through after the program restarts: the sender and the message ID identify it.
   */
  default void messageReceived(ReceivedSds message) {}

  /**
   * Needs {@link ClientSettings#withBatches}. Ordinary messages, with no file, that came close
   * together. Keep all or none: if this throws, they all come again.
   */
  default void messagesReceived(List<ReceivedSds> messages) {
    messages.forEach(this::messageReceived);
  }

  /** Reports that came together. Keep them before returning, as for a message. */
  default void reportsReceived(List<Report> reports) {}

  /**
   * Another user's alert, or the cancellation of one. It comes again with each newer position, and
   * on signing in while it is outstanding. Keep it before returning, as for a message.
   */
  default void alertReceived(Alert alert) {}

  /** The server's receipt for this user's alert, or with false for its cancellation. */
  default void alertConfirmed(boolean active) {}

  /** Keep it, and give it to {@link ClientSettings#withOwnEmergency} after a restart. */
  default void ownEmergencyChanged(boolean inEmergency) {}

  /** All of the user's groups that are now in an emergency or in imminent peril. */
  default void groupStatesChanged(List<GroupState> states) {}

  /**
   * Needs {@link ClientSettings#withEvents}. Each alarm replaces the one with its ID. What was said
   * before a {@link Link.Down} may be out of date.
   *
   * @param complete whether there are no other alarms, open or recently closed
   */
  default void alarmsChanged(List<Alarm> alarms, boolean complete) {}

  /** Off-network: this user's alert, or its cancellation, has reached a device of that user. */
  default void alertReached(McDataId user) {}

  /** Off-network: who is in reach has changed, or the counts of what was dropped. */
  default void reachChanged(Reach reach) {}

  /**
   * All the alarms that were heard through {@link McDataClient#offNetwork} and that no server has.
   * An open one leaves the list once the server has it. Keep them for {@link
   * ClientSettings#withOffNetworkAlarms}.
   */
  default void offNetworkAlarmsChanged(List<Alarm> alarms) {}

  /** Keep it before returning, as for a message. */
  default void fileGone(FileGone file) {}

  /** The server's periodic reminder of the offers that this user has deferred. */
  default void filesWaiting(List<ReceivedSds> offers) {}

  default void sessionChanged(DataSession session) {}

  default void ipLinkChanged(IpLink link) {}

  /**
   * Needs {@link ClientSettings#withEvents}. Something has changed in the user's own account or in
   * the control room's record. It comes at most twice a second.
   */
  default void storeChanged(McDataId account) {}

  /** Needs {@link ClientSettings#withEvents}. For an administrator: read the site again. */
  default void siteChanged() {}

  /** As {@link #siteChanged}, for the devices. It comes at most twice a second. */
  default void devicesChanged() {}

  /**
   * Needs {@link ClientSettings#withEvents}, and a user who may see presence or positions. Each
   * replaces the one of its user. It comes at most four times a second.
   *
   * @param complete whether nothing is known of any other user
   */
  default void unitsChanged(List<Unit> units, boolean complete) {}

  /** Needs {@link ClientSettings#withEvents}. All of the saved zones. */
  default void zonesChanged(List<Zone> zones) {}

  /**
   * Needs {@link ClientSettings#withEvents}. Oldest first.
   *
   * @param live false for the recent ones, which come with each sign-in and may have been told
   *     before
   */
  default void zonesCrossed(List<Zone.Crossing> crossings, boolean live) {}

  /** The answer to {@link Positions#request}. */
  default void positionReported(McDataId user, Fix fix) {}

  /** The functional aliases that the user holds, on any of their devices. */
  default void aliasesChanged(Set<McDataId> aliases) {}

  /** To agree, call {@link McDataClient#affiliate} and {@link McDataClient#leave}. */
  default void affiliationSuggested(AffiliationSuggestion suggestion) {}

  /**
   * Needs {@link ClientSettings#withEvents}. All that the user is in or may manage. Those that they
   * are in are also among the profile's groups and the affiliations.
   */
  default void temporaryGroupsChanged(List<TemporaryGroup> groups) {}

  /**
   * For the initiator of an ad hoc group: its members or its session have changed, or it has ended.
   */
  default void adHocNoticed(TemporaryGroup.Notice notice) {}

  /** Answer a warning with {@link Communications#askExtension}, or let the release happen. */
  default void releaseNoticed(ReleaseNotice notice) {}

  /**
   * Needs {@link ClientSettings#withEvents}. A user who may release or decide extensions hears of
   * every communication, and others of their own and their groups' sessions. Each replaces the one
   * with its ID, at once when its standing changes and every second while data flows.
   *
   * @param complete whether there are no others, in progress or recently ended
   */
  default void communicationsChanged(List<Communication> communications, boolean complete) {}
}
