package org.mcdata.engine.server.access;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.net.sip.Addresses;
import org.mcdata.engine.net.sip.Contact;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Flow;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.keys.Credentials;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.site.User;

/** The devices that are registered now. None outlasts a restart: each signs in again. */
public final class Devices {
  private final Core core;
  private final Map<McDataId, List<Registration>> byUser = new LinkedHashMap<>();
  private final Map<Flow, List<Registration>> byFlow = new HashMap<>();
  private final List<DeviceListener> listeners = new ArrayList<>();

  private final Credentials credentials;

  Devices(Core core, Credentials credentials) {
    this.core = core;
    this.credentials = credentials;
    core.onSiteChange(before -> review());
  }

  public void listen(DeviceListener listener) {
    listeners.add(listener);
  }

  public List<Device> signedIn() {
    return all().stream().filter(Registration::isAuthorised).map(Device.class::cast).toList();
  }

  public List<Device> signedIn(McDataId user) {
    return of(user).stream().filter(Registration::isAuthorised).map(Device.class::cast).toList();
  }

  /** Whether a device of the user takes messages and has not stopped answering. */
  public boolean isReachable(McDataId user) {
    return of(user).stream()
        .anyMatch(device -> device.isAuthorised() && device.receives() && device.answers);
  }

  /** When any device of the user last showed that it is there. */
  public Instant lastHeard(McDataId user) {
    return of(user).stream()
        .map(device -> device.lastHeard)
        .max(Comparator.naturalOrder())
        .orElse(Instant.EPOCH);
  }

  /**
   * Asks those of the user's devices that have been silent this long whether they are still there.
   */
  public void probe(McDataId user, Duration silence) {
    of(user).forEach(device -> probe(device, silence));
  }

  void probe(Registration device, Duration silence) {
    if (!device.probing && device.lastHeard.plus(silence).isBefore(core.now())) {
      device.probing = true;
      device.send(core.requestTo(device, "OPTIONS"), answer -> device.probing = false);
    }
  }

  List<Registration> all() {
    return byUser.values().stream().flatMap(List::stream).toList();
  }

  List<Registration> of(McDataId user) {
    return List.copyOf(byUser.getOrDefault(user, List.of()));
  }

  List<Registration> on(Flow flow) {
    return List.copyOf(byFlow.getOrDefault(flow, List.of()));
  }

  Optional<Registration> on(Flow flow, String userName) {
    for (Registration device : byFlow.getOrDefault(flow, List.of())) {
      if (device.user().name().equals(userName)) {
        return Optional.of(device);
      }
    }
    return Optional.empty();
  }

  /** A device on UDP sends its large requests over a connection that it never registered on. */
  Optional<Registration> sending(Exchange exchange, User user) {
    return on(exchange.flow(), user.name())
        .or(
            () -> {
              String sentBy = Addresses.sentBy(exchange.request());
              return of(user.id()).stream()
                  .filter(device -> !device.flow().isConnection())
                  .filter(
                      device ->
                          device
                              .flow()
                              .remote()
                              .getAddress()
                              .equals(exchange.flow().remote().getAddress()))
                  .max(Comparator.comparing(device -> device.sentBy.equals(sentBy)));
            });
  }

  Registration register(User user, Flow flow, Contact contact) {
    Registration device = new Registration(this, user, flow, contact);
    device.basis = credentials.basisOf(user.name(), Credentials.Means.PASSWORD).orElse("");
    device.lastHeard = core.now();
    byUser.computeIfAbsent(user.id(), key -> new ArrayList<>()).add(device);
    attach(device);
    return device;
  }

  void move(Registration device, Flow to) {
    if (!device.flow.equals(to)) {
      detach(device);
      device.flow = to;
      attach(device);
    }
  }

  void authorise(Registration device, String clientId) {
    device.clientId = clientId;
    journal(
        device,
        JournalEntry.Action.SIGNED_IN,
        "from " + device.flow().remote().getAddress().getHostAddress());
    listeners.forEach(listener -> listener.signedIn(device));
    listeners.forEach(listener -> listener.reachabilityChanged(device.user()));
  }

  void logOff(Registration device) {
    if (device.isAuthorised()) {
      listeners.forEach(listener -> listener.loggedOff(device));
      endService(device, "logged off");
    }
  }

  /** The device stays registered. */
  void endService(Registration device, String reason) {
    if (device.isAuthorised()) {
      journal(device, JournalEntry.Action.SIGNED_OUT, reason);
      device.clientId = "";
      device.entityTag = "";
      listeners.forEach(listener -> listener.gone(device));
      listeners.forEach(listener -> listener.reachabilityChanged(device.user()));
    }
  }

  void remove(Registration device, String reason) {
    endService(device, reason);
    byUser.computeIfPresent(device.user().id(), (key, devices) -> without(devices, device));
    detach(device);
  }

  void selectProfile(Registration device, int index) {
    listeners.forEach(listener -> listener.selectedProfile(device, index));
  }

  /** Its connection is closed, unless it is a gateway's that others use too. */
  void dismiss(Registration device, String reason) {
    remove(device, reason);
    if (device.flow().isConnection() && on(device.flow()).isEmpty()) {
      device.flow().close();
    }
  }

  private void review() {
    all().forEach(device -> device.user = core.site().user(device.user.name()).orElse(device.user));
    for (Registration device : all()) {
      Optional<String> basis = credentials.basisOf(device.user.name(), device.means);
      if (!basis.equals(Optional.of(device.basis))) {
        dismiss(
            device,
            core.site().user(device.user.name()).isEmpty()
                ? "the user was disabled or removed"
                : "the user's credentials were changed");
      }
    }
  }

  private void attach(Registration device) {
    byFlow.computeIfAbsent(device.flow(), key -> new ArrayList<>()).add(device);
    device.flow().trust();
  }

  private void detach(Registration device) {
    if (byFlow.computeIfPresent(device.flow(), (key, devices) -> without(devices, device))
        == null) {
      if (device.flow().isConnection()) {
        device.flow().distrust();
      } else {
        device.flow().close();
      }
    }
  }

  /**
   * A proven request has come from the device, though perhaps not on the flow that it registered
   * on.
   */
  void heard(Registration device, Exchange exchange) {
    Flow came = exchange.flow();
    if (came.isConnection() && on(came).isEmpty()) {
      // A detour for large requests stays open only while it is in use.
      came.distrust();
    } else if (!came.isConnection()
        && !came.equals(device.flow())
        && device.sentBy.equals(Addresses.sentBy(exchange.request()))) {
      move(device, came);
    }
    heard(device);
  }

  void heard(Registration device) {
    device.lastHeard = core.now();
    setAnswers(device, true);
  }

  /**
   * A connection is closed, which its radio notices. A radio on UDP would not know that it had been
   * dropped, so it keeps its registration and is only shown as out of reach.
   */
  void silent(Registration device) {
    if (device.flow().isConnection()) {
      device.flow().close();
    } else {
      setAnswers(device, false);
    }
  }

  private void setAnswers(Registration device, boolean answers) {
    if (device.answers != answers) {
      device.answers = answers;
      if (answers && device.isAuthorised()) {
        listeners.forEach(listener -> listener.cameBack(device));
      }
      listeners.forEach(listener -> listener.reachabilityChanged(device.user()));
    }
  }

  private void journal(Registration device, JournalEntry.Action action, String reason) {
    core.journalSoon(
        new JournalEntry(core.now(), device.user().id(), action, device.clientId, reason));
  }

  private static @Nullable List<Registration> without(
      List<Registration> devices, Registration gone) {
    devices.remove(gone);
    return devices.isEmpty() ? null : devices;
  }
}
