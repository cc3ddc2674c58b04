package org.mcdata.engine.model.store;

import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Resolution;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Urgency;

/**
 * A message in a user's account, or an entry of the control room's record.
 *
 * @param id unique within its account
 * @param at by the server's clock; for an upload, the message's own time
 * @param from null for an event in which the server acted by itself
 * @param uploaded whether the account's owner put it there, so that the server does not vouch for
 *     it
 */
public record StoredObject(
    String id,
    String folder,
    Set<String> flags,
    Instant at,
    @Nullable Party from,
    Party to,
    Content content,
    boolean uploaded) {
  public static final String SEEN = "\\Seen";
  public static final String FLAGGED = "\\Flagged";

  /** It went to the store in place of the delivery queue, and no device has taken it yet. */
  public static final String RECENT = "\\Recent";

  /** Its file's contents outlast their offer. Only the server sets it. */
  public static final String KEPT = "\\Kept";

  public static final int MAX_FLAGS = 16;
  public static final int MAX_FLAG_LENGTH = 40;

  public StoredObject {
    flags = Set.copyOf(flags);
  }

  /** What an object is, for a search. Stored by name, so a constant is never renamed. */
  public enum Kind {
    MESSAGE,
    FILE,
    /** For an application, and not for people. */
    DATA,
    /** An alarm's step, or the start or end of a group's state. */
    ALARM,
    /** A release, its warning, or a step of an extension. */
    RELEASE,
    /** A temporary group's forming, a change of its members, or its end. */
    GROUP
  }

  /** What was said or done. */
  public sealed interface Content {
    Kind kind();

    Urgency urgency();

    /** All of it that a search looks at, but for the parties' names. */
    String text();
  }

  /**
   * A message or the offer of a file. The file's URL is in the store, and is empty once its
   * contents are gone.
   */
  public record Message(Sds sds) implements Content {
    @Override
    public Kind kind() {
      if (sds.file().isPresent()) {
        return Kind.FILE;
      }
      return sds.application() == null ? Kind.MESSAGE : Kind.DATA;
    }

    @Override
    public Urgency urgency() {
      return sds.urgency();
    }

    @Override
    public String text() {
      return sds.file()
          .map(file -> (file.name() + '\n' + file.description()).strip())
          .orElseGet(sds::text);
    }
  }

  /**
   * Something that the control room did or was told. Only the record has these.
   *
   * @param about whose alarm or communication it is
   * @param matter the alarm or communication, which all of its steps share
   * @param text a note or a reason; may be empty
   * @param file the name of the file that the communication carries; may be empty
   * @param other to whom an alarm was offered, from whom it returned, or who has it after a step
   *     that raises it
   */
  public record Event(
      Step step,
      Urgency urgency,
      @Nullable Party about,
      @Nullable UUID matter,
      String text,
      String file,
      @Nullable Position position,
      @Nullable Party other,
      @Nullable Resolution resolution)
      implements Content {
    public static Event of(
        Step step, Urgency urgency, @Nullable Party about, @Nullable UUID matter, String text) {
      return new Event(step, urgency, about, matter, text, "", null, null, null);
    }

    @Override
    public Kind kind() {
      return step.compareTo(Step.RELEASE_WARNED) < 0
          ? Kind.ALARM
          : step.compareTo(Step.GROUP_FORMED) < 0 ? Kind.RELEASE : Kind.GROUP;
    }
  }

  /** Stored by name, so a constant is never renamed. */
  public enum Step {
    ALARM_RAISED,
    ALARM_PRESSED_AGAIN,
    ALARM_DECLARED,
    ALARM_ACKNOWLEDGED,
    ALARM_NOTED,
    ALARM_OFFERED,
    ALARM_PARKED,
    ALARM_RETURNED,
    ALARM_ESCALATED,
    ALARM_ENDED,
    ALARM_CLOSED,
    /** The event's urgency says which state. */
    GROUP_STATE_STARTED,
    GROUP_STATE_ENDED,
    RELEASE_WARNED,
    EXTENSION_ASKED,
    EXTENSION_GRANTED,
    EXTENSION_REFUSED,
    RELEASED,
    GROUP_FORMED,
    GROUP_CHANGED,
    GROUP_ENDED
  }

  public Optional<Sds> sds() {
    return content instanceof Message message ? Optional.of(message.sds()) : Optional.empty();
  }

  public Optional<Payload.File> file() {
    return sds().flatMap(Sds::file);
  }

  /** The message as it would have been delivered. */
  public Optional<ReceivedSds> received() {
    return Optional.ofNullable(from)
        .flatMap(sender -> sds().map(sds -> new ReceivedSds(sender.id(), sds)));
  }

  public StoredObject filed(String inFolder, Set<String> withFlags) {
    return new StoredObject(id, inFolder, withFlags, at, from, to, content, uploaded);
  }
}
