package org.mcdata.console.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.model.store.Receipt;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.Backfill;
import org.mcdata.engine.server.site.SiteFile;

/** A control room's messages. Each follows from its number, so a search can be made for any. */
final class Traffic {
  static final String DOMAIN = "bench.example";
  static final Party CONTROL = new Party(McDataId.of("control", DOMAIN), "Control 1", false);

  private static final int GROUPS = 20;
  private static final int CREWS_PER_GROUP = 10;
  private static final int NAMES = 50_000;
  private static final int CONVERSATION_LENGTH = 8;
  private static final Duration PERIOD = Duration.ofDays(20);
  private static final List<String> UNITS =
      List.of("Engine", "Ladder", "Medic", "Patrol", "Rescue");
  private static final List<String> SYLLABLES =
      List.of(
          "al bar ben bro car dal den el fen for gar hal ing kel ley lin mar mor nor ock pen ric ros sen stan ter ton ul ver wick wood yar é ø ü"
              .split(" ", -1));
  private static final List<String> WAYS =
      List.of("Road", "Street", "Lane", "Quay", "Bridge", "Park", "Farm", "Court");
  private static final List<String> SUBJECTS =
      List.of(
          "hydrant smoke casualty cordon collision flooding chimney ambulance diversion spillage lorry intruder stretcher breathing scaffold generator crowd missing signal trapped"
              .split(" ", -1));

  /** The subject, a place, a crew, a number and a person. */
  private static final List<String> FORMS =
      List.of(
          "%3$s on scene at %2$s, %1$s confirmed.",
          "Caller %5$s reports %1$s near %4$d %2$s. Who is closest?",
          "%1$s at %2$s dealt with, %3$s is available again.",
          "Need another crew for the %1$s at %2$s. Access is by the rear gate, ask for %5$s.",
          "ETA %4$d minutes to %2$s for the %1$s.",
          "%3$s, proceed to %2$s: %1$s, no further details yet.",
          "Update on the %1$s: %2$s stays closed, %4$d residents told to stay indoors. Keyholder %5$s is on the way, and police have been informed.",
          "Copy, %1$s, %2$s.",
          "Handing the %1$s at %2$s over to %3$s, reference %4$d.",
          "通訳が必要です Interpreter needed for %5$s, %1$s at %2$s.");

  private static final List<Set<McDataId>> MEMBERS =
      IntStream.range(0, GROUPS).mapToObj(Traffic::members).toList();

  private final Instant start;
  private final Duration step;

  /** What a search can know of a message. */
  record Message(String text, String subject, String place, String registration) {}

  Traffic(int messages, Instant end) {
    start = end.minus(PERIOD);
    step = PERIOD.dividedBy(messages);
  }

  static SiteFile site(String password) {
    ObjectNode site = JsonNodeFactory.instance.objectNode().put("domain", DOMAIN);
    ArrayNode users = site.putArray("users");
    ArrayNode groups = site.putArray("groups");
    entry(users, CONTROL).put("role", "dispatcher").put("password", password);
    for (int group = 0; group < GROUPS; group++) {
      ArrayNode members = entry(groups, group(group)).putArray("members").add(CONTROL.id().name());
      for (int place = 0; place < CREWS_PER_GROUP; place++) {
        Party crew = crew(group * CREWS_PER_GROUP + place);
        entry(users, crew).put("role", "field").put("password", password);
        members.add(crew.id().name());
      }
    }
    return SiteFile.parse(site.toString(), "the benchmark's site");
  }

  /** The nearest earlier message that is in the record, and has a word that no other has. */
  static int findable(int number) {
    return number - number % 10;
  }

  static Message message(int number) {
    SplittableRandom random = new SplittableRandom(number);
    String subject = SUBJECTS.get(skewed(random, SUBJECTS.size()));
    String place = name(random);
    String registration =
        "QX" + Integer.toString(number + 36 * 36 * 36 * 36 * 36, 36).toUpperCase(Locale.ROOT);
    String text =
        String.format(
            Locale.ROOT,
            FORMS.get(random.nextInt(FORMS.size())),
            subject,
            place + ' ' + WAYS.get(random.nextInt(WAYS.size())),
            crew(random.nextInt(GROUPS * CREWS_PER_GROUP)).name(),
            1 + random.nextInt(200),
            name(random));
    return new Message(
        number == findable(number) ? text + " Vehicle " + registration + '.' : text,
        subject,
        place,
        registration);
  }

  /** One in five is direct. Each is in the store of all who sent or got it, and has one report. */
  Backfill.Past past(int number) {
    int conversation = number / CONVERSATION_LENGTH;
    int group = skewed(new SplittableRandom(-1L - conversation), GROUPS);
    Party crew = crew(group * CREWS_PER_GROUP + Math.floorMod(number * 31 / 7, CREWS_PER_GROUP));
    Party from = number % 3 == 0 ? CONTROL : crew;
    Party reader = number % 3 == 0 ? crew : CONTROL;
    Party to = number % 5 == 4 ? reader : group(group);
    Instant at = start.plus(step.multipliedBy(number)).truncatedTo(ChronoUnit.MILLIS);
    Sds sds =
        Sds.of(to.target(), at, List.of(new Payload.Text(message(number).text())))
            .inConversation(UUID.nameUUIDFromBytes((to.id().uri() + conversation).getBytes(UTF_8)))
            .asking(DispositionRequest.READ);
    Set<McDataId> holders = to.group() ? MEMBERS.get(group) : Set.of(CONTROL.id(), crew.id());
    return new Backfill.Past(
        at,
        from,
        to,
        new StoredObject.Message(sds),
        holders,
        List.of(new Receipt(reader, true, DeliveryState.READ, at.plusSeconds(9))),
        null);
  }

  private static String name(SplittableRandom random) {
    StringBuilder name = new StringBuilder();
    for (int rest = skewed(random, NAMES) * 7 + SYLLABLES.size() * SYLLABLES.size();
        rest > 0;
        rest /= SYLLABLES.size()) {
      name.append(SYLLABLES.get(rest % SYLLABLES.size()));
    }
    name.setCharAt(0, Character.toUpperCase(name.charAt(0)));
    return name.toString();
  }

  /** Zipf's law: the nth is 1/n as frequent as the first. */
  private static int skewed(SplittableRandom random, int bound) {
    return (int) Math.pow(bound + 1.0, random.nextDouble()) - 1;
  }

  private static Party crew(int number) {
    String unit = UNITS.get(number % UNITS.size());
    return new Party(
        McDataId.of(unit.toLowerCase(Locale.ROOT) + (number + 1), DOMAIN),
        unit + ' ' + (number + 1),
        false);
  }

  private static Set<McDataId> members(int group) {
    return Stream.concat(
            Stream.of(CONTROL),
            IntStream.range(0, CREWS_PER_GROUP)
                .mapToObj(place -> crew(group * CREWS_PER_GROUP + place)))
        .map(Party::id)
        .collect(Collectors.toSet());
  }

  private static Party group(int number) {
    return new Party(
        McDataId.of("district" + (number + 1), DOMAIN), "District " + (number + 1), true);
  }

  private static ObjectNode entry(ArrayNode list, Party party) {
    return list.addObject().put("name", party.id().name()).put("displayName", party.name());
  }
}
