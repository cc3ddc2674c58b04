package org.mcdata.engine.client.access;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.provider.ProviderGrant;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.wire.api.TokenGrant;

/**
 * The user's access token. It is renewed in the background when half its life has passed, and stays
 * in use for as long as that fails, so that neither a busy server nor a provider's outage
 * interrupts a shift.
 */
public final class Tokens {
  /** Providers end a session that has been idle for as little as half an hour. */
  static final Duration AT_PROVIDER = Duration.ofMinutes(4);

  private static final String PATH = "/idms/token";
  private static final Duration RETRY = Duration.ofSeconds(10);

  private final Account account;
  private final Scheduler scheduler;
  private CompletableFuture<String> renewal = CompletableFuture.completedFuture("");
  private String token = "";
  private Instant renewAt = Instant.MIN;
  private Instant expiry = Instant.MIN;

  /** The server tells of a forced sign-out only once. */
  private @Nullable LinkFailure putOut;

  Tokens(Account account, Scheduler scheduler) {
    this.account = account;
    this.scheduler = scheduler;
  }

  public static CompletableFuture<WebClient.Answer> exchange(
      WebClient web, String providersToken, String clientId) {
    return web.postForm(
        PATH,
        "grant_type",
        TokenGrant.EXCHANGE,
        "subject_token",
        providersToken,
        "subject_token_type",
        "urn:ietf:params:oauth:token-type:jwt",
        "device_id",
        clientId);
  }

  /** Of an exchange. Throws a {@link LinkFailure}. */
  public static TokenGrant grantIn(WebClient.Answer answer) {
    return grantIn(answer, Link.Ground.PROVIDER);
  }

  WebClient web() {
    return new WebClient(account.server(), account.trust());
  }

  /** The server that was asked may never answer. The token itself is good at its successor. */
  void abandonRenewal() {
    renewal = CompletableFuture.completedFuture(token);
  }

  /** Completes on the loop. Empty text if another vendor's server has no such endpoint. */
  CompletableFuture<String> current() {
    if (!scheduler.instant().isBefore(expiry)) {
      return checked();
    } else if (!scheduler.instant().isBefore(renewAt)) {
      renew();
    }
    return CompletableFuture.completedFuture(token);
  }

  /**
   * For a new sign-in, or a token that was refused. The old one will do if the server still takes
   * it.
   */
  CompletableFuture<String> checked() {
    return renew()
        .exceptionallyComposeAsync(
            failure ->
                account.provider() == null || putOut != null || token.isEmpty()
                    ? CompletableFuture.failedFuture(failure)
                    : web()
                        .send("HEAD", "/api/v1/profile?directory=false", token, null)
                        .thenComposeAsync(
                            answer ->
                                answer.status() == 401
                                    ? CompletableFuture.failedFuture(failure)
                                    : CompletableFuture.completedFuture(token),
                            scheduler),
            scheduler);
  }

  private CompletableFuture<String> renew() {
    if (putOut != null) {
      return CompletableFuture.failedFuture(putOut);
    } else if (renewal.isDone()) {
      renewAt = scheduler.instant().plus(RETRY);
      ProviderGrant provider = account.provider();
      renewal =
          (provider == null
                  ? web()
                      .postForm(
                          PATH,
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
                  : provider
                      .token()
                      .thenCompose(given -> exchange(web(), given, account.clientId())))
              .whenCompleteAsync((answer, failure) -> {}, scheduler)
              .thenApply(this::take);
    }
    return renewal;
  }

  private String take(WebClient.Answer answer) {
    if (answer.status() == 404) {
      return token;
    } else if (answer.status() == 403
        && Outcomes.ofHttp(403, answer.body()) instanceof Outcome.Refused refused) {
      putOut =
          LinkFailure.putOut(refused.reason())
              .orElseGet(() -> LinkFailure.rejected(account.ground()));
      throw putOut;
    }
    TokenGrant grant = grantIn(answer, account.ground());
    Duration life = Duration.ofSeconds(grant.expiresInSeconds());
    token = grant.accessToken();
    // Short of the server's reckoning, which began earlier and counts whole seconds.
    expiry =
        scheduler
            .instant()
            .plus(life.minus(Collections.min(List.of(life.dividedBy(3), Duration.ofMinutes(1)))));
    renewAt =
        scheduler
            .instant()
            .plus(
                account.provider() == null
                    ? life.dividedBy(2)
                    : Collections.min(List.of(life.dividedBy(4), AT_PROVIDER)));
    return token;
  }

  private static TokenGrant grantIn(WebClient.Answer answer, Link.Ground refusal) {
    if (answer.status() == 400 || answer.status() == 401) {
      throw LinkFailure.rejected(refusal);
    } else if (answer.status() != 200) {
      throw LinkFailure.fault(
          "The server gave no token (HTTP " + answer.status() + "): try again shortly.");
    }
    return answer.as(TokenGrant.class);
  }
}
