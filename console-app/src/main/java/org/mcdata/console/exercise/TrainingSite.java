package org.mcdata.console.exercise;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.server.site.SiteFile;

/** The users and groups of the exercise, as a site file. */
final class TrainingSite {
  static final String DOMAIN = "training.example";
  static final McDataId DISPATCHER = McDataId.of("control", DOMAIN);
  static final String DISPATCHER_NAME = "Control 1";

  static final McDataId COMMANDER = McDataId.of("commander", DOMAIN);
  static final String COMMANDER_NAME = "Incident commander";

  /** The crews' own group, which keeps their first statuses out of the trainee's conversations. */
  static final Target CREW_ROOM = new Target.ToGroup(McDataId.of("crews", DOMAIN));

  /** What the server tells a crew whose alarm is acknowledged. */
  static final String ACKNOWLEDGEMENT = DISPATCHER_NAME + " has seen your call for help.";

  /** Twelve crews download what the trainee sends, all onto this PC's disk. */
  private static final long MAX_FILE_BYTES = 100_000_000;

  private static final int DECISION_SECONDS = 30;

  // Far shorter than a real site's, so that a trainee sees crews move, and fall stale or silent.
  private static final int REPORT_SECONDS = 5;
  private static final int REPORT_METRES = 15;
  private static final int STALE_SECONDS = 20;
  private static final int SILENCE_SECONDS = 480;

  private TrainingSite() {}

  static SiteFile with(String password, int pace) {
    ObjectNode site = JsonNodeFactory.instance.objectNode().put("domain", DOMAIN);
    site.putObject("service")
        .put("acknowledgementText", ACKNOWLEDGEMENT)
        .put("maxFileBytes", MAX_FILE_BYTES)
        .put("extensionDecisionSeconds", DECISION_SECONDS)
        .put("locationSeconds", REPORT_SECONDS)
        .put("emergencyLocationSeconds", REPORT_SECONDS)
        .put("locationMetres", REPORT_METRES)
        .put("staleSeconds", STALE_SECONDS)
        .put("silenceSeconds", SILENCE_SECONDS);
    ArrayNode users = site.putArray("users");
    entry(users, DISPATCHER, DISPATCHER_NAME)
        .put("role", "administrator")
        .put("password", password);
    for (Unit unit : Unit.values()) {
      ObjectNode user =
          entry(users, unit.id(), unit.callSign()).put("role", "field").put("password", password);
      if (unit.mayCommand()) {
        user.putObject("permissions").put("takeOverAlias", true).put("seeLocation", true);
      }
      if (unit == GasLog.CREW) {
        user.put("maxOneToOneSeconds", Math.max(1, GasLog.ALLOWED_SECONDS / pace));
      }
    }
    ArrayNode groups = site.putArray("groups");
    for (Group group : Group.values()) {
      name(
          group(groups, group.target(), group.displayName()).add(DISPATCHER.name()),
          group.members()::contains);
    }
    name(group(groups, CREW_ROOM, "Crews"), unit -> true);
    ArrayNode aliases = site.putArray("aliases");
    name(entry(aliases, COMMANDER, COMMANDER_NAME).putArray("users"), Unit::mayCommand);
    entry(aliases, McDataId.of("duty", DOMAIN), "Duty dispatcher")
        .putArray("users")
        .add(DISPATCHER.name());
    return SiteFile.parse(site.toString(), "the training site");
  }

  /** Gives its list of members. */
  private static ArrayNode group(ArrayNode groups, Target group, String displayName) {
    ObjectNode entry = entry(groups, group.id(), displayName);
    ObjectNode statuses = entry.putObject("statuses");
    Stream.of(Duty.values())
        .forEach(duty -> statuses.put(String.valueOf(duty.number()), duty.label()));
    return entry.putArray("members");
  }

  private static void name(ArrayNode list, Predicate<Unit> which) {
    Stream.of(Unit.values()).filter(which).forEach(unit -> list.add(unit.id().name()));
  }

  private static ObjectNode entry(ArrayNode list, McDataId id, String displayName) {
    return list.addObject().put("name", id.name()).put("displayName", displayName);
  }
}
