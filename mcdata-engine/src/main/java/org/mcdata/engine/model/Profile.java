package org.mcdata.engine.model;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.field.FieldSettings;
import org.mcdata.engine.model.field.Status;
import org.mcdata.engine.model.field.TemporaryGroup;

/**
 * What the server tells a client about its user, their groups and whom they can address.
 *
 * @param maxAffiliations the limit N2
 * @param maxOneToOneBytes the smallest of the limits on a direct message from this user
 * @param hangTime how long a direct conversation stays open after its last message
 * @param groups for a client that follows the events, the temporary ones that the user is in too
 * @param users everyone in the site, this user included; only this user without the directory
 * @param emergencyTarget the group or user that an alert goes to by default
 * @param automaticEmergency whether an alert is followed by an emergency message
 * @param choices the names of the user's profiles, if they have more than one
 * @param chosen the name of this one
 * @param revision changes with the user's settings, their groups' and the service's
 */
public record Profile(
    Contact self,
    Set<Permission> permissions,
    int maxAffiliations,
    int maxOneToOneBytes,
    Duration hangTime,
    List<GroupView> groups,
    List<Contact> users,
    @Nullable McDataId emergencyTarget,
    boolean automaticEmergency,
    Media media,
    List<String> choices,
    String chosen,
    String revision,
    FieldSettings field) {
  public Profile {
    choices = List.copyOf(choices);
    permissions = Set.copyOf(permissions);
    groups = List.copyOf(groups);
    users = List.copyOf(users);
  }

  /**
   * The limits of the media plane and of files.
   *
   * @param maxSignallingBytes a larger message goes over MSRP
   * @param maxFileBytes the smallest of the limits on a file from this user to another
   * @param extensionWait how long the server waits after a warning
   */
  public record Media(int maxSignallingBytes, long maxFileBytes, Duration extensionWait) {
    /** What is assumed of a server that gives no profile. */
    public static final Media USUAL = new Media(1_000, Long.MAX_VALUE, Duration.ofSeconds(15));
  }

  /** A user as others see them. */
  public record Contact(McDataId id, String name, String displayName, Role role) {}

  /**
   * A group as one of its members sees it.
   *
   * @param implicit whether signing in affiliates this user to it
   * @param maxBytes the smallest of the limits on a message to it
   * @param maxFileBytes the same for a file, or 0 if it takes none from this user
   * @param lossless whether every member's store gets each message, whatever they have chosen
   * @param broadcast whether only some of its members may send
   * @param offNetworkAddress null if it cannot be used with no server
   */
  public record GroupView(
      McDataId id,
      String name,
      String displayName,
      List<McDataId> members,
      boolean implicit,
      boolean mayTransmit,
      int maxBytes,
      Duration hangTime,
      long maxFileBytes,
      boolean lossless,
      List<Status> statuses,
      boolean broadcast,
      @Nullable MulticastAddress offNetworkAddress) {
    public GroupView {
      statuses = List.copyOf(statuses);
      members = List.copyOf(members);
    }

    /**
     * Whether it is a {@link TemporaryGroup}, to which its members are affiliated without asking.
     */
    public boolean isTemporary() {
      return TemporaryGroup.isTemporary(id);
    }
  }

  public Optional<Target> defaultEmergencyTarget() {
    return Optional.ofNullable(emergencyTarget).flatMap(id -> target(id.uri()));
  }

  public Optional<GroupView> group(McDataId id) {
    return groups.stream().filter(group -> group.id().equals(id)).findFirst();
  }

  /** With these in place of its temporary groups. */
  public Profile withTemporary(List<GroupView> temporary) {
    return new Profile(
        self,
        permissions,
        maxAffiliations,
        maxOneToOneBytes,
        hangTime,
        Stream.concat(groups.stream().filter(group -> !group.isTemporary()), temporary.stream())
            .toList(),
        users,
        emergencyTarget,
        automaticEmergency,
        media,
        choices,
        chosen,
        revision,
        field);
  }

  /** The group of this user, the user or the alias that has this name or this MCData ID. */
  public Optional<Target> target(String name) {
    Stream<Target> matchingGroups =
        groups.stream()
            .filter(group -> group.name().equals(name) || group.id().uri().equals(name))
            .map(group -> new Target.ToGroup(group.id()));
    Stream<Target> matchingUsers =
        users.stream()
            .filter(user -> user.name().equals(name) || user.id().uri().equals(name))
            .map(user -> new Target.ToUser(user.id()));
    Stream<Target> matchingAliases =
        field.aliases().stream()
            .filter(alias -> alias.name().equals(name) || alias.id().uri().equals(name))
            .map(alias -> new Target.ToAlias(alias.id()));
    return Stream.of(matchingGroups, matchingUsers, matchingAliases)
        .flatMap(some -> some)
        .findFirst();
  }
}
