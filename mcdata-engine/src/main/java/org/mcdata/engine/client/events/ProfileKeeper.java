package org.mcdata.engine.client.events;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.wire.api.Event;

/** The latest profile. Any thread may read it. */
public final class ProfileKeeper implements EventReader.Follower {
  static final String PATH = "/api/v1/profile";

  private final Scheduler scheduler;
  private final Callbacks callbacks;
  private volatile @Nullable Profile profile;
  private Runnable follower = () -> {};

  public ProfileKeeper(Scheduler scheduler, Callbacks callbacks) {
    this.scheduler = scheduler;
    this.callbacks = callbacks;
  }

  /** For a feature that needs to hear, on the loop, what the program hears. */
  public void follow(Runnable feature) {
    follower = feature;
  }

  public Optional<Profile> current() {
    return Optional.ofNullable(profile);
  }

  /** For a client that does not follow the events. */
  public CompletableFuture<Profile> fetch(WebClient web, String token) {
    return take(web.get(PATH, token));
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
      profile = given.profile();
      if (live) {
        caughtUp();
      }
    }
  }

  @Override
  public void caughtUp() {
    current().ifPresent(known -> callbacks.tell(listener -> listener.profileChanged(known)));
    follower.run();
  }
}
