package org.mcdata.engine.server.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jose.util.ResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.BadJWTException;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mcdata.engine.server.site.ProviderConfig;
import org.mcdata.engine.wire.api.Discovery;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Verifies the provider's tokens by the keys that it publishes. It blocks, one call at a time. */
final class ProviderKeys {
  /**
   * Between two requests to the provider, which an unknown key or an outage could otherwise
   * multiply.
   */
  static final Duration PAUSE = Duration.ofSeconds(5);

  /**
   * A key that the provider has withdrawn is believed for this long at most, while it can be
   * reached.
   */
  static final Duration FRESH = Duration.ofMinutes(5);

  private static final Logger LOG = LoggerFactory.getLogger(ProviderKeys.class);
  private static final int TIMEOUT_MILLIS = 3_000;
  private static final int MAX_DOCUMENT = 512 * 1024;

  private final ProviderConfig config;
  private final InstantSource clock;
  private final ResourceRetriever web =
      new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, MAX_DOCUMENT);
  private JWKSet keys = new JWKSet();
  private Instant askedAt = Instant.EPOCH;
  private boolean answered;

  ProviderKeys(ProviderConfig config, InstantSource clock) {
    this.config = config;
    this.clock = clock;
  }

  /** Throws if the token may be good, but the provider's keys cannot be had. */
  Optional<ProviderTokens.Vouched> verify(String token) throws IOException {
    fetchUnlessWithin(FRESH);
    try {
      return Optional.of(vouched(token));
    } catch (BadJWTException | ParseException e) {
      LOG.info(
          "A token of {} was refused: {}",
          config.issuer(),
          e instanceof ParseException ? "it is not a signed JWT" : e.getMessage());
      return Optional.empty();
    } catch (BadJOSEException | JOSEException e) {
      // The provider may have rotated its keys, and not all give the new one a new ID.
      if (fetchUnlessWithin(PAUSE)) {
        return verify(token);
      } else if (!answered) {
        throw new IOException("the provider's keys cannot be fetched", e);
      }
      return Optional.empty();
    }
  }

  private ProviderTokens.Vouched vouched(String token)
      throws ParseException, BadJOSEException, JOSEException {
    DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();
    processor.setJWSTypeVerifier(
        new DefaultJOSEObjectTypeVerifier<>(
            JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null));
    processor.setJWSKeySelector(
        new JWSVerificationKeySelector<>(
            JWSAlgorithm.Family.SIGNATURE, new ImmutableJWKSet<>(keys)));
    processor.setJWTClaimsSetVerifier(
        new DefaultJWTClaimsVerifier<>(
            new HashSet<>(List.of(config.audience(), config.clientId())),
            new JWTClaimsSet.Builder().issuer(config.issuer()).build(),
            Set.copyOf(List.of("exp", config.claim())),
            null) {
          @Override
          @SuppressWarnings("JavaUtilDate")
          protected Date currentTime() {
            return Date.from(clock.instant());
          }
        });
    JWTClaimsSet claims = processor.process(SignedJWT.parse(token), null);
    if (config.claim().equals("email")
        && "false".equals(String.valueOf(claims.getClaim("email_verified")))) {
      throw new BadJWTException("its address is not verified");
    }
    return new ProviderTokens.Vouched(
        String.valueOf(claims.getClaim(config.claim())),
        Optional.ofNullable(claims.getIssueTime()).map(Date::toInstant).orElse(Instant.EPOCH),
        claims.getExpirationTime().toInstant());
  }

  /** In an outage the last keys stay. Gives whether it asked. */
  private boolean fetchUnlessWithin(Duration age) {
    if (clock.instant().isBefore(askedAt.plus(age))) {
      return false;
    }
    try {
      Map<String, Object> metadata =
          JSONObjectUtils.parse(
              fetch(config.issuer().replaceFirst("/$", "") + "/.well-known/openid-configuration"));
      String location = String.valueOf(metadata.get("jwks_uri"));
      if (!config.issuer().equals(metadata.get("issuer")) || !Discovery.Provider.isSafe(location)) {
        throw new IOException(
            "it calls itself " + metadata.get("issuer") + ", with its keys at " + location);
      }
      keys = JWKSet.parse(fetch(location));
      answered = true;
    } catch (IOException | ParseException e) {
      LOG.warn(
          "The keys of the provider {} could not be fetched: {}", config.issuer(), e.toString());
      answered = false;
    }
    askedAt = clock.instant();
    return true;
  }

  private String fetch(String url) throws IOException {
    return web.retrieveResource(URI.create(url).toURL()).getContent();
  }
}
