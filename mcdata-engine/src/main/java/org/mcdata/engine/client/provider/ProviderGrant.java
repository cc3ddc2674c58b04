package org.mcdata.engine.client.provider;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jwt.JWTParser;
import com.nimbusds.oauth2.sdk.AuthorizationGrant;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.token.RefreshToken;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.net.stream.Disk;

/** What the provider has granted, renewed by its refresh token. Any thread may use it. */
public final class ProviderGrant {
  static final int TIMEOUT_MILLIS = 5_000;
  static final Executor THREADS = Disk.beside(Runnable::run).threads();

  /** A token that was fetched this recently is good without asking again. */
  private static final Duration NEW = Duration.ofSeconds(10);

  private final URI endpoint;
  private final ClientID client;
  private @Nullable RefreshToken refresh;
  private String token = "";
  private Instant fetchedAt = Instant.EPOCH;

  private ProviderGrant(URI endpoint, ClientID client) {
    this.endpoint = endpoint;
    this.client = client;
  }

  /** It blocks. The token's signature is for the server to check, which is what it is shown to. */
  static ProviderGrant redeem(URI endpoint, ClientID client, AuthorizationGrant code, Nonce nonce) {
    ProviderGrant grant = new ProviderGrant(endpoint, client);
    try {
      if (!nonce
          .getValue()
          .equals(JWTParser.parse(grant.ask(code)).getJWTClaimsSet().getClaim("nonce"))) {
        throw LinkFailure.fault("The provider answered another sign-in than this one: try again.");
      }
      return grant;
    } catch (java.text.ParseException e) {
      throw LinkFailure.fault(
          "The provider gave no ID token: check that its client is one for OpenID Connect.");
    }
  }

  /** A token that names the user. It fails with a {@link LinkFailure}. */
  public CompletableFuture<String> token() {
    return CompletableFuture.supplyAsync(this::current, THREADS);
  }

  private synchronized String current() {
    if (Instant.now().isBefore(fetchedAt.plus(NEW))) {
      return token;
    } else if (refresh == null) {
      throw LinkFailure.rejected(Link.Ground.PROVIDER);
    }
    return ask(new RefreshTokenGrant(refresh));
  }

  private synchronized String ask(AuthorizationGrant grant) {
    HTTPRequest request = new TokenRequest.Builder(endpoint, client, grant).build().toHTTPRequest();
    request.setConnectTimeout(TIMEOUT_MILLIS);
    request.setReadTimeout(TIMEOUT_MILLIS);
    request.setFollowRedirects(false);
    try {
      HTTPResponse answer = request.send();
      if (answer.getStatusCode() == 400 || answer.getStatusCode() == 401) {
        throw LinkFailure.rejected(Link.Ground.PROVIDER);
      }
      OIDCTokens tokens = OIDCTokenResponse.parse(answer).getOIDCTokens();
      refresh = tokens.getRefreshToken() == null ? refresh : tokens.getRefreshToken();
      // Some providers' access tokens can be read only by themselves.
      token = requireNonNullElse(tokens.getIDTokenString(), tokens.getAccessToken().getValue());
      fetchedAt = Instant.now();
      return token;
    } catch (IOException | ParseException e) {
      throw LinkFailure.lost(
          "The provider at " + endpoint.getHost() + " does not answer: check the network.");
    }
  }
}
