package org.mcdata.engine.client.provider;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.Prompt;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.net.http.HttpCall;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.net.http.HttpServer;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.stream.Source;
import org.mcdata.engine.wire.api.Discovery;

/**
 * The authorisation code flow with PKCE, for a program that has the user's browser beside it (RFC
 * 8252).
 */
public final class CodeFlow {
  private static final String PATH = "/signed-in";
  private static final long PATIENCE_MINUTES = 10;

  private final OIDCProviderMetadata provider;
  private final ClientID client;
  private final State state = new State();
  private final Nonce nonce = new Nonce();
  private final CodeVerifier verifier = new CodeVerifier();
  private final CompletableFuture<AuthorizationCode> code = new CompletableFuture<>();

  private CodeFlow(OIDCProviderMetadata provider, ClientID client) {
    this.provider = provider;
    this.client = client;
  }

  /** It stops listening for the browser when {@code over} completes. */
  public static CompletableFuture<ProviderGrant> run(
      Discovery.Provider named, Consumer<URI> browser, CompletableFuture<?> over) {
    return CompletableFuture.supplyAsync(
            () -> new CodeFlow(lookUp(named.issuer()), new ClientID(named.clientId())),
            ProviderGrant.THREADS)
        .thenCompose(flow -> flow.run(browser, over));
  }

  private static OIDCProviderMetadata lookUp(String issuer) {
    try {
      if (Discovery.Provider.isSafe(issuer)) {
        OIDCProviderMetadata found =
            OIDCProviderMetadata.resolve(
                new Issuer(issuer), ProviderGrant.TIMEOUT_MILLIS, ProviderGrant.TIMEOUT_MILLIS);
        if (Stream.of(found.getAuthorizationEndpointURI(), found.getTokenEndpointURI())
            .map(String::valueOf)
            .allMatch(Discovery.Provider::isSafe)) {
          return found;
        }
      }
      throw LinkFailure.fault(
          "The provider " + issuer + " does not use https throughout: ask its administrator.");
    } catch (IOException | GeneralException e) {
      throw LinkFailure.lost(
          "The provider "
              + issuer
              + " cannot be used ("
              + e.getMessage()
              + "): check its address in the site, and the network.");
    }
  }

  private CompletableFuture<ProviderGrant> run(Consumer<URI> browser, CompletableFuture<?> over) {
    HttpServer listener = new HttpServer(call -> HttpRefusal.guarding(call, () -> returned(call)));
    InetAddress loopback = InetAddress.getLoopbackAddress();
    URI redirect =
        URI.create(
            "http://"
                + (loopback instanceof Inet4Address ? "127.0.0.1:" : "[::1]:")
                + listener.listen(new InetSocketAddress(loopback, 0))
                + PATH);
    over.whenCompleteAsync(
        (done, failure) -> {
          code.cancel(false);
          listener.close();
        },
        ProviderGrant.THREADS);
    if (!over.isDone()) {
      browser.accept(request(redirect));
    }
    return code.orTimeout(PATIENCE_MINUTES, TimeUnit.MINUTES)
        .exceptionally(
            failure -> {
              throw failure instanceof LinkFailure known
                  ? known
                  : LinkFailure.fault("Nobody signed in in the browser: try again.");
            })
        .thenApplyAsync(
            given ->
                ProviderGrant.redeem(
                    provider.getTokenEndpointURI(),
                    client,
                    new AuthorizationCodeGrant(given, redirect, verifier),
                    nonce),
            ProviderGrant.THREADS);
  }

  private URI request(URI redirect) {
    Scope offered = requireNonNullElse(provider.getScopes(), new Scope("profile", "email"));
    Scope scope = new Scope("openid");
    Stream.of("profile", "email", "offline_access", "3gpp:mc:data_service")
        .filter(offered::contains)
        .forEach(scope::add);
    // A control room's PC is shared, so the browser's memory of the last shift must not decide.
    return new AuthenticationRequest.Builder(ResponseType.CODE, scope, client, redirect)
        .endpointURI(provider.getAuthorizationEndpointURI())
        .state(state)
        .nonce(nonce)
        .codeChallenge(verifier, CodeChallengeMethod.S256)
        .prompt(new Prompt(Prompt.Type.LOGIN))
        .build()
        .toURI();
  }

  private void returned(HttpCall call) {
    if (!call.path().equals(PATH)
        || !call.query("state").equals(Optional.of(state.getValue()))
        || call.query("iss")
            .filter(issuer -> !issuer.equals(provider.getIssuer().getValue()))
            .isPresent()) {
      throw HttpRefusal.badRequest("this is not the sign-in that is being waited for");
    }
    Optional<String> given = call.query("code").filter(text -> !text.isBlank());
    String error = call.query("error").orElse("no code").replaceAll("[^\\w ]", "");
    Bytes page =
        Bytes.utf8(
            (given.isPresent() ? "Done." : "The sign-in did not succeed.")
                + " Close this page, and go back to the console.\n");
    call.transfer(ProviderGrant.THREADS)
        .send(
            200,
            Headers.NONE
                .plus("Content-Type", "text/plain; charset=utf-8")
                .plus("Cache-Control", "no-store"),
            Source.of(page),
            0,
            page.size())
        .whenComplete(
            (sent, failure) ->
                given.ifPresentOrElse(
                    value -> code.complete(new AuthorizationCode(value)),
                    () ->
                        code.completeExceptionally(
                            LinkFailure.fault(
                                "The provider did not sign you in ("
                                    + error
                                    + "): try again, or ask its administrator."))));
  }
}
