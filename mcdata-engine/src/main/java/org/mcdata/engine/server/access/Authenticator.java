package org.mcdata.engine.server.access;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.net.sip.Addresses;
import org.mcdata.engine.net.sip.DigestAlgorithm;
import org.mcdata.engine.net.sip.DigestChallenge;
import org.mcdata.engine.net.sip.DigestProof;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.keys.Credentials;
import org.mcdata.engine.server.site.ProviderConfig;
import org.mcdata.engine.server.site.User;

/**
 * Finds out who sent a request: whoever registered on its connection, or else whoever meets a
 * digest challenge with it, or registers with a bearer token (RFC 8898). What its headers or its
 * body claim counts for nothing.
 */
final class Authenticator {
  private final Core core;
  private final Devices devices;
  private final Credentials credentials;
  private final SignInThrottle throttle;
  private final Nonces nonces;

  private final Passes passes;

  Authenticator(Core core, Access access) {
    this.core = core;
    devices = access.devices();
    credentials = access.credentials();
    throttle = access.throttle();
    passes = access.passes();
    nonces = new Nonces(core.scheduler());
  }

  /** A datagram proves nothing of those that follow it, so a token counts only on a connection. */
  static Optional<String> bearerIn(Exchange exchange) {
    return exchange.request().method().equals("REGISTER") && exchange.flow().isConnection()
        ? exchange.request().headers().all("Authorization").stream()
            .flatMap(value -> Passes.bearerIn(value).stream())
            .findFirst()
        : Optional.empty();
  }

  /** As {@link #identify}. A token that was given for a password cannot stand in for the digest. */
  void identifyBearer(Exchange exchange, String token, Consumer<Pass> proven) {
    passes.check(
        token,
        checked ->
            exchange.guarding(
                () ->
                    checked
                        .filter(pass -> pass.means() == Credentials.Means.PROVIDER)
                        .ifPresentOrElse(proven, () -> challenge(exchange, false))),
        () -> exchange.respond(SipGate.PROVIDER_IS_AWAY));
  }

  /** Calls back with the sender, or answers the request itself. */
  void identify(Exchange exchange, Consumer<User> proven) {
    Optional<User> registered = registeredOnConnection(exchange);
    if (registered.isPresent()) {
      proven.accept(registered.get());
      return;
    }
    List<DigestProof> proofs = DigestProof.in(exchange.request());
    for (DigestProof proof : proofs) {
      Optional<Instant> issued = nonces.check(proof.nonce(), exchange.flow().remote().getAddress());
      if (issued.isPresent()) {
        verify(exchange, proof, issued.get(), proven);
        return;
      }
    }
    challenge(exchange, !proofs.isEmpty());
  }

  /**
   * A gateway may register several users on one connection; From then chooses among them. One that
   * names any other user has to meet a challenge.
   */
  private Optional<User> registeredOnConnection(Exchange exchange) {
    List<Registration> bound =
        exchange.flow().isConnection() ? devices.on(exchange.flow()) : List.of();
    boolean registers = exchange.request().method().equals("REGISTER");

    Optional<McDataId> claimed =
        Addresses.in(exchange.request().headers(), registers ? "To" : "From");
    if (bound.size() == 1 && !registers && claimed.flatMap(core.site()::user).isEmpty()) {
      return Optional.of(bound.get(0).user());
    }
    for (Registration device : bound) {
      if (claimed.isPresent() && Registrar.isAddressOf(device.user(), claimed.get())) {
        return Optional.of(device.user());
      }
    }
    return Optional.empty();
  }

  private void verify(Exchange exchange, DigestProof proof, Instant issued, Consumer<User> proven) {
    String name = TokenEndpoint.withoutDomain(proof.user(), core.site());
    Supplier<Optional<User>> check =
        () -> credentials.byDigest(name, proof, exchange.request().method());
    Optional<Registration> known =
        core.site().user(name).flatMap(user -> devices.sending(exchange, user));
    Consumer<Optional<User>> then =
        user ->
            exchange.guarding(
                () -> {
                  if (user.isEmpty()) {
                    known.ifPresent(device -> device.provenLately = false);
                    exchange.respond(SipResponse.of(403, "the name or the password is wrong"));
                  } else if (nonces.use(proof.nonce(), issued, proof.use())) {
                    known.ifPresent(device -> device.provenLately = true);
                    proven.accept(user.get());
                  } else {
                    challenge(exchange, true);
                  }
                });
    if (known.filter(device -> device.provenLately).isPresent()) {
      then.accept(check.get());
    } else if (!throttle.attempt(exchange.flow().remote().getAddress(), name, check, then)) {
      exchange.respond(
          SipResponse.unavailable("too many sign-ins are waiting", SignInThrottle.LONGEST_WAIT));
    }
  }

  /** MD5 comes first because some radios read only the first challenge and know no other hash. */
  private void challenge(Exchange exchange, boolean stale) {
    String nonce = nonces.issue(exchange.flow().remote().getAddress());
    SipResponse response =
        SipResponse.of(exchange.request().method().equals("REGISTER") ? 401 : 407);
    for (DigestAlgorithm algorithm : DigestAlgorithm.values()) {
      response =
          new DigestChallenge(core.site().domain(), nonce, algorithm, true, stale, null)
              .addTo(response);
    }
    Optional<ProviderConfig> provider = core.site().service().provider();
    if (provider.isPresent() && response.status() == 401 && exchange.flow().isConnection()) {
      response =
          response.with(
              "WWW-Authenticate",
              "Bearer realm=\"%s\", authz_server=\"%s\"%s"
                  .formatted(
                      core.site().domain(),
                      provider.get().issuer(),
                      bearerIn(exchange).isPresent() ? ", error=\"invalid_token\"" : ""));
    }
    exchange.respond(response);
  }
}
