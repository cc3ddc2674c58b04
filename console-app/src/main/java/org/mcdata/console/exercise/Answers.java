package org.mcdata.console.exercise;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;

/** Which crews answer a message from the dispatcher, and what they say. Goes by key words. */
final class Answers {
  private static final Pattern EVERYONE =
      words("all (crews|units|stations|call ?signs)|everyone|everybody|roll call");

  /** What the dispatcher wants. The first that matches counts. */
  private enum Intent {
    EVACUATE("evacuate (now|the building|immediately)|^evacuate|withdraw|get out|pull (back|out)"),
    RADIO_CHECK(
        "radio check|comms check|how do you read|do you (read|copy)|^test(ing)?|^hello|^hi"),
    POSITION(
        "where are you|where is|your (position|location)|(send|report|give) (position|location)|^(position|location|where)"),
    STATUS(
        "status|sitrep|situation|your eta|^eta|progress|roll call|an update|^update|report in|are you (ok|okay|all right)|welfare"),
    STAND_DOWN("stand down|return to (base|station)"),
    STAND_BY("stand ?by|hold (position|there)"),
    MOVE("proceed|go to|move to|respond to|head (to|for)|report to|attend"),
    CONFIRM("acknowledge|confirm"),
    CLOSING("^(thanks?( you)?|copy|copied|roger|received|understood|ok|okay|noted)(?=[^?]{0,24}$)");

    private final Pattern pattern;

    Intent(String alternatives) {
      pattern = words(alternatives);
    }
  }

  private Answers() {}

  /** Whether the message is direct, or has this crew's call sign in it. */
  static boolean addresses(Sds message, Unit unit) {
    return message.to() instanceof Target.ToUser
        || words(unit.callSign().replace(" ", " ?")).matcher(wordsOf(message)).find();
  }

  /** The answer of this crew, which is empty where it would keep the channel clear. */
  static List<Payload> to(Sds message, Unit unit, Situation situation) {
    String text = wordsOf(message);
    Optional<Intent> intent = intentOf(text);
    if (isAcknowledgement(message) || !isTurnOf(unit, message, intent)) {
      return List.of();
    }
    if (intent.isEmpty() && message.file().isPresent()) {
      return say("We have " + message.file().get().safeName() + ", Control.");
    } else if (intent.isEmpty()) {
      return say(
          text.contains("?")
              ? "Can't tell you yet, Control. " + situation.doing()
              : "Received, Control.");
    }
    return switch (intent.get()) {
      case EVACUATE -> say("Evacuation received. All of our crew are clear and accounted for.");
      case RADIO_CHECK -> say(unit.callSign() + " reads you loud and clear.");
      case POSITION -> locate(situation);
      case STATUS -> say(situation.doing());
      case STAND_DOWN -> say("Received. We will hand over here first.");
      case STAND_BY -> say("Standing by.");
      case MOVE -> say("Received. We will move as soon as we can leave this.");
      case CONFIRM ->
          say(unit.hasHandsFull() ? "Seen it now, sorry. " + situation.doing() : "Acknowledged.");
      case CLOSING -> List.of();
    };
  }

  /**
   * The answer of a crew that needs help. It takes all as meant for it, unless others are named.
   */
  static List<Payload> inTrouble(Sds message, Unit unit, Situation situation) {
    if (isAcknowledgement(message)) {
      return say("Good to know you have us, Control. " + situation.doing());
    }
    if (!addresses(message, unit)
        && Stream.of(Unit.values()).anyMatch(other -> addresses(message, other))) {
      return List.of();
    }
    String text = wordsOf(message);
    Optional<Intent> intent = intentOf(text);
    if (intent.isEmpty()) {
      return say(text.contains("?") ? situation.doing() : "Received. Tell them to hurry.");
    }
    return switch (intent.get()) {
      case EVACUATE, MOVE, STAND_DOWN -> say("We can't get out by ourselves. " + situation.doing());
      case POSITION -> locate(situation);
      case RADIO_CHECK, STATUS, CONFIRM -> say("We hear you. " + situation.doing());
      case STAND_BY -> say("Staying where we are, and saving air.");
      case CLOSING -> List.of();
    };
  }

  /** Whether it is the server's word that control has seen this crew's call. */
  static boolean isAcknowledgement(Sds message) {
    return message.text().equals(TrainingSite.ACKNOWLEDGEMENT);
  }

  private static String wordsOf(Sds message) {
    return message.file().map(Payload.File::description).orElse(message.text()).strip();
  }

  private static Optional<Intent> intentOf(String text) {
    return Stream.of(Intent.values()).filter(each -> each.pattern.matcher(text).find()).findFirst();
  }

  private static List<Payload> locate(Situation situation) {
    return List.of(new Payload.Text(situation.doing()), new Payload.Location(situation.position()));
  }

  /** Those who are named answer. If nobody is, the group's lead does, or all in a roll call. */
  private static boolean isTurnOf(Unit unit, Sds message, Optional<Intent> intent) {
    Optional<Group> group = Group.of(message.to());
    if (group.isEmpty()
        || group.get().members().stream().anyMatch(each -> addresses(message, each))) {
      return addresses(message, unit);
    }
    boolean rollCall =
        intent.isPresent()
            && switch (intent.get()) {
              case EVACUATE -> true;
              case RADIO_CHECK, POSITION, STATUS -> EVERYONE.matcher(wordsOf(message)).find();
              default -> false;
            };
    return rollCall || unit == group.get().lead();
  }

  private static List<Payload> say(String text) {
    return List.of(new Payload.Text(text));
  }

  private static Pattern words(String alternatives) {
    return Pattern.compile("\\b(" + alternatives + ")\\b", Pattern.CASE_INSENSITIVE);
  }
}
