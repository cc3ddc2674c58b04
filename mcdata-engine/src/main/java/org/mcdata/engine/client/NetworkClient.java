package org.mcdata.engine.client;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.mcdata.engine.client.access.Account;
import org.mcdata.engine.client.access.LinkKeeper;
import org.mcdata.engine.client.access.ProfileSource;
import org.mcdata.engine.client.access.Servers;
import org.mcdata.engine.client.adhoc.GroupDesk;
import org.mcdata.engine.client.admin.AdminDesk;
import org.mcdata.engine.client.affiliation.Affiliator;
import org.mcdata.engine.client.alias.AliasKeeper;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.core.Calls;
import org.mcdata.engine.client.core.Handover;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.Outbox;
import org.mcdata.engine.client.core.Outcomes;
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
import org.mcdata.engine.client.events.ProfileWatch;
import org.mcdata.engine.client.files.FileDesk;
import org.mcdata.engine.client.files.OfferBook;
import org.mcdata.engine.client.ipcon.IpDesk;
import org.mcdata.engine.client.location.FieldWatch;
import org.mcdata.engine.client.location.LocationDesk;
import org.mcdata.engine.client.location.PositionReporter;
import org.mcdata.engine.client.media.Engagements;
import org.mcdata.engine.client.media.MediaLine;
import org.mcdata.engine.client.offnetwork.HeardAlarms;
import org.mcdata.engine.client.operations.OperationsDesk;
import org.mcdata.engine.client.release.CommunicationKeeper;
import org.mcdata.engine.client.release.ReleaseDesk;
import org.mcdata.engine.client.sds.Conversations;
import org.mcdata.engine.client.sds.DeliveryHistories;
import org.mcdata.engine.client.sds.Inbox;
import org.mcdata.engine.client.sds.Reporter;
import org.mcdata.engine.client.sds.SdsRequests;
import org.mcdata.engine.client.session.MessageRoutes;
import org.mcdata.engine.client.session.SessionKeeper;
import org.mcdata.engine.client.store.Backlog;
import org.mcdata.engine.client.store.StoreDesk;
import org.mcdata.engine.client.store.StoreWatch;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Recipient;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.Loop;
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
  private final AliasKeeper aliases;
  private final LocationDesk location;
  private final GroupDesk groups;
  private final Emergencies emergencies;
  private final HeardAlarms desk;
  private final MediaLine line;
  private final SessionKeeper sessions;
  private final MessageRoutes routes;
  private final FileDesk files;
  private final Communications communications;

  private final IpDesk ipLinks;
  private final AdminDesk admin;

  private final LinkKeeper link;

  NetworkClient(ClientSettings settings, ClientListener listener) {
    Account account = accountOf(settings);
    callbacks = new Callbacks(listener);
    calls = new Calls(loop, callbacks, account::server);
    handover = new Handover(loop, callbacks, settings.receives());
    ProfileKeeper profile = new ProfileKeeper(loop, callbacks, settings.directory());
    affiliator = new Affiliator(loop, callbacks, profile::current, settings.joins());
    LocalAlarms localAlarms = new LocalAlarms(loop, callbacks, settings.alarms());
    own = new OwnEmergency(callbacks, profile::current, settings.inEmergency());
    AlarmKeeper servedAlarms = new AlarmKeeper(callbacks);
    alerts =
        new AlertInbox(
            loop, handover, localAlarms, servedAlarms, settings.groupStates(), settings.events());
    emergencies = new AlertSender(calls, urgent, own, profile::current, this);
    Desk served = new Desk(loop, calls, callbacks, urgent, localAlarms, servedAlarms);
    desk = new HeardAlarms(loop, calls, callbacks, served, settings.offNetworkAlarms());
    aliases = new AliasKeeper(loop, calls, callbacks, profile::current);
    location = new LocationDesk(loop, calls, callbacks, new PositionReporter(loop, own::isSet));
    groups = new GroupDesk(calls, callbacks, handover);
    conversations = new Conversations(loop, profile::current);
    line = new MediaLine(loop, account.tls(), settings.receives(), settings.preEstablishes());
    Engagements engagements =
        new Engagements(
            loop,
            callbacks,
            () -> profile.current().map(Profile::media).orElse(Profile.Media.USUAL));
    sessions =
        new SessionKeeper(
            calls, callbacks, line, engagements, own, aliases::speaking, this::deliver);
    routes = new MessageRoutes(sessions, line, engagements);
    reporter = new Reporter(loop, new Outbox(loop, REPORTS_IN_FLIGHT), sessions::report);
    inbox =
        new Inbox(
            handover, reporter, conversations, settings.applications(), alerts::onUrgentMessage);
    if (settings.batches()) {
      inbox.gatherOn(loop);
    }
    OfferBook offers = new OfferBook();
    files =
        new FileDesk(
            new FileDesk.Base(loop, calls, handover, inbox, reporter, line, engagements),
            offers,
            this::sending,
            this::outboxFor);
    communications = new ReleaseDesk(calls, engagements, offers, own);
    ipLinks =
        new IpDesk(
            new IpDesk.Base(
                loop, calls, callbacks, line, engagements, affiliator, aliases::speaking),
            settings.dataHost());
    admin = new AdminDesk(calls, callbacks);
    link = linkFor(settings, account, profile, servedAlarms);
    linkChanged(new Link.Connecting());
    loop.execute(link::start);
  }

  private LinkKeeper linkFor(
      ClientSettings settings, Account account, ProfileKeeper profile, AlarmKeeper servedAlarms) {
    profile.follow(affiliator::profileChanged);
    profile.follow(aliases::profileChanged);
    ProfileWatch watch = new ProfileWatch(loop, profile);
    EventReader events = new EventReader(loop, followers(profile, servedAlarms), this::fail);
    ProfileSource profiles =
        settings.events()
            ? (web, token) ->
                events.open(web, token).thenApply(done -> profile.current().orElseThrow())
            : profile::fetch;
    List<SessionListener> features =
        List.of(
            settings.events() ? events : watch,
            calls,
            desk,
            alerts,
            affiliator,
            aliases,
            location.reporter(),
            urgent,
            ordinary,
            reporter,
            line,
            backlog(settings));
    Switch incoming =
        new Switch(
            affiliator,
            aliases,
            watch,
            alerts,
            location,
            groups,
            files.inbox(),
            inbox,
            line,
            ipLinks);
    return new LinkKeeper(loop, account, profiles, features, incoming::route, this::linkChanged);
  }

  @Override
  public CompletableFuture<Void> ready() {
    return callbacks.relay(ready);
  }

  @Override
  public Sds compose(Target to, List<Payload> payloads) {
    return own.mark(conversations.compose(to, payloads).withAliasing(aliases.speaking()));
  }

  @Override
  public CompletableFuture<Outcome> send(Sds given) {
    if (given.file().isPresent()) {
      throw new IllegalArgumentException("a file is sent by files(), which needs its path");
    }
    Sds sds = sending(given);
    return calls.onLoop(
        () ->
            outboxFor(sds)
                .attempt(routes.attempt(sds))
                .thenApply(outcome -> sds.isUrgent() ? urgentSent(sds, outcome) : outcome));
  }

  @Override
  public CompletableFuture<Attempt> sendOnce(Sds given) {
    Sds sds = sending(given);
    return calls.whileUp(
        session -> session.send(SdsRequests.message(session, sds)).thenApply(Outcomes::ofOneTry));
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
  public Operations operations() {
    return new OperationsDesk(loop, calls);
  }

  @Override
  public FileTransfers files() {
    return files;
  }

  @Override
  public Sessions sessions() {
    return sessions;
  }

  @Override
  public Communications communications() {
    return communications;
  }

  @Override
  public IpLinks ipLinks() {
    return ipLinks;
  }

  @Override
  public MessageStore store() {
    return new StoreDesk(loop, calls, files);
  }

  @Override
  public Positions positions() {
    return location;
  }

  @Override
  public Aliases aliases() {
    return aliases;
  }

  @Override
  public Groups groups() {
    return groups;
  }

  @Override
  public Administration administration() {
    return admin;
  }

  @Override
  public CompletableFuture<Profile> chooseProfile(String name) {
    return admin.chooseProfile(name);
  }

  @Override
  public OffNetworkClient offNetwork(OffNetworkSettings settings) {
    return desk.open(settings, conversations, own);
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

  private List<EventReader.Follower> followers(ProfileKeeper profile, AlarmKeeper alarms) {
    return List.of(
        profile,
        alarms,
        new PresenceKeeper(callbacks),
        new CommunicationKeeper(callbacks),
        new StoreWatch(callbacks),
        new FieldWatch(callbacks),
        admin);
  }

  private SessionListener backlog(ClientSettings settings) {
    if (!settings.receives()) {
      return new SessionListener() {};
    }
    Backlog backlog = new Backlog(loop, inbox::hasTakerFor, files.inbox()::takeStored);
    affiliator.follow(backlog::affiliated);
    return backlog;
  }

  private Sds sending(Sds given) {
    Sds sds = own.sending(given);
    conversations.note(sds.to(), sds);
    return sds;
  }

  private Outbox outboxFor(Sds sds) {
    return sds.isUrgent() ? urgent : ordinary;
  }

  private void deliver(Consumer<SipResponse> answer, Body body, McDataInfo info, Session session) {
    inbox.onMessage(answer, body, info, session);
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

  /** A certificate that is refused on any connection ends the link, which could only half work. */
  private Account accountOf(ClientSettings settings) {
    // Its look at the other servers is not watched: a standby's certificate must not end the link.
    Servers servers = settings.servers();
    Consumer<Throwable> refused =
        cause -> loop.execute(() -> fail(LinkFailure.of(cause, servers.current())));
    return settings.withTrust(settings.trust().watchedBy(refused)).account(servers);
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
    } else if (state instanceof Link.Untrusted untrusted) {
      ready.completeExceptionally(new Problem(untrusted.detail()));
    } else if (state instanceof Link.Rejected rejected) {
      end(new Problem(rejected.detail()));
    }
  }

  private void end(Problem reason) {
    ready.completeExceptionally(reason);
    calls.end(reason);
  }
}
