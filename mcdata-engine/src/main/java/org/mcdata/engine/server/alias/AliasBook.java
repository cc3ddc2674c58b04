package org.mcdata.engine.server.alias;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.server.access.DeviceListener;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.site.Alias;
import org.mcdata.engine.server.site.User;

/**
 * Who holds each alias. As an affiliation does, that outlasts a lost link and a restart, but not a
 * log-off.
 */
public final class AliasBook implements DeviceListener {
  private final Core core;
  private final Documents<Holding> store;
  private final Map<McDataId, List<Holding>> byAlias = new HashMap<>();
  private final Map<McDataId, Set<McDataId>> byUser = new HashMap<>();
  private final List<Consumer<McDataId>> listeners = new ArrayList<>();
  private BiPredicate<User, McDataId> locked = (user, alias) -> false;

  /** The client is empty if a rule activated it. */
  record Holding(McDataId alias, McDataId user, String clientId, Instant since) {
    String key() {
      return alias + " " + user;
    }
  }

  /** Reads the store. */
  public AliasBook(Core core, Documents.Source documents) {
    this.core = core;
    store = documents.documents("alias-holding", Holding.class);
    store.all().stream().sorted(Comparator.comparing(Holding::since)).forEach(this::remember);
    dropDisallowed();
    core.onSiteChange(before -> dropDisallowed());
  }

  /** It is told of a user whose aliases have changed, before that is on disk. */
  public void listen(Consumer<McDataId> listener) {
    listeners.add(listener);
  }

  public void lockBy(BiPredicate<User, McDataId> rules) {
    locked = rules;
  }

  public List<McDataId> heldBy(McDataId user) {
    return List.copyOf(byUser.getOrDefault(user, Set.of()));
  }

  public boolean holds(McDataId user, McDataId alias) {
    return byUser.getOrDefault(user, Set.of()).contains(alias);
  }

  /** A rule takes nothing over. */
  public void applyRule(User user, Alias alias, boolean active) {
    if (active) {
      activate(user, "", alias, false);
    } else {
      holdingOf(user, alias.id()).ifPresent(holding -> end(holding, null, "by a rule"));
    }
  }

  @Override
  public void loggedOff(Device device) {
    heldBy(device.user().id()).stream()
        .flatMap(alias -> holdingOf(device.user(), alias).stream())
        .filter(
            holding -> holding.clientId().equals(device.clientId()) || holding.clientId().isEmpty())
        .forEach(holding -> end(holding, holding.user(), "logged off"));
  }

  /** Whoever has held it longest is first. */
  List<McDataId> holdersOf(McDataId alias) {
    return holdings(alias).stream().map(Holding::user).toList();
  }

  /** Gives whether the user holds it now. */
  boolean activate(User user, String clientId, Alias alias, boolean takeOver) {
    if (holds(user.id(), alias.id()) || !alias.mayActivate(user)) {
      return holds(user.id(), alias.id());
    }
    List<Holding> others = holdings(alias.id());
    int excess = Math.max(0, others.size() - alias.maxActive() + 1);
    if (excess > 0 && !(takeOver && alias.mayTakeOver(user))) {
      return false;
    }
    others.subList(0, excess).forEach(holding -> end(holding, user.id(), "taken over"));
    Holding holding = new Holding(alias.id(), user.id(), clientId, core.now());
    remember(holding);
    record(
        holding,
        JournalEntry.Action.ALIAS_ACTIVATED,
        clientId.isEmpty() ? null : user.id(),
        clientId.isEmpty() ? "by a rule" : "asked by the user",
        () -> store.put(holding.key(), holding));
    return true;
  }

  void deactivate(User user, McDataId alias) {
    holdingOf(user, alias)
        .filter(holding -> !locked.test(user, alias))
        .ifPresent(holding -> end(holding, user.id(), "asked by the user"));
  }

  private void dropDisallowed() {
    byAlias.values().stream()
        .flatMap(List::stream)
        .filter(
            holding ->
                core.site()
                    .alias(holding.alias())
                    .filter(
                        alias ->
                            core.site().user(holding.user()).filter(alias::mayActivate).isPresent())
                    .isEmpty())
        .toList()
        .forEach(holding -> end(holding, null, "no longer allowed by the site"));
  }

  private List<Holding> holdings(McDataId alias) {
    return List.copyOf(byAlias.getOrDefault(alias, List.of()));
  }

  private Optional<Holding> holdingOf(User user, McDataId alias) {
    return holdings(alias).stream().filter(holding -> holding.user().equals(user.id())).findFirst();
  }

  private void remember(Holding holding) {
    byAlias.computeIfAbsent(holding.alias(), key -> new ArrayList<>()).add(holding);
    byUser.computeIfAbsent(holding.user(), key -> new LinkedHashSet<>()).add(holding.alias());
  }

  private void end(Holding holding, @Nullable McDataId by, String reason) {
    requireNonNull(byAlias.get(holding.alias())).remove(holding);
    requireNonNull(byUser.get(holding.user())).remove(holding.alias());
    record(
        holding,
        JournalEntry.Action.ALIAS_DEACTIVATED,
        by,
        reason,
        () -> store.remove(holding.key()));
  }

  private void record(
      Holding holding,
      JournalEntry.Action action,
      @Nullable McDataId by,
      String reason,
      Runnable change) {
    JournalEntry entry =
        new JournalEntry(
            core.now(), by, action, holding.alias() + " for " + holding.user(), reason);
    core.commits()
        .writeSoon(
            () -> {
              change.run();
              core.journal().append(entry);
            });
    listeners.forEach(listener -> listener.accept(holding.user()));
  }
}
