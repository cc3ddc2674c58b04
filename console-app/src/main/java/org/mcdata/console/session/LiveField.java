package org.mcdata.console.session;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Aliases;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.Groups;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Positions;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.FieldSettings;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.model.field.Unit;
import org.mcdata.engine.model.field.Zone;

/** The field as last heard of. It is read and changed on the screen's thread only. */
public final class LiveField {
  private static final int MAX_CROSSINGS = 500;
  private static final Duration GROUP_WAIT = Duration.ofSeconds(5);

  private final Routes routes;
  private final LiveState state;
  private final Executor screen;
  private final Map<McDataId, Unit> units = new LinkedHashMap<>();
  private final NavigableMap<Long, Zone.Crossing> crossings = new TreeMap<>();
  private final Map<McDataId, TemporaryGroup> groups = new LinkedHashMap<>();
  private final Map<Target, CompletableFuture<Boolean>> awaited = new HashMap<>();
  private final List<Consumer<Set<McDataId>>> unitListeners = new ArrayList<>();
  private final List<Runnable> roleListeners = new ArrayList<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private final List<Consumer<Zone.Crossing>> crossingListeners = new ArrayList<>();
  private final List<BiConsumer<McDataId, Fix>> positionListeners = new ArrayList<>();
  private List<Zone> zones = List.of();
  private Set<McDataId> ownAliases = Set.of();
  private @Nullable McDataId voice;
  private boolean current;
  private boolean groupsKnown;

  LiveField(Routes routes, LiveState state, Executor screen) {
    this.routes = routes;
    this.state = state;
    this.screen = screen;
    state.onLink(this::follow);
    state.onSituation(this::admitAwaited);
  }

  public FieldSettings settings() {
    return state.directory().profile().map(Profile::field).orElse(FieldSettings.USUAL);
  }

  /** Whether the link is up, and the server has listed the units since it came up. */
  public boolean isCurrent() {
    return current && state.isUp();
  }

  /** Those of whom anything is known. */
  public Collection<Unit> units() {
    return Collections.unmodifiableCollection(units.values());
  }

  /** An empty one if nothing is known. */
  public Unit unit(McDataId user) {
    Unit known = units.get(user);
    return known == null ? new Unit(user, null, null, List.of(), null) : known;
  }

  /** Their names with commas between, or empty. */
  public String aliasesOf(McDataId user) {
    return unit(user).aliases().stream()
        .map(state.directory()::nameOf)
        .collect(Collectors.joining(", "));
  }

  /** For each alias that anybody holds. */
  public Map<McDataId, List<McDataId>> holders() {
    Map<McDataId, List<McDataId>> holders = new HashMap<>();
    for (Unit unit : units.values()) {
      unit.aliases()
          .forEach(
              alias -> holders.computeIfAbsent(alias, key -> new ArrayList<>()).add(unit.user()));
    }
    return holders;
  }

  public List<Zone> zones() {
    return zones;
  }

  /** The recent ones, oldest first. */
  public List<Zone.Crossing> crossings() {
    return List.copyOf(crossings.values());
  }

  /** Those that the user is in or may manage. */
  public List<TemporaryGroup> temporaryGroups() {
    return List.copyOf(groups.values());
  }

  public Optional<TemporaryGroup> temporary(McDataId group) {
    return Optional.ofNullable(groups.get(group));
  }

  /** Where messages to a group go while it is joined with others. A broadcast diverts none. */
  public Optional<TemporaryGroup> joinedInto(McDataId part) {
    return groups.values().stream()
        .filter(
            group -> !group.formation().broadcast() && group.formation().groups().contains(part))
        .findFirst();
  }

  /** Only a user who is told of every such group can tell its end from their own removal. */
  public boolean hasEnded(McDataId group) {
    return groupsKnown
        && TemporaryGroup.isTemporary(group)
        && !groups.containsKey(group)
        && state
            .directory()
            .may(TemporaryGroup.isAdHoc(group) ? Permission.MANAGE_AD_HOC : Permission.REGROUP);
  }

  public Set<McDataId> ownAliases() {
    return ownAliases;
  }

  /** The alias that the user's messages bear. */
  public Optional<McDataId> voice() {
    return Optional.ofNullable(voice);
  }

  /** Null for none. It ends when the user loses the alias. */
  public void speakAs(@Nullable McDataId alias) {
    voice = alias;
    routes.server().aliases().speakAs(alias);
    announce();
  }

  /** Is told of each batch, which may name units that have gone. */
  public void onUnits(Consumer<Set<McDataId>> listener) {
    unitListeners.add(listener);
  }

  /** Runs when a status or an alias has changed, and not for a mere move. */
  public void onRoles(Runnable listener) {
    roleListeners.add(listener);
  }

  /** Runs when the zones, crossings, temporary groups or own aliases have changed. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** Is told of each as it happens, and not of the recent ones that come with signing in. */
  public void onCrossing(Consumer<Zone.Crossing> listener) {
    crossingListeners.add(listener);
  }

  /** Is told of the answers to this user's requests. */
  public void onPosition(BiConsumer<McDataId, Fix> listener) {
    positionListeners.add(listener);
  }

  /**
   * Like the other requests, it answers on the screen's thread and fails at once if the link is
   * down.
   */
  public <T> CompletableFuture<T> locate(Function<Positions, CompletableFuture<T>> request) {
    return routes.ask(client -> request.apply(client.positions()));
  }

  public CompletableFuture<Outcome> changeAlias(
      Function<Aliases, CompletableFuture<Outcome>> request) {
    return routes.ask(client -> request.apply(client.aliases()));
  }

  public <T> CompletableFuture<T> organise(Function<Groups, CompletableFuture<T>> request) {
    return routes.ask(client -> request.apply(client.groups()));
  }

  /**
   * Completes once the group can be written to, since the server's answer can outrun its events.
   */
  public CompletableFuture<Target> form(Formation formation) {
    return routes.ask(
        client ->
            client
                .groups()
                .form(formation)
                .thenComposeAsync(
                    group -> {
                      CompletableFuture<Boolean> known =
                          awaited.computeIfAbsent(group.target(), key -> new CompletableFuture<>());
                      admitAwaited();
                      return known
                          .completeOnTimeout(false, GROUP_WAIT.toSeconds(), TimeUnit.SECONDS)
                          .thenApply(arrived -> group.target());
                    },
                    screen));
  }

  ClientListener listener() {
    return new ClientListener() {
      @Override
      public void unitsChanged(List<Unit> news, boolean complete) {
        screen.execute(() -> setUnits(news, complete));
      }

      @Override
      public void zonesChanged(List<Zone> all) {
        screen.execute(() -> setZones(all));
      }

      @Override
      public void zonesCrossed(List<Zone.Crossing> more, boolean live) {
        screen.execute(() -> addCrossings(more, live));
      }

      @Override
      public void positionReported(McDataId user, Fix fix) {
        screen.execute(() -> positionListeners.forEach(listener -> listener.accept(user, fix)));
      }

      @Override
      public void aliasesChanged(Set<McDataId> held) {
        screen.execute(() -> setOwnAliases(held));
      }

      @Override
      public void temporaryGroupsChanged(List<TemporaryGroup> all) {
        screen.execute(() -> setGroups(all));
      }
    };
  }

  private void setUnits(List<Unit> news, boolean complete) {
    Set<McDataId> changed = new HashSet<>();
    boolean roles = complete;
    if (complete) {
      changed.addAll(units.keySet());
      units.clear();
      current = true;
    }
    for (Unit now : news) {
      Unit before = unit(now.user());
      roles |=
          !Objects.equals(before.status(), now.status()) || !before.aliases().equals(now.aliases());
      units.put(now.user(), now);
      changed.add(now.user());
    }
    unitListeners.forEach(listener -> listener.accept(changed));
    if (roles) {
      roleListeners.forEach(Runnable::run);
    }
  }

  private void setZones(List<Zone> all) {
    zones = List.copyOf(all);
    announce();
  }

  private void addCrossings(List<Zone.Crossing> more, boolean live) {
    for (Zone.Crossing crossing : more) {
      if (!crossing.equals(crossings.put(crossing.number(), crossing)) && live) {
        crossingListeners.forEach(listener -> listener.accept(crossing));
      }
    }
    while (crossings.size() > MAX_CROSSINGS) {
      crossings.pollFirstEntry();
    }
    announce();
  }

  private void setGroups(List<TemporaryGroup> all) {
    groups.clear();
    all.forEach(group -> groups.put(group.id(), group));
    groupsKnown = true;
    announce();
  }

  private void setOwnAliases(Set<McDataId> held) {
    ownAliases = Set.copyOf(held);
    if (voice != null && !held.contains(voice)) {
      speakAs(null);
    }
    announce();
  }

  private void follow(Link link) {
    current &= link instanceof Link.Up || link instanceof Link.Connecting;
  }

  private void admitAwaited() {
    for (Target group : List.copyOf(awaited.keySet())) {
      if (!state.directory().isForeign(group) && !state.isOutOf(group)) {
        requireNonNull(awaited.remove(group)).complete(true);
      }
    }
  }

  private void announce() {
    listeners.forEach(Runnable::run);
  }
}
