package org.mcdata.engine.client;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.access.LinkKeeper;
import org.mcdata.engine.client.access.ProfileSource;
import org.mcdata.engine.client.affiliation.Affiliator;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.core.Handover;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.Outbox;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.events.EventReader;
import org.mcdata.engine.client.events.PresenceKeeper;
import org.mcdata.engine.client.events.ProfileKeeper;
import org.mcdata.engine.client.sds.Conversations;
import org.mcdata.engine.client.sds.DeliveryHistories;
import org.mcdata.engine.client.sds.Inbox;
import org.mcdata.engine.client.sds.Reporter;
import org.mcdata.engine.client.sds.SdsRequests;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Recipient;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.xml.McDataInfo;

/** Builds the client's features, and carries the program's calls over to their loop. */
final class NetworkClient implements McDataClient {
  /** Shared by all clients, so that a program can have thousands. */
  private static final List<Loop> LOOPS =
      List.of(Loop.named("mcdata-client-a"), Loop.named("mcdata-client-b"));

  private static final AtomicInteger NEXT_LOOP = new AtomicInteger();
  private static final int REPORTS_IN_FLIGHT = 16;
  private static final long CLOSE_MILLIS = 1_800;

  private final Loop loop = LOOPS.get(Math.floorMod(NEXT_LOOP.getAndIncrement(), LOOPS.size()));
  private final CompletableFuture<Void> ready = new CompletableFuture<>();
  private final Set<CompletableFuture<?>> unfinished =
      Collections.newSetFromMap(new IdentityHashMap<>());
  private final URI server;
  private final Callbacks callbacks;
  private final Handover handover;
  private final Conversations conversations;
  private final Affiliator affiliator;
  private final Outbox messages;
  private final Reporter reporter;
  private final Inbox inbox;
  private final LinkKeeper link;
  private @Nullable Problem ended;

  NetworkClient(ClientSettings settings, ClientListener listener) {
    server = settings.server();
    callbacks = new Callbacks(listener);
    handover = new Handover(loop, callbacks, settings.receives());
    ProfileKeeper profile = new ProfileKeeper(loop, callbacks);
    conversations = new Conversations(loop, profile::current);
    affiliator = new Affiliator(loop, callbacks, profile::current, settings.joins());
    messages = new Outbox(loop, 1);
    Outbox reports = new Outbox(loop, REPORTS_IN_FLIGHT);
    reporter = new Reporter(loop, reports);
    inbox = new Inbox(handover, reporter, conversations, settings.applications());
    EventReader events =
        new EventReader(loop, List.of(profile, new PresenceKeeper(callbacks)), this::fail);
    ProfileSource profiles =
        settings.presence()
            ? (web, token) ->
                events.open(web, token).thenApply(done -> profile.current().orElseThrow())
            : profile::fetch;
    link =
        new LinkKeeper(
            loop,
            settings.account(),
            profiles,
            List.of(events, affiliator, messages, reports),
            this::route,
            this::linkChanged);
    linkChanged(new Link.Connecting());
    loop.execute(link::start);
  }

  @Override
  public CompletableFuture<Void> ready() {
    return callbacks.relay(ready);
  }

  @Override
  public Sds compose(Target to, List<Payload> payloads) {
    return conversations.compose(to, payloads);
  }

  @Override
  public CompletableFuture<Outcome> send(Sds sds) {
    conversations.note(sds.to(), sds);
    return onLoop(() -> messages.add(session -> SdsRequests.message(session, sds)));
  }

  @Override
  public CompletableFuture<Outcome> markRead(ReceivedSds message) {
    return onLoop(() -> reporter.read(message));
  }

  @Override
  public CompletableFuture<Set<McDataId>> affiliate(McDataId group) {
    return onLoop(() -> affiliator.choose(group, true));
  }

  @Override
  public CompletableFuture<Set<McDataId>> leave(McDataId group) {
    return onLoop(() -> affiliator.choose(group, false));
  }

  @Override
  public CompletableFuture<Optional<List<Recipient>>> recipientsOf(UUID messageId) {
    return whileUp(session -> DeliveryHistories.fetch(session, messageId));
  }

  @Override
  public CompletableFuture<Void> logOff() {
    return onLoop(link::logOff);
  }

  @Override
  public void close() {
    CompletableFuture.supplyAsync(handover::close, loop)
        .thenCompose(answered -> answered)
        .thenComposeAsync(answered -> reporter.flush(), loop)
        .thenCompose(flushed -> link.leave().thenApply(left -> true))
        .completeOnTimeout(false, CLOSE_MILLIS, TimeUnit.MILLISECONDS)
        .whenCompleteAsync(
            (orderly, failure) -> {
              callbacks.silence();
              link.stop();
              end(new Problem("The client was closed before the server had answered."));
            },
            loop)
        .join();
  }

  private void route(Exchange exchange, Session session) {
    switch (exchange.request().method()) {
      case "NOTIFY" -> affiliator.onNotify(exchange);
      case "MESSAGE" -> {
        Body body = exchange.request().body();
        inbox.onMessage(exchange, body, McDataInfo.in(body), session.user());
      }
      default -> exchange.respond(SipResponse.of(405).with("Allow", "MESSAGE, NOTIFY, OPTIONS"));
    }
  }

  private void fail(LinkFailure cause) {
    link.fail(cause);
  }

  private void linkChanged(Link state) {
    callbacks.tell(listener -> listener.linkChanged(state));
    if (state instanceof Link.Up) {
      ready.complete(null);
    } else if (state instanceof Link.Down down) {
      ready.completeExceptionally(new Problem(down.detail()));
    } else if (state instanceof Link.Rejected rejected) {
      end(new Problem(rejected.detail()));
    }
  }

  private void end(Problem reason) {
    ended = requireNonNullElse(ended, reason);
    ready.completeExceptionally(reason);
    List.copyOf(unfinished).forEach(future -> future.completeExceptionally(reason));
  }

  /** For a question that is worth nothing late, and so does not wait for the link. */
  private <T> CompletableFuture<T> whileUp(Function<Session, CompletableFuture<T>> call) {
    return onLoop(
        () ->
            link.session()
                .map(
                    session ->
                        call.apply(session)
                            .exceptionallyCompose(
                                failure ->
                                    CompletableFuture.failedFuture(
                                        LinkFailure.of(failure, server))))
                .orElseGet(
                    () ->
                        CompletableFuture.failedFuture(
                            new Problem(
                                "The link to the server is down: try again when it is back."))));
  }

  private <T> CompletableFuture<T> onLoop(Supplier<CompletableFuture<T>> call) {
    return callbacks.relay(
        CompletableFuture.supplyAsync(
                () -> {
                  CompletableFuture<T> result =
                      ended == null ? call.get().copy() : CompletableFuture.failedFuture(ended);
                  unfinished.add(result);
                  result.whenCompleteAsync((value, failure) -> unfinished.remove(result), loop);
                  return result;
                },
                loop)
            .thenCompose(result -> result));
  }
}
