package org.mcdata.engine.server.site;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.model.store.Party;

/** Everything that an administrator has configured, checked as a whole. Immutable. */
public final class Site {
  private final String domain;
  private final Names names;
  private final ServiceConfig service;
  private final Map<String, User> users;
  private final Map<String, Group> groups;
  private final Map<McDataId, Alias> aliases;
  private final Map<McDataId, User> usersById;
  private final Map<McDataId, Group> groupsById;
  private final Map<String, List<Group>> groupsByMember;
  private final Map<String, UserProfiles> profiles;
  private final Map<String, User> usersAtProvider;
  private final List<User> enabled;
  private final List<Profile.Contact> contacts;
  private final Revisions revisions;
  private final Temporary temporary;

  private Site(Site configured, Temporary temporary) {
    this.temporary = temporary;
    domain = configured.domain;
    names = configured.names;
    service = configured.service;
    users = configured.users;
    groups = configured.groups;
    aliases = configured.aliases;
    usersById = configured.usersById;
    groupsById = configured.groupsById;
    groupsByMember = configured.groupsByMember;
    profiles = configured.profiles;
    usersAtProvider = configured.usersAtProvider;
    enabled = configured.enabled;
    contacts = configured.contacts;
    revisions = configured.revisions;
  }

  private Site(String domain, Collection<Entry> entries) {
    temporary = Temporary.NONE;
    users = new LinkedHashMap<>();
    groups = new LinkedHashMap<>();
    aliases = new LinkedHashMap<>();
    usersById = new HashMap<>();
    groupsById = new HashMap<>();
    groupsByMember = new HashMap<>();
    profiles = new HashMap<>();
    usersAtProvider = new HashMap<>();
    Map<String, JsonTree> documents = new HashMap<>();
    this.domain = domain;
    names = new Names(domain);
    JsonTree serviceJson = JsonTree.parse("{}", "The default service", false);
    for (Entry entry : entries) {
      JsonFields json = new JsonFields(entry.json());
      switch (entry.kind()) {
        case DOMAIN -> {}
        case SERVICE -> serviceJson = entry.json();
        case USER -> add(UserProfiles.read(json, names));
        case GROUP -> groups.put(entry.name(), Group.read(json, names));
        case ALIAS -> add(Alias.read(json, names));
      }
      if (entry.kind() != EntryKind.DOMAIN && entry.kind() != EntryKind.SERVICE) {
        documents.put(entry.name(), entry.json());
      }
    }
    service = ServiceConfig.read(new JsonFields(serviceJson), names);
    enabled = users.values().stream().filter(User::enabled).toList();
    contacts = List.copyOf(enabled.stream().map(User::contact).toList());
    revisions = new Revisions(this, serviceJson, documents);
    for (Group group : groups.values()) {
      groupsById.put(group.id(), group);
      group
          .members()
          .forEach(
              member ->
                  groupsByMember.computeIfAbsent(member, key -> new ArrayList<>()).add(group));
    }
  }

  private void add(UserProfiles variants) {
    User user = variants.inForce();
    profiles.put(user.name(), variants);
    users.put(user.name(), user);
    usersById.put(user.id(), user);
    Optional.ofNullable(user.openIdName()).ifPresent(name -> usersAtProvider.put(name, user));
  }

  private void add(Alias alias) {
    aliases.put(alias.id(), alias);
  }

  static Site of(String domain, Collection<Entry> entries) {
    Site site = withoutCheckingReferences(domain, entries);
    site.names.checkReferences(site.users.keySet(), site.groups.keySet());
    return site;
  }

  static Site withoutCheckingReferences(String domain, Collection<Entry> entries) {
    return new Site(domain, entries);
  }

  /** The same configuration with these groups beside its own. */
  public Site with(Temporary others) {
    return new Site(this, others);
  }

  public Temporary temporary() {
    return temporary;
  }

  /** Whether the other has the same configuration, whatever its temporary groups. */
  public boolean isConfiguredAs(Site other) {
    return revisions.equals(other.revisions);
  }

  public String domain() {
    return domain;
  }

  /** The server's public service identity, to which clients address their requests. */
  public McDataId serviceIdentity() {
    return McDataId.of(Names.SERVICE, domain);
  }

  public ServiceConfig service() {
    return service;
  }

  /** A disabled user is unknown to every rule. */
  public Optional<User> user(String name) {
    return Optional.ofNullable(users.get(name)).filter(User::enabled);
  }

  public Optional<User> user(McDataId id) {
    return Optional.ofNullable(usersById.get(id)).filter(User::enabled);
  }

  public List<User> users() {
    return enabled;
  }

  /** Disabled users too. */
  public Collection<User> everyone() {
    return Collections.unmodifiableCollection(users.values());
  }

  public Optional<User> userAtProvider(String openIdName) {
    return Optional.ofNullable(usersAtProvider.get(openIdName)).filter(User::enabled);
  }

  public UserProfiles profilesOf(User user) {
    return requireNonNull(profiles.get(user.name()), "a user of another site");
  }

  public Revisions revisions() {
    return revisions;
  }

  List<Profile.Contact> contacts() {
    return contacts;
  }

  /** The identities of those of the named users who are enabled. */
  public List<McDataId> idsOf(Collection<String> userNames) {
    return userNames.stream().flatMap(name -> user(name).stream()).map(User::id).toList();
  }

  /** A temporary one too. Every other way to groups gives only the configured ones. */
  public Optional<Group> group(McDataId id) {
    return Optional.ofNullable(groupsById.get(id))
        .or(() -> Optional.ofNullable(temporary.groups().get(id)));
  }

  public List<Group> withTemporaryGroupsOf(User member) {
    return Stream.concat(
            groupsOf(member).stream(),
            temporary.groups().values().stream().filter(group -> group.has(member)))
        .toList();
  }

  /** The group that takes this one's messages for the time being. A broadcast takes none. */
  public Optional<Group> joinedInto(McDataId id) {
    return temporary.groups().values().stream()
        .filter(group -> !group.broadcast() && group.parts().contains(id))
        .findFirst();
  }

  public boolean isRecorded(McDataId group) {
    return group(group).map(Group::recorded).orElseGet(() -> temporary.traces().containsKey(group));
  }

  /**
   * The temporary groups, ended ones too, whose record this user may read if they may read any. The
   * newest is first.
   */
  public List<McDataId> tracesFor(User reader) {
    return temporary.traces().values().stream()
        .filter(
            trace ->
                reader.may(Permission.READ_JOURNAL)
                    || trace.witnesses().contains(reader.id())
                    || sharesGroup(reader, trace.initiator()))
        .sorted(Comparator.comparing(Temporary.Trace::since).reversed())
        .map(Temporary.Trace::id)
        .toList();
  }

  public Optional<Group> group(String name) {
    return Optional.ofNullable(groups.get(name));
  }

  /** Those, and the user's own groups. */
  public Set<McDataId> recordScopeOf(User reader) {
    return Stream.concat(groupsOf(reader).stream().map(Group::id), tracesFor(reader).stream())
        .collect(Collectors.toSet());
  }

  public Collection<Group> groups() {
    return Collections.unmodifiableCollection(groups.values());
  }

  public Party party(McDataId groupOrUser) {
    return new Party(
        groupOrUser,
        displayNameOf(groupOrUser),
        groupsById.containsKey(groupOrUser) || TemporaryGroup.isTemporary(groupOrUser));
  }

  public String displayNameOf(McDataId groupOrUser) {
    return group(groupOrUser)
        .map(Group::displayName)
        .or(() -> Optional.ofNullable(usersById.get(groupOrUser)).map(User::displayName))
        .or(() -> alias(groupOrUser).map(Alias::displayName))
        .or(
            () ->
                Optional.ofNullable(temporary.traces().get(groupOrUser)).map(Temporary.Trace::name))
        .orElse(groupOrUser.name());
  }

  /** The smallest of the limits on a file from this user, to a group or else to one user. */
  public long maxFileBytes(User sender, Optional<Group> group) {
    return Math.min(
        service.files().maxBytes(),
        Math.min(
            sender.maxBytes(group.isPresent()),
            group.map(Group::maxFileBytes).orElse(Long.MAX_VALUE)));
  }

  /** The other may be disabled: what they were told is still looked into. */
  public boolean sharesGroup(User one, McDataId other) {
    return Optional.ofNullable(usersById.get(other))
        .filter(member -> groupsOf(one).stream().anyMatch(group -> group.has(member)))
        .isPresent();
  }

  public List<Group> groupsOf(User member) {
    return Collections.unmodifiableList(groupsByMember.getOrDefault(member.name(), List.of()));
  }

  /**
   * A group that the user is not in, or a disabled user, could not take the alert and is passed
   * over.
   */
  public Optional<McDataId> emergencyTargetOf(User user) {
    return Optional.ofNullable(user.emergencyTarget())
        .flatMap(
            name ->
                Optional.ofNullable(groups.get(name))
                    .filter(group -> group.has(user))
                    .map(Group::id)
                    .or(() -> user(name).map(User::id)));
  }

  public List<Alias> aliases() {
    return List.copyOf(aliases.values());
  }

  public Optional<Alias> alias(McDataId id) {
    return Optional.ofNullable(aliases.get(id));
  }
}
