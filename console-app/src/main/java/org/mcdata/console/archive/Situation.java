package org.mcdata.console.archive;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.model.store.StoredObject;

/** The alarms that were open, and the groups' states, after some steps of the record. */
record Situation(List<OpenAlarm> alarms, List<State> states) {
  /**
   * An alarm that had not been closed.
   *
   * @param owner null if nobody had acknowledged it
   */
  record OpenAlarm(
      Party who,
      Party where,
      Urgency urgency,
      Instant since,
      boolean active,
      @Nullable Party owner) {}

  /** A group's emergency or imminent peril. */
  record State(Party group, Urgency urgency, Instant since) {}

  static Situation of(Stream<StoredObject> record) {
    Map<UUID, OpenAlarm> alarms = new LinkedHashMap<>();
    Map<McDataId, State> states = new LinkedHashMap<>();

    record.forEachOrdered(
        entry -> {
          if (!(entry.content() instanceof StoredObject.Event event)
              || event.kind() != StoredObject.Kind.ALARM) {
            return;
          }
          if (event.step() == StoredObject.Step.GROUP_STATE_STARTED) {
            states.put(entry.to().id(), new State(entry.to(), event.urgency(), entry.at()));
          } else if (event.step() == StoredObject.Step.GROUP_STATE_ENDED) {
            states.remove(entry.to().id());
          } else if (event.matter() != null) {
            alarms.compute(event.matter(), (id, before) -> after(before, entry, event));
          }
        });
    return new Situation(List.copyOf(alarms.values()), List.copyOf(states.values()));
  }

  /** Null once it is closed. */
  private static @Nullable OpenAlarm after(
      @Nullable OpenAlarm before, StoredObject entry, StoredObject.Event event) {
    boolean active = before == null || before.active();
    Party owner = before == null ? null : before.owner();

    switch (event.step()) {
      case ALARM_CLOSED -> {
        return null;
      }
      case ALARM_RAISED, ALARM_PRESSED_AGAIN, ALARM_DECLARED -> {
        active = true;
        owner = event.other();
      }
      case ALARM_ACKNOWLEDGED -> owner = entry.from();
      case ALARM_RETURNED -> owner = null;
      case ALARM_ENDED -> active = false;
      default -> {}
    }
    return new OpenAlarm(
        requireNonNullElse(event.about(), entry.to()),
        entry.to(),
        event.urgency(),
        before == null ? entry.at() : before.since(),
        active,
        owner);
  }
}
