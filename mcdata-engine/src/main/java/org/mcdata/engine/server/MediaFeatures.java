package org.mcdata.engine.server;

import org.mcdata.engine.net.http.HttpRoutes;
import org.mcdata.engine.server.access.ApiGate;
import org.mcdata.engine.server.content.ContentServer;
import org.mcdata.engine.server.content.FileUrls;
import org.mcdata.engine.server.content.Vault;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.distribution.DeferredLists;
import org.mcdata.engine.server.distribution.OfferService;
import org.mcdata.engine.server.distribution.Offers;
import org.mcdata.engine.server.distribution.StreamService;
import org.mcdata.engine.server.emergency.EmergencyRules;
import org.mcdata.engine.server.ipcon.IpService;
import org.mcdata.engine.server.media.MediaPlane;
import org.mcdata.engine.server.media.MediaRequests;
import org.mcdata.engine.server.media.Switchboard;
import org.mcdata.engine.server.release.ReleaseApi;
import org.mcdata.engine.server.release.Releases;
import org.mcdata.engine.server.routing.Lane;
import org.mcdata.engine.server.routing.SipRoutes;
import org.mcdata.engine.server.sds.Admission;
import org.mcdata.engine.server.session.MediaCarrier;
import org.mcdata.engine.server.session.SessionService;
import org.mcdata.engine.server.session.SessionTraffic;
import org.mcdata.engine.server.transmission.Transmissions;
import org.mcdata.engine.wire.api.IpLinkRequest;
import org.mcdata.engine.wire.xml.RequestType;

/**
 * Builds the features of the media plane and of files, and gives them their routes. No rule lives
 * here.
 */
final class MediaFeatures {

  private final Core core;
  private final Messaging base;
  private final SipRoutes sip;
  private final HttpRoutes http;
  private final ApiGate api;
  private final MediaPlane plane;
  private final MediaRequests requests;
  private final Offers offers;
  private final ContentServer content;
  private final IpService links;

  MediaFeatures(Wiring wiring, Messaging base) {
    this.base = base;
    core = wiring.core();
    sip = wiring.sip();
    http = wiring.http();
    api = wiring.api();
    ServerStorage storage = wiring.storage();
    Machine machine = wiring.machine();
    EmergencyRules emergency = base.emergency().rules();
    Transmissions transmissions = new Transmissions(core, emergency, base.events());
    Switchboard switchboard = new Switchboard(core, machine.msrp(), emergency);
    plane =
        new MediaPlane(
            core,
            base.devices(),
            switchboard,
            transmissions,
            new Releases(core, transmissions),
            emergency,
            base.emergency().alerts());
    requests = new MediaRequests(plane, base.admission());
    Vault vault = new Vault(core, storage.files(), storage.fileBodies(), machine.disk());
    FileUrls urls =
        new FileUrls(
            core, machine.address().get().scheme(), () -> machine.address().get().httpPort());
    offers = new Offers(core, storage.offers(), vault, base.queue(), transmissions, base.devices());
    content = new ContentServer(core, vault, urls, offers, transmissions);
    links = new IpService(plane, base.admission(), base.affiliations(), base.rates(), storage);
    addCalls();
    addSessions();
    addLinks();
    addFiles(vault, urls);
  }

  MediaPlane plane() {
    return plane;
  }

  Offers offers() {
    return offers;
  }

  ContentServer content() {
    return content;
  }

  IpService links() {
    return links;
  }

  /** Calls, conferences and communications. */
  int inProgress() {
    return plane.switchboard().size() + communications();
  }

  int communications() {
    return plane.transmissions().all().size();
  }

  private void addCalls() {
    Switchboard switchboard = plane.switchboard();
    base.devices().listen(switchboard);
    sip.addEmergency(
        request -> Switchboard.isInCall(request) && Admission.isUrgent(request),
        switchboard::onRequest);
    sip.add(Switchboard::isInCall, Lane.CALLS, switchboard::onRequest);
    sip.addEmergency(MediaRequests::isUrgent, requests::handle);
    sip.add(
        request -> request.is("INVITE") || request.is("REFER"), Lane.ORDINARY, requests::handle);
    ReleaseApi releases = new ReleaseApi(core, plane.transmissions(), plane.releases());
    http.add("GET", "/api/v1/communications", api.to(releases::list));
    http.add("POST", "/api/v1/communications/{id}/actions", api.to(releases::act));
  }

  private void addSessions() {
    SessionTraffic traffic =
        new SessionTraffic(core, base.rates(), base.messages(), base.dispositions());
    SessionService sessions =
        new SessionService(plane, base.admission(), base.affiliations(), traffic);
    requests.add(RequestType.SDS, sessions::standalone);
    requests.add(RequestType.SESSION, sessions::session);
    base.devices().listen(sessions);
    base.affiliations().listen(change -> sessions.review(change.user()));
    base.queue().carriers().add(new MediaCarrier(core, plane.switchboard()));
  }

  private void addLinks() {
    requests.add(RequestType.IP, links::plan);
    base.devices().listen(links);
    http.add("POST", IpLinkRequest.PATH, api.to(links.remote()::start));
    http.add("POST", IpLinkRequest.PATH + "/{id}/priority", api.to(links.remote()::prioritise));
  }

  private void addFiles(Vault vault, FileUrls urls) {

    OfferService offering =
        new OfferService(
            base.admission(), base.messages(), content, urls, offers, plane.releases());
    base.dispositions().onFileReport(offers::onReport);
    base.queue().carriers().add(offering);
    requests.add(
        RequestType.FILE,
        new StreamService(
            plane, base.admission(), base.messages(), base.dispositions(), vault, offers));
    sip.add(FileUrls::isDiscovery, Lane.ORDINARY, urls::discover);
    sip.add(
        DeferredLists::claims,
        Lane.ORDINARY,
        new DeferredLists(core, offers, urls, base.devices())::list);
    sip.add(OfferService::isTermination, Lane.ORDINARY, offering::terminate);
    sip.addEmergency(
        request -> OfferService.isOffer(request) && Admission.isUrgent(request), offering::offer);
    sip.add(OfferService::isOffer, Lane.ORDINARY, offering::offer);
    http.add("POST", FileUrls.PATH, api.to(content::upload));
    http.add("GET", FileUrls.PATH + "/{id}", api.to(content::download));
    http.add("DELETE", FileUrls.PATH + "/{id}", api.toStored(content::remove));
  }
}
