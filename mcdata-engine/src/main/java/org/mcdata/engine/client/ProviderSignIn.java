package org.mcdata.engine.client;

import java.net.URI;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.mcdata.engine.client.access.Servers;
import org.mcdata.engine.client.access.Tokens;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.provider.CodeFlow;
import org.mcdata.engine.client.provider.ProviderGrant;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.net.tls.Trust;
import org.mcdata.engine.wire.api.Discovery;

/**
 * A user's sign-in through the organisation's OpenID Connect provider. Give it to {@link
 * ClientSettings#withProvider}. It is held in memory only, and renews itself.
 */
public final class ProviderSignIn {
  private final String user;
  private final ProviderGrant grant;

  private ProviderSignIn(String user, ProviderGrant grant) {
    this.user = user;
    this.grant = grant;
  }

  /** Only the settings' address and trust are used, so their name and password may be empty. */
  public static CompletableFuture<Boolean> offeredBy(ClientSettings server) {
    Servers servers = server.servers();
    return explained(providerOf(servers, server.trust()).thenApply(Optional::isPresent), servers);
  }

  /**
   * Completes when the user has signed in, or fails with a {@link Problem} after ten minutes at the
   * latest. Cancel it to give up.
   *
   * @param browser opens that address in a browser on this machine
   */
  public static CompletableFuture<ProviderSignIn> start(
      ClientSettings server, Consumer<URI> browser) {
    CompletableFuture<Boolean> over = new CompletableFuture<>();
    Servers servers = server.servers();
    CompletableFuture<ProviderSignIn> signIn =
        explained(
            providerOf(servers, server.trust())
                .thenCompose(
                    provider ->
                        CodeFlow.run(
                            provider.orElseThrow(
                                () ->
                                    LinkFailure.fault(
                                        "This server has no provider: sign in with a password.")),
                            browser,
                            over))
                .thenCompose(
                    grant ->
                        grant
                            .token()
                            .thenCompose(
                                token ->
                                    Tokens.exchange(
                                        new WebClient(servers.current(), server.trust()),
                                        token,
                                        ""))
                            .thenApply(Tokens::grantIn)
                            .thenApply(
                                own -> new ProviderSignIn(String.valueOf(own.username()), grant))),
            servers);
    signIn.whenComplete((done, failure) -> over.complete(true));
    return signIn;
  }

  /** Their name in the site. */
  public String user() {
    return user;
  }

  ProviderGrant grant() {
    return grant;
  }

  private static CompletableFuture<Optional<Discovery.Provider>> providerOf(
      Servers servers, Trust trust) {
    return servers
        .find()
        .thenCompose(leader -> new WebClient(leader, trust).get("/api/v1/discovery", null))
        .thenApply(
            answer ->
                Optional.of(answer)
                    .filter(any -> answer.status() == 200)
                    .map(found -> found.as(Discovery.class).provider()));
  }

  private static <T> CompletableFuture<T> explained(CompletableFuture<T> work, Servers servers) {
    return work.exceptionallyCompose(
        failure -> CompletableFuture.failedFuture(LinkFailure.of(failure, servers.current())));
  }
}
