package org.mcdata.console.command.client;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.Status;
import org.mcdata.engine.model.store.Party;

/** Finds whom a name means: from the profile, or from the name alone where a server has none. */
public final class Directory implements ClientListener {
  private final CompletableFuture<Void> signedIn = new CompletableFuture<>();
  private volatile @Nullable Profile profile;
  private volatile Link link = new Link.Connecting();
  private volatile String domain = "";
  private volatile Set<McDataId> aliases = Set.of();

  @Override
  public void aliasesChanged(Set<McDataId> held) {
    aliases = held;
  }

  @Override
  public void profileChanged(Profile changed) {
    profile = changed;
  }

  @Override
  public void linkChanged(Link changed) {
    link = changed;
    if (changed instanceof Link.Up up) {
      domain = up.user().domain();
      signedIn.complete(null);
    } else if (changed instanceof Link.Untrusted untrusted) {
      signedIn.completeExceptionally(new Problem(untrusted.detail()));
    } else if (changed instanceof Link.Down down && down.cause() == Link.Cause.TLS_MISMATCH) {
      signedIn.completeExceptionally(new Problem(down.detail()));
    } else if (changed instanceof Link.Rejected rejected) {
      signedIn.completeExceptionally(new Problem(rejected.detail()));
    }
  }

  /**
   * Completes at the first sign-in, however many attempts that takes, unless trying again is of no
   * use.
   */
  public CompletableFuture<Void> signedIn() {
    return signedIn;
  }

  /** Where the user's alerts go by default, if the profile says. */
  public Optional<Target> emergencyTarget() {
    return Optional.ofNullable(profile).flatMap(Profile::defaultEmergencyTarget);
  }

  public List<Profile.GroupView> groups() {
    return Optional.ofNullable(profile).map(Profile::groups).orElse(List.of());
  }

  /** The users and groups of the profile. */
  public List<Party> parties() {
    return Stream.ofNullable(profile)
        .flatMap(
            known ->
                Stream.concat(
                    known.groups().stream()
                        .map(group -> new Party(group.id(), group.displayName(), true)),
                    known.users().stream()
                        .map(user -> new Party(user.id(), user.displayName(), false))))
        .toList();
  }

  public Party self() {
    Profile known = profile;
    if (known == null) {
      throw new Problem(
          "This server gives no profile of the user, so its archive cannot be read from here.");
    }
    return new Party(known.self().id(), known.self().displayName(), false);
  }

  /** Why the link is not up, if that is known. */
  public Optional<String> trouble() {
    Link now = link;
    if (now instanceof Link.Untrusted untrusted) {
      return Optional.of(untrusted.detail());
    }
    return now instanceof Link.Down down ? Optional.of(down.detail()) : Optional.empty();
  }

  public Link link() {
    return link;
  }

  /** A user, a group or an alias. With no profile, it is taken for a user. */
  public Target target(String name) {
    Profile known = profile;
    if (known == null) {
      return new Target.ToUser(idOf(name));
    }
    return known
        .target(name)
        .or(() -> alike(name, party -> true))
        .orElseThrow(
            () ->
                new Problem(
                    "There is no user or alias '"
                        + name
                        + "', and no such group that "
                        + known.self().name()
                        + " is a member of: "
                        + groupsOf(known)));
  }

  public Target.ToGroup group(String name) {
    Profile known = profile;
    if (known == null) {
      return new Target.ToGroup(idOf(name));
    }
    if (known.target(name).or(() -> alike(name, Party::group)).orElse(null)
        instanceof Target.ToGroup group) {
      return group;
    }
    throw new Problem(
        known.self().name() + " is not a member of a group '" + name + "': " + groupsOf(known));
  }

  public McDataId alias(String name) {
    Profile known = profile;
    if (known == null) {
      return idOf(name);
    } else if (known.target(name).orElse(null) instanceof Target.ToAlias alias) {
      return alias.id();
    }
    throw new Problem("There is no alias '" + name + "': check the name.");
  }

  public boolean holds(McDataId alias) {
    return aliases.contains(alias);
  }

  /** By its label or its number. With no profile, any number will do. */
  public Payload status(Target to, String typed) {
    if (!(to instanceof Target.ToGroup)) {
      throw new Problem("A status goes to a group, and " + to.id().name() + " is not one.");
    }
    Profile known = profile;
    int number = typed.matches("[0-9]{1,5}") ? Integer.parseInt(typed) : -1;
    if (known == null && number >= 0 && number <= Status.MAX_ID) {
      return Payload.EnhancedStatus.of(number);
    } else if (known == null) {
      throw new Problem(
          "This server does not tell its statuses: give a number from 0 to " + Status.MAX_ID + ".");
    }
    List<Status> statuses = known.group(to.id()).map(Profile.GroupView::statuses).orElse(List.of());
    return Stream.concat(
            statuses.stream().filter(status -> status.label().equalsIgnoreCase(typed.strip())),
            statuses.stream().filter(status -> status.id() == number))
        .findFirst()
        .map(status -> Payload.EnhancedStatus.of(status.id()))
        .orElseThrow(
            () ->
                new Problem(
                    to.id().name()
                        + " has no status '"
                        + typed
                        + "': "
                        + (statuses.isEmpty()
                            ? "ask the administrator to give it some."
                            : "choose from "
                                + some(statuses.stream().map(Status::label).toList())
                                + ".")));
  }

  /** The most octets that a message to this target may hold, where the profile says. */
  public OptionalInt maxBytes(Target target) {
    Profile known = profile;
    return known == null
        ? OptionalInt.empty()
        : OptionalInt.of(
            known
                .group(target.id())
                .map(Profile.GroupView::maxBytes)
                .orElse(known.maxOneToOneBytes()));
  }

  /** The same for a file. Empty too for a group that takes none, where the server says why. */
  public OptionalLong maxFileBytes(Target target) {
    return Stream.ofNullable(profile)
        .mapToLong(
            known ->
                known
                    .group(target.id())
                    .map(Profile.GroupView::maxFileBytes)
                    .orElse(known.media().maxFileBytes()))
        .filter(limit -> limit > 0)
        .findFirst();
  }

  /** People type what the screen and the roster show them. */
  private Optional<Target> alike(String name, Predicate<Party> fits) {
    return new Parties(parties()).find(name, fits).map(Party::target);
  }

  private McDataId idOf(String name) {
    try {
      return name.contains("@")
          ? new McDataId(name.matches("(?i)sips?:.*") ? name : "sip:" + name)
          : McDataId.of(name, domain);
    } catch (IllegalArgumentException e) {
      throw new Problem("'" + name + "' is not a name: give NAME or sip:NAME@DOMAIN.", e);
    }
  }

  private static String groupsOf(Profile profile) {
    List<String> names = profile.groups().stream().map(Profile.GroupView::name).toList();
    return names.isEmpty()
        ? "check the name."
        : "check the name (their groups are " + some(names) + ").";
  }

  private static String some(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(names.size(), 10)))
        + (names.size() > 10 ? " and more" : "");
  }
}
