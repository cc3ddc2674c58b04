package org.mcdata.engine.server.affiliation;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.server.access.DeviceListener;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.User;

/**
 * Affiliations that someone else or a rule decides (TS 23.280 10.8.5.1). A client states all of its
 * groups when it signs in, so one that was away would undo them unknowingly. They therefore amend
 * its first PUBLISH, and after that it speaks for itself.
 */
public final class Impositions implements DeviceListener {
  /** Holds a group for a user who has no client signed in. */
  static final String STAND_IN = "urn:mcdata:server";

  private final Core core;
  private final Devices devices;
  private final Affiliations affiliations;
  private final Documents<Untold> store;
  private final Map<McDataId, Map<McDataId, Untold>> untold = new HashMap<>();
  private final Set<Device> published = new HashSet<>();
  private BiPredicate<User, McDataId> locked = (user, group) -> false;

  record Untold(McDataId user, McDataId group, boolean affiliated) {
    String key() {
      return user + " " + group;
    }
  }

  /** Reads the store. */
  public Impositions(
      Core core, Devices devices, Affiliations affiliations, Documents.Source documents) {
    this.core = core;
    this.devices = devices;
    this.affiliations = affiliations;
    store = documents.documents("untold-affiliation", Untold.class);
    store.all().forEach(this::remember);
  }

  public void lockBy(BiPredicate<User, McDataId> rules) {
    locked = rules;
  }

  /** It is on disk for whoever goes on {@link Core#onceStored}. Nobody stands for a rule. */
  public Optional<Refusal> impose(
      User user, McDataId group, boolean affiliated, @Nullable McDataId by, String reason) {
    ClientGroups clients = affiliations.clientsOf(user.id());
    List<Device> present = devices.signedIn(user.id());
    if (affiliated && !affiliations.mayJoin(user, group)) {
      return Optional.of(Refusal.NOT_A_MEMBER);
    } else if (affiliated
        && !clients.union().contains(group)
        && clients.union().size() >= user.maxAffiliations()) {
      return Optional.of(Refusal.TOO_MANY_AFFILIATIONS);
    } else if (!affiliated && by != null && locked.test(user, group)) {
      return Optional.of(Refusal.AFFILIATION_LOCKED);
    }
    ClientGroups after = clients.keeping(other -> affiliated || !other.equals(group));
    for (String client :
        present.isEmpty() ? List.of(STAND_IN) : present.stream().map(Device::clientId).toList()) {
      after = affiliated ? after.plus(client, group) : after;
    }
    Untold change = new Untold(user.id(), group, affiliated);
    if (present.stream().noneMatch(published::contains)) {
      remember(change);
      core.commits().writeSoon(() -> store.put(change.key(), change));
    }
    affiliations.change(user, after, new Affiliations.Cause(by, reason), null, () -> {});
    return Optional.empty();
  }

  @Override
  public void gone(Device device) {
    published.remove(device);
  }

  /** What a client's PUBLISH is taken to ask for. */
  List<McDataId> amend(Device device, List<McDataId> wanted) {
    User user = device.user();
    published.add(device);
    Collection<Untold> changes =
        requireNonNullElse(untold.remove(user.id()), Map.<McDataId, Untold>of()).values();
    changes.forEach(change -> core.commits().writeSoon(() -> store.remove(change.key())));
    return Stream.of(
            lockedFor(user).stream(),
            changes.stream().filter(Untold::affiliated).map(Untold::group),
            wanted.stream().filter(group -> !changes.contains(new Untold(user.id(), group, false))))
        .flatMap(some -> some)
        .distinct()
        .toList();
  }

  List<McDataId> lockedFor(User user) {
    return core.site().groupsOf(user).stream()
        .map(Group::id)
        .filter(group -> locked.test(user, group))
        .toList();
  }

  private void remember(Untold change) {
    untold.computeIfAbsent(change.user(), key -> new HashMap<>()).put(change.group(), change);
  }
}
