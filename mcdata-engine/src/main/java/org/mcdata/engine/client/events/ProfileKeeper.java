package org.mcdata.engine.client.events;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.wire.api.Event;

/** The latest profile. Any thread may read it. */
public final class ProfileKeeper implements EventReader.Follower {
  private static final String PATH = "/api/v1/profile";

  private final String path;

  private final Scheduler scheduler;
  private final Callbacks callbacks;
  private volatile @Nullable Profile profile;
  private final List<Runnable> followers = new ArrayList<>();
  private final Map<McDataId, TemporaryGroup> temporary = new LinkedHashMap<>();
  private boolean followsTemporary;

  public ProfileKeeper(Scheduler scheduler, Callbacks callbacks, boolean withDirectory) {
    path = withDirectory ? PATH : PATH + "?directory=false";
    this.scheduler = scheduler;
    this.callbacks = callbacks;
  }

  /** For a feature that needs to hear, on the loop, what the program hears. */
  public void follow(Runnable feature) {
    followers.add(feature);
  }

  public Optional<Profile> current() {
    return Optional.ofNullable(profile);
  }

  /** The usual limits, until a profile is known. */
  public Profile.Media media() {
    return current().map(Profile::media).orElse(Profile.Media.USUAL);
  }

  /** For a client that does not follow the events. */
  public CompletableFuture<Profile> fetch(WebClient web, String token) {
    return take(ask(web, token));
  }

  CompletableFuture<WebClient.Answer> ask(WebClient web, String token) {
    return web.get(path, token);
  }

  CompletableFuture<Profile> take(CompletableFuture<WebClient.Answer> asked) {
    return asked
        .thenApply(
            answer -> {
              if (answer.status() != 200) {
                throw LinkFailure.fault(
                    "The server gave no profile (HTTP "
                        + answer.status()
                        + "): try again shortly.");
              }
              return answer.as(Profile.class);
            })
        .thenApplyAsync(
            fetched -> {
              on(new Event.ProfileGiven(fetched), true);
              return fetched;
            },
            scheduler);
  }

  @Override
  public void on(Event event, boolean live) {
    if (event instanceof Event.ProfileGiven given) {
      profile = merged(given.profile());
      if (live) {
        tellProfile();
      }
    } else if (event instanceof Event.TemporaryGroupsChanged changed) {
      takeTemporary(changed, live);
    }
  }

  private void takeTemporary(Event.TemporaryGroupsChanged changed, boolean live) {
    Profile before = requireNonNull(profile, "a snapshot begins with the profile");
    followsTemporary = true;
    temporary.keySet().removeIf(id -> changed.complete() || changed.ended().contains(id));
    changed.groups().forEach(group -> temporary.put(group.id(), group));
    profile = merged(before);
    if (live) {
      if (!before.equals(profile)) {
        tellProfile();
      }
      tellTemporary();
    }
  }

  private Profile merged(Profile configured) {
    return configured.withTemporary(
        temporary.values().stream()
            .map(TemporaryGroup::view)
            .filter(group -> group.members().contains(configured.self().id()))
            .toList());
  }

  private void tellTemporary() {
    List<TemporaryGroup> all = List.copyOf(temporary.values());
    callbacks.tell(listener -> listener.temporaryGroupsChanged(all));
  }

  @Override
  public void caughtUp() {
    tellProfile();
    if (followsTemporary) {
      tellTemporary();
    }
  }

  private void tellProfile() {
    current().ifPresent(known -> callbacks.tell(listener -> listener.profileChanged(known)));
    followers.forEach(Runnable::run);
  }
}
