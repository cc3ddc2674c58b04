package org.mcdata.engine.server.adhoc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.Temporary;
import org.mcdata.engine.server.site.User;

/**
 * The temporary groups that exist. Each change is in force at once, and is written in the
 * emergencies' lane, so that it is on disk before any message to its group.
 */
public final class Gatherings {
  private static final int MAX_TRACES = 10_000;

  private final Core core;
  private final Documents<Gathering> store;
  private final Documents<Temporary.Trace> traceStore;
  private final Map<McDataId, Gathering> active = new LinkedHashMap<>();
  private final Map<McDataId, Temporary.Trace> traces = new ConcurrentHashMap<>();
  private final List<BiConsumer<Gathering, Boolean>> listeners = new ArrayList<>();

  /** Reads the store. Make it before the features that read what is stored about groups. */
  public Gatherings(Core core, Documents.Source documents) {
    this.core = core;
    store = documents.documents("temporary-group", Gathering.class);
    traceStore = documents.documents("temporary-trace", Temporary.Trace.class);
    store.all().stream()
        .sorted(Comparator.comparing(Gathering::since))
        .forEach(gathering -> active.put(gathering.id(), gathering));
    traceStore.all().forEach(trace -> traces.put(trace.id(), trace));
    layAll();
    core.onSiteChange(before -> layAll());
  }

  /** It is told of each change, and whether that was the group's end. */
  void listen(BiConsumer<Gathering, Boolean> listener) {
    listeners.add(listener);
  }

  List<Gathering> all() {
    return List.copyOf(active.values());
  }

  Optional<Gathering> find(McDataId id) {
    return Optional.ofNullable(active.get(id));
  }

  void onceStored(Runnable then) {
    core.commits().urgent().write(() -> {}, then);
  }

  /** Nobody stands for the server, when members have come to match or ceased to. */
  void put(Gathering gathering, @Nullable McDataId by) {
    Optional<Gathering> before = Optional.ofNullable(active.put(gathering.id(), gathering));
    Group group = gathering.asGroup(core.site());
    Optional<Temporary.Trace> trace =
        Optional.of(traceOf(gathering, group)).filter(any -> group.recorded());
    trace.ifPresent(known -> traces.put(known.id(), known));
    record(
        gathering,
        before.isEmpty() ? StoredObject.Step.GROUP_FORMED : StoredObject.Step.GROUP_CHANGED,
        by,
        GatheringWords.change(before, gathering, core.site()),
        () -> {
          store.put(gathering.id().uri(), gathering);
          trace.ifPresent(known -> traceStore.put(known.id().uri(), known));
        });
    lay(gathering.id(), group);
    listeners.forEach(listener -> listener.accept(gathering, false));
  }

  void end(Gathering gathering, @Nullable McDataId by, String reason) {
    active.remove(gathering.id());
    Optional<McDataId> forgotten =
        traces.size() <= MAX_TRACES
            ? Optional.empty()
            : traces.values().stream()
                .filter(trace -> !active.containsKey(trace.id()))
                .min(Comparator.comparing(Temporary.Trace::since))
                .map(Temporary.Trace::id);
    forgotten.ifPresent(traces::remove);
    record(
        gathering,
        StoredObject.Step.GROUP_ENDED,
        by,
        reason,
        () -> {
          store.remove(gathering.id().uri());
          forgotten.ifPresent(id -> traceStore.remove(id.uri()));
        });
    lay(gathering.id(), null);
    listeners.forEach(listener -> listener.accept(gathering, true));
  }

  private Temporary.Trace traceOf(Gathering gathering, Group group) {
    Stream<McDataId> present =
        group.members().stream()
            .flatMap(name -> core.site().user(name).stream())
            .filter(user -> user.may(Permission.READ_STORES))
            .map(User::id);
    Stream<McDataId> earlier =
        Stream.ofNullable(traces.get(gathering.id())).flatMap(trace -> trace.witnesses().stream());
    return new Temporary.Trace(
        gathering.id(),
        group.displayName(),
        gathering.initiator(),
        Stream.concat(present, earlier).collect(Collectors.toUnmodifiableSet()),
        gathering.since());
  }

  private void record(
      Gathering gathering,
      StoredObject.Step step,
      @Nullable McDataId by,
      String text,
      Runnable change) {
    JournalEntry entry =
        new JournalEntry(
            core.now(),
            by,
            JournalEntry.Action.valueOf(step.name()),
            gathering.formation().name() + " (" + gathering.id() + ')',
            text);
    core.commits()
        .urgent()
        .write(
            () -> {
              change.run();
              core.journal().append(entry);
              core.controlRecord()
                  .note(
                      entry.at(),
                      by,
                      gathering.id(),
                      StoredObject.Event.of(step, Urgency.NORMAL, null, null, text));
            },
            () -> {});
  }

  private void lay(McDataId id, @Nullable Group group) {
    Map<McDataId, Group> groups = new LinkedHashMap<>(core.site().temporary().groups());
    groups.compute(id, (key, old) -> group);
    core.live().overlay(new Temporary(groups, traces));
  }

  private void layAll() {
    Map<McDataId, Group> groups = new LinkedHashMap<>();
    active
        .values()
        .forEach(gathering -> groups.put(gathering.id(), gathering.asGroup(core.site())));
    core.live().overlay(new Temporary(groups, traces));
  }
}
