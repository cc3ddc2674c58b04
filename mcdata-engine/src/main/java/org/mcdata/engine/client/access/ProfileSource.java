package org.mcdata.engine.client.access;

import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.net.http.WebClient;

/** Gets the user's profile at the start of a sign-in. */
public interface ProfileSource {
  /** Called on the loop, and completes there. */
  CompletableFuture<Profile> fetch(WebClient web, String token);
}
