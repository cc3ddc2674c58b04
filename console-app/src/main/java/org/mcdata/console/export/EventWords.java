package org.mcdata.console.export;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.history.PayloadText;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.model.store.StoredObject;

/** An event of the control room's record, in a dispatcher's terms. */
public final class EventWords {
  private EventWords() {}

  /** Who did what, such as "Control 1 acknowledged the alarm of Rescue 6". Empty for a message. */
  public static String sentence(StoredObject object) {
    if (!(object.content() instanceof StoredObject.Event event)) {
      return "";
    }
    boolean own =
        event.step() == StoredObject.Step.ALARM_ENDED
            && object.from() != null
            && object.from().equals(event.about());
    String sentence =
        Texts.of(
            "did." + variant(event) + (own ? ".own" : ""),
            name(object.from(), "server"),
            name(event.about(), "somebody"),
            name(event.other(), "dispatcher"),
            object.to().name());
    return event.resolution() == null ? sentence : Texts.of("closed", event.resolution(), sentence);
  }

  /** A few words, such as "Alarm acknowledged". */
  static String label(StoredObject.Event event) {
    return Texts.of("step." + variant(event));
  }

  /** The note or the reason, the file and the position, a line each. May be empty. */
  public static String details(StoredObject.Event event) {
    return Stream.of(
            event.text(),
            event.file().isEmpty() ? "" : Texts.of("file", event.file()),
            event.position() == null ? "" : PayloadText.of(new Payload.Location(event.position())))
        .filter(line -> !line.isBlank())
        .collect(Collectors.joining("\n"));
  }

  private static String variant(StoredObject.Event event) {
    boolean namesTheState =
        switch (event.step()) {
          case ALARM_RAISED, GROUP_STATE_STARTED, GROUP_STATE_ENDED ->
              event.urgency() != Urgency.NORMAL;
          default -> false;
        };
    return event.step() + (namesTheState ? "." + event.urgency() : "");
  }

  private static String name(@Nullable Party party, String otherwise) {
    return party == null ? Texts.of(otherwise) : party.name();
  }
}
