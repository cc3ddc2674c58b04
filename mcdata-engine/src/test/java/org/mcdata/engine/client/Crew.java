package org.mcdata.engine.client;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.Alert;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Presence;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Report;
import org.mcdata.engine.model.Target;

/** A real client, and all that it has been told. */
final class Crew implements ClientListener {
  final List<ReceivedSds> messages = new CopyOnWriteArrayList<>();
  final List<Report> reports = new CopyOnWriteArrayList<>();
  final List<Link> links = new CopyOnWriteArrayList<>();
  final Map<McDataId, Presence> presence = new ConcurrentHashMap<>();
  final List<Alert> alerts = new CopyOnWriteArrayList<>();
  final List<Boolean> receipts = new CopyOnWriteArrayList<>();
  final Map<UUID, Alarm> alarms = new ConcurrentHashMap<>();
  final McDataClient client;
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
