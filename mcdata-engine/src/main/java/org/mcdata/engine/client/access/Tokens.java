package org.mcdata.engine.client.access;

import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.wire.api.TokenGrant;

/** The user's access token, fetched again when half its life has passed. */
final class Tokens {
  private final Account account;
  private final WebClient web;
  private final Scheduler scheduler;
  private String token = "";
  private Instant renewAt = Instant.MIN;

  Tokens(Account account, WebClient web, Scheduler scheduler) {
    this.account = account;
    this.web = web;
    this.scheduler = scheduler;
  }

  /** Completes on the loop. Empty text if another vendor's server has no such endpoint. */
  CompletableFuture<String> current() {
    if (scheduler.instant().isBefore(renewAt)) {
      return CompletableFuture.completedFuture(token);
    }
    return web.postForm(
            "/idms/token",
            "grant_type",
            "password",
            "username",
            account.name(),
            "password",
            account.password(),
            "device_id",
            account.clientId(),
            "scope",
            "3gpp:mc:data_service")
        .thenApplyAsync(this::take, scheduler);
  }

  private String take(WebClient.Answer answer) {
    if (answer.status() == 400 || answer.status() == 401) {
      throw LinkFailure.rejected(Link.Ground.CREDENTIALS);
    }
    if (answer.status() == 403
        && Outcomes.ofHttp(403, answer.body()) instanceof Outcome.Refused refused) {
      throw LinkFailure.putOut(refused.reason())
          .orElseGet(() -> LinkFailure.rejected(Link.Ground.CREDENTIALS));
    }
    if (answer.status() == 200) {
      TokenGrant grant = answer.as(TokenGrant.class);
      token = grant.accessToken();
      renewAt = scheduler.instant().plusSeconds(grant.expiresInSeconds() / 2);
    } else if (answer.status() != 404) {
      throw LinkFailure.fault(
          "The server gave no token (HTTP " + answer.status() + "): try again shortly.");
    }
    return token;
  }
}
