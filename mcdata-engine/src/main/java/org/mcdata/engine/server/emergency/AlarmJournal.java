package org.mcdata.engine.server.emergency;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.site.Site;

/** Words an alarm's steps for the journal and for the record. */
final class AlarmJournal {
  private AlarmJournal() {}

  static JournalEntry entry(Alarm alarm, AlarmEvent event) {
    JournalEntry.Action action =
        switch (event.kind()) {
          case ALERT, PRESSED_AGAIN, EMERGENCY_MESSAGE, IMMINENT_PERIL_MESSAGE ->
              JournalEntry.Action.ALARM_RAISED;
          case DECLARED -> JournalEntry.Action.ALARM_DECLARED;
          case ACKNOWLEDGED -> JournalEntry.Action.ALARM_ACKNOWLEDGED;
          case NOTED -> JournalEntry.Action.ALARM_NOTED;
          case OFFERED -> JournalEntry.Action.ALARM_OFFERED;
          case PARKED -> JournalEntry.Action.ALARM_PARKED;
          case PARKING_ENDED, RETURNED -> JournalEntry.Action.ALARM_RETURNED;
          case ESCALATED -> JournalEntry.Action.ALARM_ESCALATED;
          case ENDED -> JournalEntry.Action.ALARM_ENDED;
          case CLOSED -> JournalEntry.Action.ALARM_CLOSED;
        };
    String particulars =
        Stream.of(event.kind(), event.resolution(), event.other(), event.until(), event.position())
            .filter(Objects::nonNull)
            .map(AlarmJournal::word)
            .collect(Collectors.joining(", "));
    String subject = alarm.id() + " of " + alarm.origin().user() + " to " + alarm.origin().target();
    return new JournalEntry(
        event.at(),
        event.by(),
        action,
        subject,
        event.text().isEmpty() ? particulars : particulars + ": " + event.text());
  }

  static StoredObject.Event recorded(Site site, Alarm alarm, AlarmEvent event) {
    StoredObject.Step step =
        switch (event.kind()) {
          case ALERT, EMERGENCY_MESSAGE, IMMINENT_PERIL_MESSAGE -> StoredObject.Step.ALARM_RAISED;
          case PRESSED_AGAIN -> StoredObject.Step.ALARM_PRESSED_AGAIN;
          case DECLARED -> StoredObject.Step.ALARM_DECLARED;
          case ACKNOWLEDGED -> StoredObject.Step.ALARM_ACKNOWLEDGED;
          case NOTED -> StoredObject.Step.ALARM_NOTED;
          case OFFERED -> StoredObject.Step.ALARM_OFFERED;
          case PARKED -> StoredObject.Step.ALARM_PARKED;
          case PARKING_ENDED, RETURNED -> StoredObject.Step.ALARM_RETURNED;
          case ESCALATED -> StoredObject.Step.ALARM_ESCALATED;
          case ENDED -> StoredObject.Step.ALARM_ENDED;
          case CLOSED -> StoredObject.Step.ALARM_CLOSED;
        };
    McDataId other =
        step.compareTo(StoredObject.Step.ALARM_DECLARED) <= 0
            ? alarm.handling().owner()
            : event.other();
    return new StoredObject.Event(
        step,
        alarm.urgency(),
        site.party(alarm.origin().user()),
        alarm.id(),
        event.text(),
        "",
        event.position(),
        other == null ? null : site.party(other),
        event.resolution());
  }

  private static String word(Object particular) {
    if (particular instanceof Position position) {
      return String.format(Locale.ROOT, "at %.5f %.5f", position.latitude(), position.longitude());
    }
    return particular instanceof Enum<?> constant
        ? constant.name().toLowerCase(Locale.ROOT).replace('_', ' ')
        : particular.toString();
  }
}
