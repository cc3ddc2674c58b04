package org.mcdata.engine.server.site;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.admin.Setting;

/**
 * A group's configuration (annex A.4). Users are referred to by name.
 *
 * @param transmitters the only members who may send; null for all of them
 * @param preconfiguredOnly the group only lends its settings, and takes no messages
 * @param autoReceiveBytes overrides the service's limit
 * @param maxTransmissions the limit Nc5 on its simultaneous media-plane communications
 * @param recorded whether the control room's record holds its messages, alarms and releases
 * @param recordFiles whether the record keeps its files' contents too
 * @param retention overrides the service's
 */
public record Group(
    McDataId id,
    String name,
    String displayName,
    Set<String> members,
    @Nullable Set<String> transmitters,
    boolean sds,
    boolean emergencyAlerts,
    boolean preconfiguredOnly,
    boolean lossless,
    int priority,
    int maxSdsBytes,
    Duration hangTime,
    List<Status> statuses,
    boolean files,
    long maxFileBytes,
    OptionalLong autoReceiveBytes,
    int maxTransmissions,
    boolean recorded,
    boolean recordFiles,
    Optional<Duration> retention) {

  /** An enhanced status that members can choose (TS 23.282 7.9.2). */
  public record Status(int id, String label) {}

  public boolean has(User user) {
    return members.contains(user.name());
  }

  public boolean letsTransmit(User member) {
    return transmitters == null || transmitters.contains(member.name());
  }

  static Group read(JsonFields json, Names names) {
    String name = names.declare(json);
    long autoReceive = json.bytes("autoReceiveBytes", -1);
    Group group =
        new Group(
            names.identify(json, name),
            name,
            json.label("displayName").orElse(name),
            names.users(json, "members").orElseThrow(() -> json.missing("members")),
            names.users(json, "transmitters").orElse(null),
            json.flag("sds", true),
            json.flag("emergencyAlerts", true),
            json.flag("preconfiguredOnly", false),
            json.flag("lossless", false),
            json.priority(),
            json.limit("maxSdsBytes"),
            json.hangTime(),
            statuses(json.object("statuses", Setting.Form.STATUSES)),
            json.flag("files", true),
            json.bytes("maxFileBytes", Long.MAX_VALUE),
            autoReceive < 0 ? OptionalLong.empty() : OptionalLong.of(autoReceive),
            json.integer("maxTransmissions", 1, Integer.MAX_VALUE, Integer.MAX_VALUE),
            json.flag("recorded", true),
            json.flag("recordFiles", true),
            json.timeLimit("retentionSeconds"));
    json.refuseUnknownKeys();
    return group;
  }

  private static List<Status> statuses(JsonFields labels) {
    List<Status> statuses = new ArrayList<>();
    for (String key : labels.keys()) {
      if (!key.matches("0|[1-9]\\d{0,4}") || Integer.parseInt(key) > 0xFFFF) {
        throw labels.fault(key, "is not a status number: use 0 to 65535");
      }
      statuses.add(
          new Status(
              Integer.parseInt(key), labels.label(key).orElseThrow(() -> labels.missing(key))));
    }
    // The order of keys is not stored, so it must not decide the order on a screen.
    return statuses.stream().sorted(Comparator.comparingInt(Status::id)).toList();
  }
}
