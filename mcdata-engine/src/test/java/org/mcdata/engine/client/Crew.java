package org.mcdata.engine.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.Alert;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.DataSession;
import org.mcdata.engine.model.FileGone;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.IpLink;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Presence;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.ReleaseNotice;
import org.mcdata.engine.model.Report;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.AffiliationSuggestion;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.model.field.Unit;
import org.mcdata.engine.model.field.Zone;
import org.mcdata.engine.server.TestSite;

/** A real client, and all that it has been told. */
final class Crew implements ClientListener {
  final List<ReceivedSds> messages = new CopyOnWriteArrayList<>();
  final List<Report> reports = new CopyOnWriteArrayList<>();
  final List<Link> links = new CopyOnWriteArrayList<>();
  final Map<McDataId, Presence> presence = new ConcurrentHashMap<>();
  final List<Alert> alerts = new CopyOnWriteArrayList<>();
  final List<Boolean> receipts = new CopyOnWriteArrayList<>();
  final Map<UUID, Alarm> alarms = new ConcurrentHashMap<>();
  final List<ReleaseNotice> notices = new CopyOnWriteArrayList<>();
  final List<FileGone> gone = new CopyOnWriteArrayList<>();
  final List<List<ReceivedSds>> reminders = new CopyOnWriteArrayList<>();
  final List<DataSession> sessions = new CopyOnWriteArrayList<>();
  final Map<UUID, Communication> communications = new ConcurrentHashMap<>();
  final List<McDataId> changedStores = new CopyOnWriteArrayList<>();
  final Map<McDataId, Unit> units = new ConcurrentHashMap<>();
  final List<Zone.Crossing> crossings = new CopyOnWriteArrayList<>();
  final List<Fix> answers = new CopyOnWriteArrayList<>();
  final List<AffiliationSuggestion> suggestions = new CopyOnWriteArrayList<>();
  final List<TemporaryGroup.Notice> adHocNotices = new CopyOnWriteArrayList<>();
  final List<IpLink> ipLinks = new CopyOnWriteArrayList<>();
  final McDataClient client;
  volatile Set<McDataId> aliases = Set.of();
  volatile List<TemporaryGroup> temporary = List.of();
  volatile Profile profile;
  volatile List<GroupState> states = List.of();
  volatile boolean inEmergency;
  volatile Set<McDataId> groups;
  volatile Runnable beforeKeeping = () -> {};

  Crew(ClientSettings settings) {
    client = McDataClient.connect(settings, this);
  }

  Crew ready() {
    client.ready().join();
    return this;
  }

  CompletableFuture<Outcome> say(Target to, String text) {
    return client.send(client.compose(to, List.of(new Payload.Text(text))));
  }

  List<String> texts() {
    return messages.stream().map(message -> message.sds().text()).toList();
  }

  /** Waits for the message with this number, from 0. */
  ReceivedSds message(int number) {
    LoopbackTest.eventually(() -> assertThat(messages).hasSizeGreaterThan(number));
    return messages.get(number);
  }

  /** Waits until its newest session is in this state. */
  DataSession session(DataSession.State state) {
    LoopbackTest.eventually(
        () -> assertThat(sessions).last().extracting(DataSession::state).isEqualTo(state));
    return sessions.get(sessions.size() - 1);
  }

  /** Waits until the server shows a communication of this kind in this phase. */
  Communication sees(Communication.Kind kind, Communication.Phase phase) {
    AtomicReference<Communication> seen = new AtomicReference<>();
    LoopbackTest.eventually(
        () -> {
          communications.values().stream()
              .filter(known -> known.kind() == kind && known.phase() == phase)
              .forEach(seen::set);
          assertThat(seen.get()).as("%s in %s", phase, communications).isNotNull();
        });
    return seen.get();
  }

  void awaitNotices(ReleaseNotice.Kind... kinds) {
    LoopbackTest.eventually(
        () -> assertThat(notices).map(ReleaseNotice::kind).containsExactly(kinds));
  }

  /** Each as its author's name and its disposition. */
  List<String> reported() {
    return reports.stream()
        .map(report -> report.recipient().name() + ' ' + report.disposition())
        .toList();
  }

  Crew at(Position position) {
    client.positions().update(new Fix(position, Instant.now()));
    return this;
  }

  /** Waits until this console shows the user there. */
  void sees(String user, Position position) {
    LoopbackTest.eventually(
        () ->
            assertThat(units.get(TestSite.id(user)))
                .matches(
                    unit ->
                        unit != null
                            && unit.fix() != null
                            && unit.fix().position().metresTo(position) < 5));
  }

  @Override
  public void profileChanged(Profile now) {
    profile = now;
  }

  @Override
  public void unitsChanged(List<Unit> changed, boolean complete) {
    changed.forEach(unit -> units.put(unit.user(), unit));
  }

  @Override
  public void zonesCrossed(List<Zone.Crossing> more, boolean live) {
    crossings.addAll(more);
  }

  @Override
  public void positionReported(McDataId user, Fix fix) {
    answers.add(fix);
  }

  @Override
  public void aliasesChanged(Set<McDataId> now) {
    aliases = now;
  }

  @Override
  public void affiliationSuggested(AffiliationSuggestion suggestion) {
    suggestions.add(suggestion);
  }

  @Override
  public void temporaryGroupsChanged(List<TemporaryGroup> now) {
    temporary = now;
  }

  @Override
  public void adHocNoticed(TemporaryGroup.Notice notice) {
    adHocNotices.add(notice);
  }

  @Override
  public void releaseNoticed(ReleaseNotice notice) {
    notices.add(notice);
  }

  @Override
  public void fileGone(FileGone file) {
    gone.add(file);
  }

  @Override
  public void filesWaiting(List<ReceivedSds> offers) {
    reminders.add(offers);
  }

  @Override
  public void storeChanged(McDataId account) {
    changedStores.add(account);
  }

  @Override
  public void ipLinkChanged(IpLink link) {
    ipLinks.add(link);
  }

  @Override
  public void sessionChanged(DataSession session) {
    sessions.add(session);
  }

  @Override
  public void communicationsChanged(List<Communication> changed, boolean complete) {
    changed.forEach(one -> communications.put(one.id(), one));
  }

  Link link() {
    return links.get(links.size() - 1);
  }

  Alarm alarm() {
    return alarms.values().iterator().next();
  }

  Outcome act(AlarmAction action) {
    return client.alarms().act(alarm().id(), action).join();
  }

  @Override
  public void alertReceived(Alert alert) {
    alerts.add(alert);
  }

  @Override
  public void alertConfirmed(boolean active) {
    receipts.add(active);
  }

  @Override
  public void ownEmergencyChanged(boolean now) {
    inEmergency = now;
  }

  @Override
  public void groupStatesChanged(List<GroupState> now) {
    states = now;
  }

  @Override
  public void alarmsChanged(List<Alarm> changed, boolean complete) {
    changed.forEach(alarm -> alarms.put(alarm.id(), alarm));
  }

  @Override
  public void linkChanged(Link link) {
    links.add(link);
  }

  @Override
  public void affiliationsChanged(Set<McDataId> now) {
    groups = now;
  }

  @Override
  public void presenceChanged(List<Presence> users, boolean complete) {
    if (complete) {
      presence.clear();
    }
    users.forEach(user -> presence.put(user.user(), user));
  }

  @Override
  public void messageReceived(ReceivedSds message) {
    beforeKeeping.run();
    messages.add(message);
  }

  @Override
  public void reportsReceived(List<Report> received) {
    reports.addAll(received);
  }
}
