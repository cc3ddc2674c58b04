package org.mcdata.engine.client.access;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.wire.Identities;
import org.mcdata.engine.wire.api.Discovery;
import org.mcdata.engine.wire.api.Pulse;

/** What a client learns over HTTP before it speaks SIP. */
record Bearings(
    InetSocketAddress sip,
    McDataId serviceIdentity,
    McDataId user,
    boolean controlRoom,
    WebClient web,
    Tokens tokens) {

  /** Completes on the loop. */
  static CompletableFuture<Bearings> take(
      Account account, Tokens tokens, Scheduler loop, ProfileSource profiles) {
    WebClient web = tokens.web();
    URI server = account.server();
    return web.get("/api/v1/discovery", null)
        .thenComposeAsync(
            answer -> {
              if (answer.status() == 200) {
                Discovery found = answer.as(Discovery.class);
                InetSocketAddress sip =
                    requireNonNullElse(
                        account.sip(),
                        InetSocketAddress.createUnresolved(server.getHost(), found.sipPort()));
                return tokens
                    .checked()
                    .thenCompose(token -> profiles.fetch(web, token))
                    .thenApply(
                        profile ->
                            new Bearings(
                                sip,
                                found.serviceIdentity(),
                                profile.self().id(),
                                true,
                                web,
                                tokens));
              }
              if (answer.status() == 503 && answer.body().contains('"' + Pulse.STANDBY + '"')) {
                throw LinkFailure.lost(
                    "The server at "
                        + server
                        + " is a standby: wait for it to take over, or give the leader's address too.");
              }
              return CompletableFuture.completedFuture(
                  assumed(account, answer.status(), web, tokens));
            },
            loop)
        // A name lookup blocks, so it runs on the common pool.
        .thenApplyAsync(Bearings::resolved)
        .thenApplyAsync(bearings -> bearings, loop);
  }

  private static Bearings assumed(Account account, int status, WebClient web, Tokens tokens) {
    InetSocketAddress sip = account.sip();
    if (sip == null || status >= 500) {
      throw LinkFailure.fault(
          account.server()
              + " does not say where its SIP service is (HTTP "
              + status
              + "): check the address, or give --sip for another vendor's server.");
    }
    String domain = account.assumedDomain(sip);
    return new Bearings(
        sip,
        Identities.parse("sip:mcdata@" + domain),
        Identities.parse("sip:" + account.name() + '@' + domain),
        false,
        web,
        tokens);
  }

  private Bearings resolved() {
    try {
      InetSocketAddress address =
          new InetSocketAddress(InetAddress.getByName(sip.getHostString()), sip.getPort());
      return new Bearings(address, serviceIdentity, user, controlRoom, web, tokens);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
