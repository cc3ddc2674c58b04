package org.mcdata.console.session;

import java.time.InstantSource;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.DataSession;
import org.mcdata.engine.model.FileGone;
import org.mcdata.engine.model.GroupState;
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
import org.mcdata.engine.model.store.Party;

/** Keeps what the client hears before it answers the server, then lets the screen know. */
final class Inbox implements ClientListener {
  private final StoreWorker worker;
  private final LiveState state;
  private final LiveAlarms alarms;
  private final LiveTraffic traffic;
  private final Downloads downloads;
  private final EmergencyCopy copy;
  private final StoreLink storeLink;
  private final LiveField field;
  private final Suggestions suggestions;
  private final Executor screen;
  private final InstantSource clock;
  private final CompletableFuture<McDataId> signedIn = new CompletableFuture<>();
  private final CompletableFuture<@Nullable Void> linkFailed = new CompletableFuture<>();

  Inbox(
      StoreWorker worker,
      LiveState state,
      LiveAlarms alarms,
      LiveTraffic traffic,
      Downloads downloads,
      EmergencyCopy copy,
      StoreLink storeLink,
      LiveField field,
      Suggestions suggestions,
      InstantSource clock) {
    this.field = field;
    this.suggestions = suggestions;
    this.storeLink = storeLink;
    this.traffic = traffic;
    this.downloads = downloads;
    this.alarms = alarms;
    this.copy = copy;
    this.worker = worker;
    this.state = state;
    this.screen = worker.screen();
    this.clock = clock;
  }

  /** Completes when the server first accepts the user, on whichever attempt that is. */
  CompletableFuture<McDataId> signedIn() {
    return signedIn;
  }

  /** Completes when an attempt first fails to reach the server. */
  CompletableFuture<@Nullable Void> linkFailed() {
    return linkFailed;
  }

  @Override
  public void linkChanged(Link link) {
    screen.execute(
        () -> {
          field.setLink(link);
          state.setLink(link);
          traffic.apply(link);
          storeLink.linkChanged();
        });
    if (link instanceof Link.Up up) {
      signedIn.complete(up.user());

    } else if (link instanceof Link.Down || link instanceof Link.Untrusted) {
      linkFailed.complete(null);
    }
  }

  @Override
  public void profileChanged(Profile profile) {
    screen.execute(() -> state.setProfile(profile));
    worker.write(store -> store.account().saveProfile(profile));
  }

  @Override
  public void siteChanged() {
    screen.execute(state::siteChanged);
  }

  @Override
  public void devicesChanged() {
    screen.execute(state::devicesChanged);
  }

  @Override
  public void affiliationsChanged(Set<McDataId> groups) {
    screen.execute(() -> state.setAffiliations(groups));
  }

  @Override
  public void presenceChanged(List<Presence> users, boolean complete) {
    screen.execute(() -> state.setPresence(users, complete));
  }

  @Override
  public void messageReceived(ReceivedSds message) {
    if (message.sds().file().isPresent()) {
      worker.writeHere(store -> downloads.keep(store, List.of(message), clock.instant()));
    } else {
      messagesReceived(List.of(message));
    }
  }

  @Override
  public void messagesReceived(List<ReceivedSds> messages) {
    worker.writeHere(
        store -> {
          if (store.messages().receiveAll(messages, clock.instant())) {
            worker.arrived();
          }
        });
    messages.forEach(message -> worker.changed(message.from(), message.sds().messageId()));
  }

  @Override
  public void storeChanged(McDataId account) {
    screen.execute(() -> storeLink.changed(account));
  }

  @Override
  public void fileGone(FileGone file) {
    worker.writeHere(store -> downloads.gone(store, file));
  }

  @Override
  public void filesWaiting(List<ReceivedSds> offers) {
    if (!offers.isEmpty()) {
      worker
          .write(store -> downloads.keep(store, offers, clock.instant()))
          .thenRunAsync(() -> traffic.remind(offers.size()), screen);
    }
  }

  @Override
  public void sessionChanged(DataSession session) {
    screen.execute(() -> traffic.apply(session));
  }

  @Override
  public void releaseNoticed(ReleaseNotice notice) {
    screen.execute(() -> traffic.apply(notice));
    if (notice.kind() == ReleaseNotice.Kind.ENDED) {
      signedIn.thenAccept(
          self -> worker.writeEventually(store -> Uploads.released(worker, store, self, notice)));
    }
  }

  @Override
  public void communicationsChanged(List<Communication> communications, boolean complete) {
    screen.execute(() -> traffic.apply(communications, complete));
  }

  /** Unlike a message, an alarm goes to the screen first: it must not wait for the disk. */
  @Override
  public void alarmsChanged(List<Alarm> changed, boolean complete) {
    screen.execute(() -> alarms.apply(changed, complete));
    copy.keepAlarms(changed, complete);
  }

  @Override
  public void offNetworkAlarmsChanged(List<Alarm> all) {
    screen.execute(() -> alarms.setHeard(all));
    copy.keepHeard(all);
  }

  @Override
  public void reachChanged(Reach reach) {
    screen.execute(() -> state.setReach(reach));
  }

  @Override
  public void groupStatesChanged(List<GroupState> states) {

    screen.execute(() -> state.setGroupStates(states));
    copy.keepStates(states);
  }

  @Override
  public void ownEmergencyChanged(boolean inEmergency) {
    screen.execute(() -> state.setOwnEmergency(inEmergency));
    copy.keepOwnEmergency(inEmergency);
  }

  @Override
  public void unitsChanged(List<Unit> units, boolean complete) {
    screen.execute(() -> field.setUnits(units, complete));
  }

  @Override
  public void zonesChanged(List<Zone> zones) {
    screen.execute(() -> field.setZones(zones));
  }

  @Override
  public void zonesCrossed(List<Zone.Crossing> crossings, boolean live) {
    screen.execute(() -> field.addCrossings(crossings, live));
  }

  @Override
  public void positionReported(McDataId user, Fix fix) {
    screen.execute(() -> field.positionReported(user, fix));
  }

  @Override
  public void aliasesChanged(Set<McDataId> aliases) {
    screen.execute(() -> field.setOwnAliases(aliases));
  }

  @Override
  public void affiliationSuggested(AffiliationSuggestion suggestion) {
    suggestions.keep(suggestion);
  }

  @Override
  public void temporaryGroupsChanged(List<TemporaryGroup> groups) {
    storeLink
        .groupNames()
        .learn(
            groups.stream().map(group -> new Party(group.id(), group.view().displayName(), true)));
    screen.execute(() -> field.setGroups(groups));
  }

  @Override
  public void reportsReceived(List<Report> reports) {
    worker.writeHere(store -> store.receipts().add(reports));
    reports.forEach(report -> worker.changed(report.sender(), report.messageId()));
  }
}
