package org.mcdata.engine.server.access;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.admin.DeviceAction;
import org.mcdata.engine.model.admin.KnownDevice;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.net.sip.DigestAlgorithm;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.site.User;

/**
 * The devices that have signed in, and those that an administrator has put out (TS 23.282 7.11).
 */
public final class KnownDevices implements DeviceListener {
  /**
   * Besides those that are signed in or have been put out. A script may be a new device each time.
   */
  private static final int REMEMBERED_PER_USER = 16;

  private static final BinaryOperator<Instant> LATER =
      BinaryOperator.maxBy(Comparator.naturalOrder());

  private final Core core;
  private final Devices devices;
  private final Documents<Known> store;
  private final Map<String, Map<String, Known>> byUser = new HashMap<>();
  private final Documents<Revocation> revocations;
  private final Map<String, Instant> userRevokedAt = new HashMap<>();

  /** What stands in the way of its next sign-in. */
  enum Bar {
    NONE,
    /** Refused once, which makes a client stop and ask its user. */
    SIGNED_OUT,
    DISABLED
  }

  /** Where and when it last signed in. */
  record SignIn(String address, String transport, Instant at) {}

  record Known(String user, String clientId, SignIn last, Bar bar, Instant revokedAt) {
    String key() {
      return user + ' ' + clientId;
    }

    Known barred(Bar now, Instant revoked) {
      return new Known(user, clientId, last, now, revoked);
    }
  }

  /** Of all a user's tokens, which would otherwise be good again once the user is enabled. */
  record Revocation(String user, Instant at) {}

  /** Reads the store. */
  KnownDevices(Core core, Devices devices, Documents.Source documents) {
    this.core = core;
    this.devices = devices;
    store = documents.documents("device", Known.class);
    store.all().forEach(this::remember);
    revocations = documents.documents("revocation", Revocation.class);
    revocations.all().forEach(stored -> userRevokedAt.put(stored.user(), stored.at()));
    core.onSiteChange(
        before ->
            before.users().stream()
                .map(User::name)
                .filter(name -> core.site().user(name).isEmpty())
                .forEach(this::revokeAllOf));
  }

  /** A short form of a client ID, for a token. */
  static String tagOf(String clientId) {
    return clientId.isEmpty()
        ? ""
        : DigestAlgorithm.SHA_256.verifier("", "", clientId).substring(0, 16);
  }

  public List<KnownDevice> all() {
    return core.site().everyone().stream()
        .flatMap(user -> of(user.name()).values().stream().map(known -> view(user, known)))
        .toList();
  }

  /**
   * Empty if there is no such device. It holds at once, and is on disk for {@link Core#onceStored}.
   */
  public Optional<KnownDevice> act(DeviceAction action, User by) {
    return core.site().everyone().stream()
        .filter(user -> user.id().equals(action.user()))
        .findFirst()
        .flatMap(
            user ->
                find(user, action.clientId())
                    .map(known -> view(user, act(user, known, action, by))));
  }

  @Override
  public void signedIn(Device device) {
    User user = device.user();
    SignIn now =
        new SignIn(
            device.flow().remote().getAddress().getHostAddress(),
            device.flow().transport(),
            core.now());
    keep(
        new Known(
            user.name(),
            device.clientId(),
            now,
            Bar.NONE,
            find(user, device.clientId()).map(Known::revokedAt).orElse(Instant.EPOCH)));
    of(user.name()).values().stream()
        .filter(
            known ->
                known.revokedAt().equals(Instant.EPOCH) && registrations(user, known).isEmpty())
        .sorted(Comparator.comparing((Known known) -> known.last().at()).reversed())
        .skip(REMEMBERED_PER_USER)
        .toList()
        .forEach(this::forget);
  }

  /** Call it only for a proven user, since it uses up a forced sign-out. */
  Optional<Refusal> objectionTo(User user, String clientId) {
    Optional<Known> barred = find(user, clientId).filter(known -> known.bar() != Bar.NONE);
    barred
        .filter(known -> known.bar() == Bar.SIGNED_OUT)
        .ifPresent(known -> keep(known.barred(Bar.NONE, known.revokedAt())));
    return barred.map(
        known -> known.bar() == Bar.DISABLED ? Refusal.DEVICE_DISABLED : Refusal.SIGNED_OUT);
  }

  /** A token that names no device may be any device's, so it ends with each one's. */
  Instant revokedAt(String user, String tag) {
    return (tag.isEmpty() ? of(user).values().stream() : Stream.ofNullable(of(user).get(tag)))
        .map(Known::revokedAt)
        .reduce(userRevokedAt.getOrDefault(user, Instant.EPOCH), LATER);
  }

  private void revokeAllOf(String user) {
    Revocation revocation = new Revocation(user, nextRevocation(user));
    userRevokedAt.put(user, revocation.at());
    core.commits().writeSoon(() -> revocations.put(user, revocation));
  }

  /** Later than any before it, whatever the clock says. */
  private Instant nextRevocation(String user) {
    return LATER.apply(
        core.now().truncatedTo(ChronoUnit.MILLIS), revokedAt(user, "").plusMillis(1));
  }

  private Known act(User user, Known known, DeviceAction action, User by) {
    Instant revoked = nextRevocation(user.name());
    Known after =
        switch (action.kind()) {
          case SIGN_OUT ->
              known.barred(known.bar() == Bar.DISABLED ? Bar.DISABLED : Bar.SIGNED_OUT, revoked);
          case DISABLE -> known.barred(Bar.DISABLED, revoked);
          case ENABLE -> known.barred(Bar.NONE, known.revokedAt());
        };
    JournalEntry.Action done =
        switch (action.kind()) {
          case SIGN_OUT -> JournalEntry.Action.DEVICE_SIGNED_OUT;
          case DISABLE -> JournalEntry.Action.DEVICE_DISABLED;
          case ENABLE -> JournalEntry.Action.DEVICE_ENABLED;
        };
    keep(after);
    core.journalSoon(new JournalEntry(core.now(), by.id(), done, known.key(), action.reason()));
    if (action.kind() != DeviceAction.Kind.ENABLE) {
      registrations(user, known).forEach(device -> devices.dismiss(device, "by an administrator"));
      core.live().review();
    }
    return after;
  }

  private KnownDevice view(User user, Known known) {
    List<Registration> present = registrations(user, known);
    return new KnownDevice(
        new Party(user.id(), user.displayName(), false),
        known.clientId(),
        known.last().address(),
        known.last().transport(),
        known.last().at(),
        present.stream()
            .map(device -> device.lastHeard)
            .max(Comparator.naturalOrder())
            .orElse(null),
        present.stream().anyMatch(device -> device.answers),
        known.bar() == Bar.DISABLED);
  }

  private List<Registration> registrations(User user, Known known) {
    return devices.of(user.id()).stream()
        .filter(device -> device.clientId.equals(known.clientId()))
        .toList();
  }

  private Optional<Known> find(User user, String clientId) {
    return Optional.ofNullable(of(user.name()).get(tagOf(clientId)));
  }

  private Map<String, Known> of(String user) {
    return byUser.getOrDefault(user, Map.of());
  }

  private void keep(Known known) {
    remember(known);
    core.commits().writeSoon(() -> store.put(known.key(), known));
  }

  private void remember(Known known) {
    byUser
        .computeIfAbsent(known.user(), key -> new LinkedHashMap<>())
        .put(tagOf(known.clientId()), known);
  }

  private void forget(Known known) {
    of(known.user()).remove(tagOf(known.clientId()));
    core.commits().writeSoon(() -> store.remove(known.key()));
  }
}
