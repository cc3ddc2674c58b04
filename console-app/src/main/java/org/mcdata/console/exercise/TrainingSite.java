package org.mcdata.console.exercise;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.server.site.SiteFile;

/** The users and groups of the exercise, as a site file. */
final class TrainingSite {
  static final String DOMAIN = "training.example";
  static final McDataId DISPATCHER = McDataId.of("control", DOMAIN);
  static final String DISPATCHER_NAME = "Control 1";

  /** What the server tells a crew whose alarm is acknowledged. */
  static final String ACKNOWLEDGEMENT = DISPATCHER_NAME + " has seen your call for help.";

  /** Twelve crews download what the trainee sends, all onto this PC's disk. */
  private static final long MAX_FILE_BYTES = 100_000_000;

  private static final int DECISION_SECONDS = 30;

  private TrainingSite() {}

  static SiteFile with(String password, int pace) {
    ObjectNode site = JsonNodeFactory.instance.objectNode().put("domain", DOMAIN);
    site.putObject("service")
        .put("acknowledgementText", ACKNOWLEDGEMENT)
        .put("maxFileBytes", MAX_FILE_BYTES)
        .put("extensionDecisionSeconds", DECISION_SECONDS);
    ArrayNode users = site.putArray("users");
    entry(users, DISPATCHER, DISPATCHER_NAME)
        .put("role", "administrator")
        .put("password", password);
    for (Unit unit : Unit.values()) {
      ObjectNode user =
          entry(users, unit.id(), unit.callSign()).put("role", "field").put("password", password);
      if (unit == GasLog.CREW) {
        user.put("maxOneToOneSeconds", Math.max(1, GasLog.ALLOWED_SECONDS / pace));
      }
    }
    ArrayNode groups = site.putArray("groups");
    for (Group group : Group.values()) {
      ArrayNode members =
          entry(groups, group.target().id(), group.displayName()).putArray("members");
      members.add(DISPATCHER.name());
      group.members().stream().sorted().forEach(unit -> members.add(unit.id().name()));
    }
    return SiteFile.parse(site.toString(), "the training site");
  }

  private static ObjectNode entry(ArrayNode list, McDataId id, String displayName) {
    return list.addObject().put("name", id.name()).put("displayName", displayName);
  }
}
