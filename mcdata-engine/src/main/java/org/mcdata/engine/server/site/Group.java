package org.mcdata.engine.server.site;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.MulticastAddress;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.admin.Setting;
import org.mcdata.engine.model.field.Status;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.model.field.UnitCriteria;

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
 * @param broadcast whether, with no list of transmitters, only those who may broadcast can send
 * @param parts the groups that have been joined into it
 * @param offNetworkAddress null if it cannot be used with no server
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
    Optional<Duration> retention,
    boolean broadcast,
    Optional<Automation> automation,
    Set<McDataId> parts,
    @Nullable MulticastAddress offNetworkAddress,
    boolean ipConnectivity) {

  /** With every default. */
  public static final Group USUAL =
      read(
          new JsonFields(
              JsonTree.parse("{\"name\": \"usual\", \"members\": []}", "The usual group", false)),
          new Names("example.org"));

  /**
   * It takes whatever any of its parts takes, and is recorded and lossless if any is. Only those
   * named may send, or else whoever may in a part.
   */
  public static Group joined(
      McDataId id, String displayName, List<Group> parts, @Nullable Set<String> only, Site site) {
    Set<String> members =
        parts.stream()
            .flatMap(part -> part.members.stream())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Set<String> senders =
        parts.stream()
            .flatMap(
                part ->
                    part.members.stream()
                        .filter(name -> site.user(name).filter(part::letsTransmit).isPresent()))
            .collect(Collectors.toSet());
    Predicate<Predicate<Group>> any = trait -> parts.stream().anyMatch(trait);
    return new Group(
        id,
        id.name(),
        displayName,
        members,
        requireNonNullElse(only, senders),
        any.test(Group::sds),
        any.test(Group::emergencyAlerts),
        false,
        any.test(Group::lossless),
        parts.stream().mapToInt(Group::priority).max().orElse(0),
        parts.stream().mapToInt(Group::maxSdsBytes).min().orElse(0),
        USUAL.hangTime,
        List.of(),
        any.test(Group::files),
        parts.stream().mapToLong(Group::maxFileBytes).min().orElse(0),
        OptionalLong.empty(),
        USUAL.maxTransmissions,
        any.test(Group::recorded),
        any.test(Group::recordFiles),
        Optional.empty(),
        only != null,
        Optional.empty(),
        parts.stream().map(Group::id).collect(Collectors.toSet()),
        null,
        any.test(Group::ipConnectivity));
  }

  /** An ad hoc group with this one's settings. */
  public Group lentTo(McDataId other, String title, Set<String> users, @Nullable Set<String> only) {
    return new Group(
        other,
        other.name(),
        title,
        users,
        only,
        sds,
        emergencyAlerts,
        false,
        lossless,
        priority,
        maxSdsBytes,
        hangTime,
        statuses,
        files,
        maxFileBytes,
        autoReceiveBytes,
        maxTransmissions,
        recorded,
        recordFiles,
        Optional.empty(),
        only != null,
        Optional.empty(),
        Set.of(),
        null,
        ipConnectivity);
  }

  public boolean isTemporary() {
    return TemporaryGroup.isTemporary(id);
  }

  public Optional<Status> status(int number) {
    int place =
        Collections.binarySearch(
            statuses, new Status(number, "", false), Comparator.comparingInt(Status::id));
    return place < 0 ? Optional.empty() : Optional.of(statuses.get(place));
  }

  public boolean has(User user) {
    return members.contains(user.name());
  }

  public boolean letsTransmit(User member) {
    return transmitters == null
        ? !broadcast || member.may(Permission.BROADCAST)
        : transmitters.contains(member.name());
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
            statuses(
                json.object("statuses", Setting.Form.STATUSES),
                json.label("availableStatuses", "Available")),
            json.flag("files", true),
            json.bytes("maxFileBytes", Long.MAX_VALUE),
            autoReceive < 0 ? OptionalLong.empty() : OptionalLong.of(autoReceive),
            json.integer("maxTransmissions", 1, Integer.MAX_VALUE, Integer.MAX_VALUE),
            json.flag("recorded", true),
            json.flag("recordFiles", true),
            json.timeLimit("retentionSeconds"),
            json.flag("broadcast", false),
            Automation.read(json, "affiliateWhen", "leaveWhen", Set.of(UnitCriteria.Trait.GROUP)),
            Set.of(),
            offNetworkAddress(json),
            json.flag("ipConnectivity", true));
    json.refuseUnknownKeys();
    return group;
  }

  private static @Nullable MulticastAddress offNetworkAddress(JsonFields json) {
    Optional<String> given = json.label("offNetworkAddress");
    try {
      return given.map(MulticastAddress::new).orElse(null);
    } catch (IllegalArgumentException e) {
      throw json.fault(
          "offNetworkAddress", "must be a multicast address such as 239.255.1.1, with no port");
    }
  }

  private static List<Status> statuses(JsonFields labels, String availableLabels) {
    List<String> available = Stream.of(availableLabels.split(",")).map(String::strip).toList();
    List<Status> statuses = new ArrayList<>();
    for (String key : labels.keys()) {
      if (!key.matches("0|[1-9]\\d{0,4}") || Integer.parseInt(key) > Status.MAX_ID) {
        throw labels.fault(key, "is not a status number: use 0 to 65535");
      }
      String label = labels.label(key).orElseThrow(() -> labels.missing(key));
      statuses.add(
          new Status(
              Integer.parseInt(key), label, available.stream().anyMatch(label::equalsIgnoreCase)));
    }
    // The order of keys is not stored, so it must not decide the order on a screen.
    return statuses.stream().sorted(Comparator.comparingInt(Status::id)).toList();
  }
}
