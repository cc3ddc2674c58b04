package org.mcdata.engine.server.affiliation;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.server.access.DeviceListener;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.Site;
import org.mcdata.engine.server.site.User;

/** Who is affiliated to what. It outlasts a lost link and a restart, but not a log-off. */
public final class Affiliations implements DeviceListener {
  private final Core core;
  private final AffiliationStore store;
  private final Devices devices;
  private final Map<McDataId, ClientGroups> byUser = new HashMap<>();
  private final Map<McDataId, Set<McDataId>> byGroup = new HashMap<>();
  private final List<Consumer<Change>> listeners = new ArrayList<>();

  /**
   * What is told once a request about a user's affiliations is on disk.
   *
   * @param publicationId names the PUBLISH that asked, if one did
   */
  public record Change(User user, @Nullable String publicationId) {}

  /** Who decided a change, if anyone did, and why. */
  record Cause(@Nullable McDataId by, String reason) {}

  /** Reads the store. What the site no longer allows is dropped. */
  public Affiliations(Core core, AffiliationStore store, Devices devices) {
    this.core = core;
    this.store = store;
    this.devices = devices;
    for (AffiliationStore.Affiliation row : store.all()) {
      if (core.site().user(row.user()).filter(user -> mayJoin(user, row.group())).isPresent()) {
        remember(row.user(), clientsOf(row.user()).plus(row.clientId(), row.group()));
      } else {
        core.commits().writeSoon(() -> store.remove(row));
      }
    }
    core.onSiteChange(this::review);
  }

  private void review(Site before) {
    for (User was : before.users()) {
      Optional<User> now = core.site().user(was.id());
      ClientGroups had = clientsOf(was.id());
      ClientGroups rest =
          had.keeping(group -> now.filter(user -> mayJoin(user, group)).isPresent());
      if (!rest.equals(had)) {
        change(now.orElse(was), rest, "no longer allowed by the site", null, () -> {});
      }
      if (now.filter(user -> !implicitOf(was, before).containsAll(implicitOf(user, core.site())))
          .isPresent()) {
        devices.signedIn(was.id()).forEach(this::signedIn);
      }
    }
  }

  private static List<McDataId> implicitOf(User user, Site site) {
    return site.groupsOf(user).stream()
        .filter(group -> user.implicitGroups().contains(group.name()))
        .map(Group::id)
        .toList();
  }

  public void listen(Consumer<Change> listener) {
    listeners.add(listener);
  }

  public Set<McDataId> groupsOf(McDataId user) {
    return clientsOf(user).union();
  }

  /** A live view: copy it before it leaves the rules thread. */
  public Set<McDataId> membersOf(McDataId group) {
    if (TemporaryGroup.isTemporary(group)) {
      return core.site().group(group).map(this::implicitIn).orElse(Set.of());
    }
    return Collections.unmodifiableSet(byGroup.getOrDefault(group, Set.of()));
  }

  /** All members of an ad hoc group, and of joined groups those who are affiliated to a part. */
  private Set<McDataId> implicitIn(Group temporary) {
    Stream<McDataId> users =
        temporary.parts().isEmpty()
            ? core.site().idsOf(temporary.members()).stream()
            : temporary.parts().stream().flatMap(part -> membersOf(part).stream());
    return users.collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** An alert or an urgent message affiliates its sender, even past N2 (TS 23.282 7.4.2.5.2). */
  public void forEmergency(Device device, McDataId group) {
    ClientGroups clients = clientsOf(device.user().id());
    if (device.clientId().isEmpty()
        || TemporaryGroup.isTemporary(group)
        || clients.of(device.clientId()).contains(group)) {
      return;
    }
    change(device.user(), clients.plus(device.clientId(), group), "emergency", null, () -> {});
  }

  /** Implicit affiliation (TS 23.280 5.2.5). */
  @Override
  public void signedIn(Device device) {
    List<McDataId> implicit = implicitOf(device.user(), core.site());
    if (!implicit.isEmpty()) {
      List<McDataId> wanted = new ArrayList<>(clientsOf(device.user().id()).of(device.clientId()));
      wanted.addAll(implicit);
      change(device.user(), granting(device, wanted), "implicit in the profile", null, () -> {});
    }
  }

  @Override
  public void loggedOff(Device device) {
    change(
        device.user(),
        clientsOf(device.user().id()).without(device.clientId()).without(Impositions.STAND_IN),
        "logged off",
        null,
        () -> {});
  }

  void want(Device device, List<McDataId> groups, @Nullable String publicationId, Runnable stored) {
    change(device.user(), granting(device, groups), "asked by the user", publicationId, stored);
  }

  /** For the user's absent clients too. Those that are signed in speak for themselves. */
  void leaveAll(Device device, List<McDataId> kept, Runnable stored) {
    ClientGroups rest = clientsOf(device.user().id());
    Set<String> present = presentClients(device.user());
    for (String client : rest.byClient().keySet()) {
      rest =
          client.equals(device.clientId()) || !present.contains(client)
              ? rest.without(client)
              : rest;
    }
    for (McDataId group : kept) {
      rest = rest.plus(device.clientId(), group);
    }
    change(device.user(), rest, "asked by the user", null, stored);
  }

  private Set<String> presentClients(User user) {
    return devices.signedIn(user.id()).stream().map(Device::clientId).collect(Collectors.toSet());
  }

  ClientGroups clientsOf(McDataId user) {
    return byUser.getOrDefault(user, ClientGroups.NONE);
  }

  private ClientGroups granting(Device device, List<McDataId> groups) {
    User user = device.user();

    List<McDataId> allowed = groups.stream().filter(group -> mayJoin(user, group)).toList();
    return clientsOf(user.id())
        .wanting(device.clientId(), allowed, presentClients(user), user.maxAffiliations());
  }

  boolean mayJoin(User user, McDataId group) {
    return core.site()
        .group(group)
        .filter(known -> !known.isTemporary() && known.has(user))
        .isPresent();
  }

  private void change(
      User user,
      ClientGroups after,
      String reason,
      @Nullable String publicationId,
      Runnable stored) {
    change(user, after, new Cause(user.id(), reason), publicationId, stored);
  }

  void change(
      User user, ClientGroups after, Cause cause, @Nullable String publicationId, Runnable stored) {
    ClientGroups before = clientsOf(user.id());
    String whose = user.id().equals(cause.by()) ? "" : " for " + user.id();
    Instant now = core.now();
    BiConsumer<JournalEntry.Action, McDataId> note =
        (action, group) ->
            core.journal()
                .append(
                    new JournalEntry(now, cause.by(), action, group.uri() + whose, cause.reason()));
    remember(user.id(), after);
    core.commits()
        .write(
            () -> {
              minus(before.rows(user.id()), after.rows(user.id())).forEach(store::remove);
              minus(after.rows(user.id()), before.rows(user.id())).forEach(store::add);
              minus(before.union(), after.union())
                  .forEach(group -> note.accept(JournalEntry.Action.LEFT, group));
              minus(after.union(), before.union())
                  .forEach(group -> note.accept(JournalEntry.Action.AFFILIATED, group));
            },
            () -> {
              stored.run();
              listeners.forEach(listener -> listener.accept(new Change(user, publicationId)));
            });
  }

  private void remember(McDataId user, ClientGroups clients) {
    minus(groupsOf(user), clients.union())
        .forEach(group -> requireNonNull(byGroup.get(group)).remove(user));
    clients
        .union()
        .forEach(group -> byGroup.computeIfAbsent(group, key -> new LinkedHashSet<>()).add(user));
    byUser.put(user, clients);
  }

  private static <T> List<T> minus(Set<T> these, Set<T> those) {
    return these.stream().filter(item -> !those.contains(item)).toList();
  }
}
