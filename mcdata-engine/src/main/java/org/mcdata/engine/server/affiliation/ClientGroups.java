package org.mcdata.engine.server.affiliation;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.mcdata.engine.model.McDataId;

/**
 * The groups of each client of one user (TS 24.282 8.3). The user is affiliated to a group while
 * any client is. A client that has gone away keeps its groups, so that messages are held; the rules
 * here stop one that never comes back from overruling the clients that are in use.
 */
record ClientGroups(Map<String, Set<McDataId>> byClient) {
  static final ClientGroups NONE = new ClientGroups(Map.of());
  static final int MAX_ABSENT_CLIENTS = 16;

  Set<McDataId> of(String clientId) {
    return byClient.getOrDefault(clientId, Set.of());
  }

  Set<McDataId> union() {
    return unionOf(byClient.values());
  }

  /**
   * One client states all the groups that it wants. Those it has come first, then the others in its
   * order, for as long as the user stays within the limit.
   *
   * @param present the clients that are signed in
   */
  ClientGroups wanting(String clientId, List<McDataId> wanted, Set<String> present, int limit) {
    Map<String, Set<McDataId>> next = new LinkedHashMap<>(byClient);
    next.remove(clientId);
    List<String> absent = next.keySet().stream().filter(other -> !present.contains(other)).toList();
    Set<McDataId> inUse =
        unionOf(next.keySet().stream().filter(present::contains).map(this::of).toList());
    Set<McDataId> granted = new LinkedHashSet<>(wanted);
    granted.retainAll(of(clientId));
    inUse.addAll(granted);
    for (McDataId group : wanted) {
      if (inUse.contains(group) || (inUse.size() < limit && inUse.add(group))) {
        granted.add(group);
      }
    }
    next.put(clientId, granted);
    for (String other : absent) {
      // Leaving a group is the user's decision, so it holds for their absent clients too.
      Set<McDataId> kept = new LinkedHashSet<>(of(other));
      kept.removeIf(group -> of(clientId).contains(group) && !granted.contains(group));
      next.put(other, kept);
    }
    for (int i = 0; i < absent.size(); i++) {
      if (unionOf(next.values()).size() > limit) {
        next.remove(absent.get(i));
      } else if (absent.size() - i > MAX_ABSENT_CLIENTS) {
        // The oldest is forgotten, but its groups pass to the next, so messages are still held.
        next.merge(
            absent.get(i + 1),
            requireNonNull(next.remove(absent.get(i))),
            (own, inherited) -> unionOf(List.of(own, inherited)));
      }
    }
    next.values().removeIf(Set::isEmpty);
    return new ClientGroups(next);
  }

  /** Logging off ends one client's affiliations and touches no other's. */
  ClientGroups without(String clientId) {
    Map<String, Set<McDataId>> next = new LinkedHashMap<>(byClient);
    next.remove(clientId);
    return new ClientGroups(next);
  }

  ClientGroups keeping(Predicate<McDataId> allowed) {
    Map<String, Set<McDataId>> next = new LinkedHashMap<>();
    byClient.forEach(
        (client, groups) ->
            groups.stream()
                .filter(allowed)
                .forEach(
                    group ->
                        next.computeIfAbsent(client, key -> new LinkedHashSet<>()).add(group)));
    return new ClientGroups(next);
  }

  ClientGroups plus(String clientId, McDataId group) {
    Map<String, Set<McDataId>> next = new LinkedHashMap<>(byClient);
    next.put(clientId, unionOf(List.of(of(clientId), Set.of(group))));
    return new ClientGroups(next);
  }

  Set<AffiliationStore.Affiliation> rows(McDataId user) {
    Set<AffiliationStore.Affiliation> rows = new LinkedHashSet<>();
    byClient.forEach(
        (client, groups) ->
            groups.forEach(
                group -> rows.add(new AffiliationStore.Affiliation(user, client, group))));
    return rows;
  }

  private static Set<McDataId> unionOf(Collection<Set<McDataId>> sets) {
    Set<McDataId> union = new LinkedHashSet<>();
    sets.forEach(union::addAll);
    return union;
  }
}
