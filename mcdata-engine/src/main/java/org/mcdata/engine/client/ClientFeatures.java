package org.mcdata.engine.client;

import java.util.List;
import java.util.function.Consumer;
import org.mcdata.engine.client.access.Account;
import org.mcdata.engine.client.access.LinkKeeper;
import org.mcdata.engine.client.access.ProfileSource;
import org.mcdata.engine.client.adhoc.GroupDesk;
import org.mcdata.engine.client.admin.AdminDesk;
import org.mcdata.engine.client.affiliation.Affiliator;
import org.mcdata.engine.client.alias.AliasKeeper;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.core.Calls;
import org.mcdata.engine.client.core.Handover;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.Outbox;
import org.mcdata.engine.client.core.OwnEmergency;
import org.mcdata.engine.client.core.Routes;
import org.mcdata.engine.client.core.SessionListener;
import org.mcdata.engine.client.emergency.AlarmActions;
import org.mcdata.engine.client.emergency.AlarmKeeper;
import org.mcdata.engine.client.emergency.AlertInbox;
import org.mcdata.engine.client.emergency.AlertSender;
import org.mcdata.engine.client.emergency.LocalAlarms;
import org.mcdata.engine.client.events.EventReader;
import org.mcdata.engine.client.events.PresenceKeeper;
import org.mcdata.engine.client.events.ProfileKeeper;
import org.mcdata.engine.client.events.ProfileWatch;
import org.mcdata.engine.client.files.FileDesk;
import org.mcdata.engine.client.files.OfferBook;
import org.mcdata.engine.client.files.OfferInbox;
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
import org.mcdata.engine.client.sds.Inbox;
import org.mcdata.engine.client.sds.MessageSender;
import org.mcdata.engine.client.sds.Reporter;
import org.mcdata.engine.client.session.MessageRoutes;
import org.mcdata.engine.client.session.SessionKeeper;
import org.mcdata.engine.client.store.Backlog;
import org.mcdata.engine.client.store.StoreDesk;
import org.mcdata.engine.client.store.StoreWatch;
import org.mcdata.engine.net.Loop;

/** Builds each feature of a client and gives it its routes. No rule lives here. */
final class ClientFeatures {
  private static final int REPORTS_IN_FLIGHT = 16;

  final Calls calls;
  final Handover handover;
  final Affiliator affiliator;
  final OwnEmergency own;
  final AliasKeeper aliases;
  final LocationDesk location;
  final GroupDesk groups;
  final Conversations conversations;
  final Reporter reporter;
  final SessionKeeper sessions;
  final MessageSender sender;
  final AlertSender emergencies;
  final HeardAlarms alarms;
  final FileDesk files;
  final StoreDesk store;
  final ReleaseDesk communications;
  final IpDesk ipLinks;
  final AdminDesk admin;
  final OperationsDesk operations;

  private final ClientSettings settings;
  private final Loop loop;
  private final ProfileKeeper profile;
  private final ProfileWatch watch;
  private final AlertInbox alerts;
  private final MediaLine line;
  private final Inbox inbox;
  private final EventReader events;

  /** {@code failed} gives the link up. */
  ClientFeatures(
      ClientSettings settings,
      Account account,
      Loop loop,
      Callbacks callbacks,
      Consumer<LinkFailure> failed) {
    this.settings = settings;
    this.loop = loop;
    calls = new Calls(loop, callbacks, account::server);
    handover = new Handover(loop, callbacks, settings.receives());
    profile = new ProfileKeeper(loop, callbacks, settings.directory());
    watch = new ProfileWatch(loop, profile);
    own = new OwnEmergency(callbacks, profile::current, settings.inEmergency());

    affiliator = new Affiliator(loop, callbacks, profile::current, settings.joins());
    profile.follow(affiliator::profileChanged);
    aliases = new AliasKeeper(loop, calls, callbacks, profile::current);
    profile.follow(aliases::profileChanged);
    location = new LocationDesk(loop, calls, callbacks, new PositionReporter(loop, own::isSet));
    groups = new GroupDesk(calls, callbacks, handover);

    LocalAlarms local = new LocalAlarms(loop, callbacks, settings.alarms());
    AlarmKeeper served = new AlarmKeeper(callbacks);
    alerts =
        new AlertInbox(loop, handover, local, served, settings.groupStates(), settings.events());
    conversations = new Conversations(loop, profile::current);
    reporter = new Reporter(loop, new Outbox(loop, REPORTS_IN_FLIGHT));
    inbox =
        new Inbox(
            handover, reporter, conversations, settings.applications(), alerts::onUrgentMessage);
    if (settings.batches()) {
      inbox.gatherOn(loop);
    }

    line = new MediaLine(loop, account.tls(), settings.receives(), settings.preEstablishes());
    Engagements engagements = new Engagements(loop, callbacks, profile::media);
    sessions =
        new SessionKeeper(calls, callbacks, line, engagements, own, aliases::speaking, inbox);
    reporter.prefer(sessions::report);
    MessageRoutes ways = new MessageRoutes(sessions, line, engagements);
    sender = new MessageSender(loop, calls, conversations, own, aliases::speaking, ways::attempt);
    sender.onUrgentAccepted(sent -> callbacks.tell(listener -> alerts.onAccepted(sent, listener)));

    emergencies = new AlertSender(calls, sender, own, profile::current);
    AlarmDesk actions = new AlarmActions(loop, calls, callbacks, sender.urgent(), local, served);
    alarms = new HeardAlarms(loop, calls, callbacks, actions, settings.offNetworkAlarms());

    OfferBook offers = new OfferBook();
    var forFiles = new FileDesk.Base(loop, calls, handover, inbox, reporter, line, engagements);
    files = new FileDesk(forFiles, offers, sender);
    store = new StoreDesk(loop, calls, files);
    communications = new ReleaseDesk(calls, engagements, offers, own);
    var forLinks =
        new IpDesk.Base(loop, calls, callbacks, line, engagements, affiliator, aliases::speaking);
    ipLinks = new IpDesk(forLinks, settings.dataHost());
    admin = new AdminDesk(calls, callbacks);
    operations = new OperationsDesk(loop, calls);
    events = new EventReader(loop, followers(callbacks, served), failed);
  }

  /** Call it once, since the features then follow the link that it gives. */
  LinkKeeper link(Account account, Consumer<Link> changed) {
    ProfileSource profiles =
        settings.events()
            ? (web, token) ->
                events.open(web, token).thenApply(done -> profile.current().orElseThrow())
            : profile::fetch;
    List<SessionListener> listeners =
        List.of(
            settings.events() ? events : watch,
            calls,
            alarms,
            alerts,
            affiliator,
            aliases,
            location.reporter(),
            sender.urgent(),
            sender.ordinary(),
            reporter,
            line,
            backlog());
    return new LinkKeeper(loop, account, profiles, listeners, routes()::dispatch, changed);
  }

  private Routes routes() {
    Routes routes = new Routes();
    routes.add("NOTIFY", ProfileWatch::claims, watch::onNotify);
    routes.add("NOTIFY", aliases::claims, (notify, session) -> aliases.onNotify(notify));
    routes.add("NOTIFY", any -> true, (notify, session) -> affiliator.onNotify(notify));
    for (String method : List.of("INVITE", "BYE", "INFO", "UPDATE")) {
      routes.add(method, any -> true, line::onRequest);
    }
    routes.addMessage(AlertInbox::claims, alerts::onMessage);
    routes.addMessage(IpDesk::claims, ipLinks::onRemoteRequest);
    routes.addMessage(LocationDesk::claims, location::onMessage);
    routes.addMessage(GroupDesk::claims, groups::onMessage);
    routes.addMessage(OfferInbox::claims, files.inbox()::onMessage);
    // Last, since any other MESSAGE is taken for short data.
    routes.addMessage(
        (body, info) -> true,
        (message, body, info, session) -> inbox.onMessage(message::respond, body, info, session));
    return routes;
  }

  private List<EventReader.Follower> followers(Callbacks callbacks, AlarmKeeper served) {
    return List.of(
        profile,
        served,
        new PresenceKeeper(callbacks),
        new CommunicationKeeper(callbacks),
        new StoreWatch(callbacks),
        new FieldWatch(callbacks),
        admin);
  }

  private SessionListener backlog() {
    if (!settings.receives()) {
      return new SessionListener() {};
    }
    Backlog backlog = new Backlog(loop, inbox::hasTakerFor, files.inbox()::takeStored);
    affiliator.follow(backlog::affiliated);
    return backlog;
  }
}
