package org.mcdata.engine.client;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.mcdata.engine.client.access.LinkKeeper;
import org.mcdata.engine.client.access.ProfileSource;
import org.mcdata.engine.client.affiliation.Affiliator;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.core.Calls;
import org.mcdata.engine.client.core.Handover;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.Outbox;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.core.SessionListener;
import org.mcdata.engine.client.emergency.AlarmKeeper;
import org.mcdata.engine.client.emergency.AlertInbox;
import org.mcdata.engine.client.emergency.AlertSender;
import org.mcdata.engine.client.emergency.Desk;
import org.mcdata.engine.client.emergency.LocalAlarms;
import org.mcdata.engine.client.emergency.OwnEmergency;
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

/**
 * Builds the client's features, and routes the program's calls and the server's requests to them.
 */
final class NetworkClient implements McDataClient {
  /** Shared by all clients, so that a program can have thousands. */
  private static final List<Loop> LOOPS =
      List.of(Loop.named("mcdata-client-a"), Loop.named("mcdata-client-b"));

  private static final AtomicInteger NEXT_LOOP = new AtomicInteger();
  private static final int REPORTS_IN_FLIGHT = 16;
  private static final long CLOSE_MILLIS = 1_800;

  private final Loop loop = LOOPS.get(Math.floorMod(NEXT_LOOP.getAndIncrement(), LOOPS.size()));
  private final CompletableFuture<Void> ready = new CompletableFuture<>();
  private final Outbox ordinary = new Outbox(loop, 1);

  /** Apart from the other, so that it never waits behind a pause or a slow answer there. */
  private final Outbox urgent = new Outbox(loop, 1);

  private final Callbacks callbacks;
  private final Calls calls;
  private final Handover handover;
  private final Conversations conversations;
  private final Affiliator affiliator;
  private final Reporter reporter;
  private final Inbox inbox;
  private final OwnEmergency own;
  private final AlertInbox alerts;
  private final Emergencies emergencies;
  private final AlarmDesk desk;
  private final LinkKeeper link;

  NetworkClient(ClientSettings settings, ClientListener listener) {
    callbacks = new Callbacks(listener);
    calls = new Calls(loop, callbacks, settings.server());
    handover = new Handover(loop, callbacks, settings.receives());
    ProfileKeeper profile = new ProfileKeeper(loop, callbacks);
    affiliator = new Affiliator(loop, callbacks, profile::current, settings.joins());

    LocalAlarms localAlarms = new LocalAlarms(loop, callbacks, settings.alarms());
    own = new OwnEmergency(callbacks, profile::current, settings.inEmergency());
    AlarmKeeper servedAlarms = new AlarmKeeper(callbacks);
    alerts =
        new AlertInbox(
            loop, handover, localAlarms, servedAlarms, settings.groupStates(), settings.presence());
    emergencies = new AlertSender(calls, urgent, own, profile::current, this);
    desk = new Desk(loop, calls, callbacks, urgent, localAlarms, servedAlarms);

    Outbox reports = new Outbox(loop, REPORTS_IN_FLIGHT);
    conversations = new Conversations(loop, profile::current);
    reporter = new Reporter(loop, reports);
    inbox =
        new Inbox(
            handover, reporter, conversations, settings.applications(), alerts::onUrgentMessage);

    EventReader events =
        new EventReader(
            loop, List.of(profile, servedAlarms, new PresenceKeeper(callbacks)), this::fail);
    ProfileSource profiles =
        settings.presence()
            ? (web, token) ->
                events.open(web, token).thenApply(done -> profile.current().orElseThrow())
            : profile::fetch;
    List<SessionListener> features =
        List.of(events, calls, alerts, affiliator, urgent, ordinary, reporter);
    link =
        new LinkKeeper(
            loop, settings.account(), profiles, features, this::route, this::linkChanged);
    linkChanged(new Link.Connecting());
    loop.execute(link::start);
  }

  @Override
  public CompletableFuture<Void> ready() {
    return callbacks.relay(ready);
  }

  @Override
  public Sds compose(Target to, List<Payload> payloads) {
    return own.mark(conversations.compose(to, payloads));
  }

  @Override
  public CompletableFuture<Outcome> send(Sds given) {
    Sds sds = own.sending(given);
    conversations.note(sds.to(), sds);
    if (!sds.isUrgent()) {
      return calls.onLoop(() -> ordinary.add(session -> SdsRequests.message(session, sds)));
    }
    return calls.onLoop(
        () ->
            urgent
                .add(session -> SdsRequests.message(session, sds))
                .thenApply(outcome -> urgentSent(sds, outcome)));
  }

  @Override
  public CompletableFuture<Outcome> markRead(ReceivedSds message) {
    return calls.onLoop(() -> reporter.read(message));
  }

  @Override
  public CompletableFuture<Set<McDataId>> affiliate(McDataId group) {
    return calls.onLoop(() -> affiliator.choose(group, true));
  }

  @Override
  public CompletableFuture<Set<McDataId>> leave(McDataId group) {
    return calls.onLoop(() -> affiliator.choose(group, false));
  }

  @Override
  public CompletableFuture<Optional<List<Recipient>>> recipientsOf(UUID messageId) {
    return calls.whileUp(session -> DeliveryHistories.fetch(session, messageId));
  }

  @Override
  public Emergencies emergencies() {
    return emergencies;
  }

  @Override
  public AlarmDesk alarms() {
    return desk;
  }

  @Override
  public FileTransfers files() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Sessions sessions() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Communications communications() {
    throw new UnsupportedOperationException();
  }

  @Override
  public CompletableFuture<Void> logOff() {
    return calls.onLoop(link::logOff);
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

  private Outcome urgentSent(Sds sds, Outcome outcome) {
    if (outcome instanceof Outcome.Accepted) {
      link.session()
          .ifPresent(
              session ->
                  callbacks.tell(
                      listener ->
                          alerts.onAccepted(new ReceivedSds(session.user(), sds), listener)));
    }
    return outcome;
  }

  private void route(Exchange exchange, Session session) {
    switch (exchange.request().method()) {
      case "NOTIFY" -> affiliator.onNotify(exchange);
      case "MESSAGE" -> {
        Body body = exchange.request().body();
        McDataInfo info = McDataInfo.in(body);
        if (AlertInbox.claims(body, info)) {
          alerts.onMessage(exchange, body, info, session);
        } else {
          inbox.onMessage(exchange, body, info, session);
        }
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
    ready.completeExceptionally(reason);
    calls.end(reason);
  }
}
