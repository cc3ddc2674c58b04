package org.mcdata.engine.server;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.http.HttpRoutes;
import org.mcdata.engine.net.sip.SipHandler;
import org.mcdata.engine.server.access.Access;
import org.mcdata.engine.server.access.ApiGate;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.access.DiscoveryApi;
import org.mcdata.engine.server.access.SipGate;
import org.mcdata.engine.server.access.TokenEndpoint;
import org.mcdata.engine.server.adhoc.Gatherings;
import org.mcdata.engine.server.admin.SiteState;
import org.mcdata.engine.server.affiliation.AffiliationNotifier;
import org.mcdata.engine.server.affiliation.AffiliationPublisher;
import org.mcdata.engine.server.affiliation.Affiliations;
import org.mcdata.engine.server.affiliation.Impositions;
import org.mcdata.engine.server.commit.Commits;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.core.LiveSite;
import org.mcdata.engine.server.delivery.DeliveryQueue;
import org.mcdata.engine.server.disposition.DeliveryHistoryApi;
import org.mcdata.engine.server.disposition.Dispositions;
import org.mcdata.engine.server.emergency.AlertService;
import org.mcdata.engine.server.emergency.EmergencyFeature;
import org.mcdata.engine.server.events.EventStream;
import org.mcdata.engine.server.events.PresenceFeed;
import org.mcdata.engine.server.keys.Credentials;
import org.mcdata.engine.server.location.Tracks;
import org.mcdata.engine.server.messagestore.EventRecorder;
import org.mcdata.engine.server.routing.Lane;
import org.mcdata.engine.server.routing.SipRoutes;
import org.mcdata.engine.server.sds.Admission;
import org.mcdata.engine.server.sds.Deposits;
import org.mcdata.engine.server.sds.Postroom;
import org.mcdata.engine.server.sds.ShortDataService;
import org.mcdata.engine.wire.api.HeardAlarm;

/** Builds each feature and gives it its routes. No rule lives here. */
final class Features {
  private final Core core;
  private final Devices devices;
  private final SipRoutes sip = new SipRoutes();
  private final HttpRoutes http = new HttpRoutes();
  private final SipGate gate;
  private final ApiGate api;
  private final EventStream events;
  private final MediaFeatures media;
  private final StoreFeatures store;
  private final OperationsFeatures operations;

  private Features(Core core, ServerStorage storage, SiteState state, Machine machine) {
    this.core = core;
    Gatherings gatherings = new Gatherings(core, storage);
    store = new StoreFeatures(core, storage, machine);
    Access access =
        Access.start(
            core,
            new Credentials(core.live(), state.verifiers()),
            state.keys().tokenSigner(),
            storage,
            machine.disk());
    devices = access.devices();
    events = new EventStream(core);
    gate = new SipGate(core, access, sip);
    api = new ApiGate(core, access);

    TokenEndpoint tokens = new TokenEndpoint(core, access);
    http.add("POST", "/idms/token", (call, none) -> tokens.grant(call));
    DiscoveryApi discovery = new DiscoveryApi(core, () -> machine.address().get().sipPort());
    http.add("GET", "/api/v1/discovery", (call, none) -> discovery.show(call));
    http.add("GET", "/api/v1/events", api.to(events::open));
    Affiliations affiliations = addAffiliation(storage);
    DeliveryQueue queue = new DeliveryQueue(core, storage.queue(), machine.heapBytes());
    devices.listen(queue);
    EmergencyFeature emergency = addEmergency(storage, affiliations, queue);
    Deposits deposits = store.deposits(devices, affiliations, emergency.rules());
    Admission admission = new Admission(core, affiliations, emergency.rules(), deposits);
    Dispositions dispositions = addDispositions(storage, queue);
    ShortDataService messages =
        new ShortDataService(
            core,
            admission,
            emergency.rules(),
            new Postroom(core, queue, storage.sentMessages(), dispositions, deposits));
    Wiring wiring = new Wiring(core, storage, machine, sip, http, api);
    Messaging base =
        new Messaging(
            devices,
            access.rates(),
            affiliations,
            queue,
            events,
            emergency,
            admission,
            messages,
            dispositions);
    media = new MediaFeatures(wiring, base);
    addField(wiring, base, gatherings);
    sip.addEmergency(AlertService::claims, emergency.alerts()::handle);
    store.addRoutes(wiring, events, media);

    operations = new OperationsFeatures(wiring, base, media);
    AdminFeatures admin = new AdminFeatures(wiring, access);
    admin.addXcap(media.content().urls());
    admin.addSite(state, storage.site(), events);
    // Last, since any other MESSAGE is taken for short data.
    sip.addEmergency(
        request -> request.is("MESSAGE") && Admission.isUrgent(request), messages::submit);
    sip.add(request -> request.is("MESSAGE"), Lane.ORDINARY, messages::submit);
  }

  /** On the rules thread. The features read their state, all in one transaction. */
  static Features start(
      SiteState state, ServerStorage storage, Scheduler rules, Commits commits, Machine machine) {
    LiveSite site = new LiveSite(state.site());
    Core core =
        new Core(
            site, rules, commits, storage.journal(), new EventRecorder(site, storage.objects()));
    AtomicReference<Features> built = new AtomicReference<>();
    storage.read(() -> built.set(new Features(core, storage, state, machine)));
    return requireNonNull(built.get());
  }

  int inProgress() {
    return media.inProgress();
  }

  /** Ends the work that is not on the rules thread. */
  void stop() {
    operations.stop();
    media.links().stop();
  }

  void closeIndex() {
    store.index().close();
  }

  SipHandler sip() {
    return gate;
  }

  HttpRoutes http() {
    return http;
  }

  List<SignedInDevice> signedIn() {
    return devices.signedIn().stream()
        .map(
            device ->
                new SignedInDevice(
                    device.user().id(), device.user().displayName(), device.clientId()))
        .toList();
  }

  private void addField(Wiring wiring, Messaging base, Gatherings gatherings) {
    ServerStorage storage = wiring.storage();
    Affiliations affiliations = base.affiliations();
    Impositions impositions = new Impositions(core, devices, affiliations, storage);
    devices.listen(impositions);
    FieldFeatures field = new FieldFeatures(wiring, base);
    Tracks tracks = new Tracks(core, storage.tracks(), wiring.machine().disk(), store.holds()::all);
    field.addTemporaryGroups(
        gatherings, field.addPicture(storage, tracks, impositions), media.plane());
    // After those of aliases and of other users, which have the same event.
    AffiliationNotifier notifier = new AffiliationNotifier(core, devices, affiliations);
    affiliations.listen(notifier::changed);
    sip.add(
        request -> request.is("PUBLISH", AffiliationPublisher.EVENT),
        Lane.ORDINARY,
        new AffiliationPublisher(affiliations, impositions)::publish);
    sip.add(
        request -> request.is("SUBSCRIBE", AffiliationPublisher.EVENT),
        Lane.ORDINARY,
        notifier::subscribe);
  }

  private Affiliations addAffiliation(ServerStorage storage) {
    Affiliations affiliations = new Affiliations(core, storage.affiliations(), devices);

    PresenceFeed presence = new PresenceFeed(core, devices, affiliations, events);
    List.of(affiliations, presence).forEach(devices::listen);

    affiliations.listen(change -> presence.reachabilityChanged(change.user()));
    events.addSnapshot(presence::snapshot);

    http.add("GET", "/api/v1/presence", api.to(presence::list));
    return affiliations;
  }

  private EmergencyFeature addEmergency(
      ServerStorage storage, Affiliations affiliations, DeliveryQueue queue) {
    EmergencyFeature emergency =
        EmergencyFeature.start(core, storage.emergencies(), devices, affiliations, queue, events);
    http.add("GET", "/api/v1/alarms", api.to(emergency.api()::list));
    http.add("POST", "/api/v1/alarms", api.to(emergency.api()::declare));
    http.add("POST", "/api/v1/alarms/{id}/actions", api.to(emergency.api()::act));
    http.add("POST", HeardAlarm.PATH, api.to(emergency.offNetwork()::bring));
    http.add("GET", "/api/v1/group-states", api.to(emergency.api()::listStates));
    http.add("POST", "/api/v1/group-states/{group}", api.to(emergency.api()::changeState));
    return emergency;
  }

  private Dispositions addDispositions(ServerStorage storage, DeliveryQueue queue) {
    Dispositions dispositions = new Dispositions(core, storage.sentMessages(), queue, store.net());
    queue.onExpiry(dispositions);
    sip.add(Dispositions::isReport, Lane.REPORTS, dispositions::report);

    http.add(
        "GET",
        "/api/v1/messages/{id}/recipients",
        api.toStored(new DeliveryHistoryApi(core, storage.sentMessages())::recipients));
    return dispositions;
  }
}
