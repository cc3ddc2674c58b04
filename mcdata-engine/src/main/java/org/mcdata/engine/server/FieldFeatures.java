package org.mcdata.engine.server;

import org.mcdata.engine.net.http.HttpRoutes;
import org.mcdata.engine.server.access.ApiGate;
import org.mcdata.engine.server.adhoc.AdHocFeature;
import org.mcdata.engine.server.adhoc.AdHocRequests;
import org.mcdata.engine.server.adhoc.Gatherings;
import org.mcdata.engine.server.affiliation.Impositions;
import org.mcdata.engine.server.affiliation.OthersAffiliations;
import org.mcdata.engine.server.alias.AliasAddressing;
import org.mcdata.engine.server.alias.AliasBook;
import org.mcdata.engine.server.alias.AliasService;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.field.Automations;
import org.mcdata.engine.server.field.Picture;
import org.mcdata.engine.server.field.UnitFeed;
import org.mcdata.engine.server.location.LocationService;
import org.mcdata.engine.server.location.TrackApi;
import org.mcdata.engine.server.location.Tracks;
import org.mcdata.engine.server.location.Whereabouts;
import org.mcdata.engine.server.location.Zones;
import org.mcdata.engine.server.media.MediaPlane;
import org.mcdata.engine.server.routing.Lane;
import org.mcdata.engine.server.routing.SipRoutes;
import org.mcdata.engine.server.status.Statuses;
import org.mcdata.engine.wire.api.FieldDocuments;

/** Builds the features of the field picture, and gives them their routes. No rule lives here. */
final class FieldFeatures {
  private final Messaging base;
  private final Core core;
  private final SipRoutes sip;
  private final HttpRoutes http;
  private final ApiGate api;

  FieldFeatures(Wiring wiring, Messaging base) {
    this.base = base;
    core = wiring.core();
    sip = wiring.sip();
    http = wiring.http();
    api = wiring.api();
  }

  /** Reads the store. */
  Picture addPicture(ServerStorage storage, Tracks tracks, Impositions impositions) {
    Whereabouts whereabouts = new Whereabouts(core, storage, tracks);
    Statuses statuses = new Statuses(core, storage);
    base.messages().add(statuses);
    Picture picture =
        new Picture(
            core,
            whereabouts,
            statuses,
            addAliases(storage),
            base.affiliations(),
            addLocation(storage, whereabouts, tracks));
    http.add("GET", "/api/v1/units", api.to(new UnitFeed(core, picture, base.events())::list));

    Automations automations = new Automations(core, base.devices(), picture, impositions);
    base.devices().listen(automations);
    base.emergency()
        .rules()
        .onAlert(
            (user, told) -> {
              statuses.spoke(user);
              automations.alerted(told);
            });

    OthersAffiliations others =
        new OthersAffiliations(core, base.affiliations(), impositions, base.queue());
    sip.add(OthersAffiliations::isMandatory, Lane.ORDINARY, others::publish);
    sip.add(OthersAffiliations::isSuggestion, Lane.ORDINARY, others::suggest);
    http.add("POST", "/api/v1/affiliations", api.toStored(others::change));
    return picture;
  }

  void addTemporaryGroups(Gatherings gatherings, Picture picture, MediaPlane plane) {
    AdHocFeature feature =
        AdHocFeature.start(gatherings, picture, plane, base.messages(), base.events());
    base.admission().add(feature.requests());
    sip.addEmergency(AdHocRequests::isAlert, feature.requests()::alert);
    sip.add(AdHocRequests::isDetermination, Lane.ORDINARY, feature.requests()::determine);
    http.add("GET", FieldDocuments.GROUPS_PATH, api.to(feature.api()::list));
    http.add("POST", FieldDocuments.GROUPS_PATH, api.toStored(feature.api()::form));
    http.add("POST", FieldDocuments.GROUPS_PATH + "/preview", api.to(feature.api()::preview));
    http.add(
        "POST", FieldDocuments.GROUPS_PATH + "/{id}/changes", api.toStored(feature.api()::change));
    http.add("DELETE", FieldDocuments.GROUPS_PATH + "/{id}", api.toStored(feature.api()::release));
  }

  private Zones addLocation(ServerStorage storage, Whereabouts whereabouts, Tracks tracks) {
    LocationService location = new LocationService(core, base.devices(), whereabouts);
    base.devices().listen(location);
    sip.overhear(location::overhear);
    sip.add(LocationService::isOwn, Lane.REPORTS, location::handle);
    http.add("POST", "/api/v1/tracks", api.toStored(new TrackApi(core, tracks, whereabouts)::find));
    Zones zones = new Zones(core, storage, base.events());
    whereabouts.listen(zones);
    http.add("GET", "/api/v1/zones", api.to(zones::list));
    http.add("POST", "/api/v1/zones", api.toStored(zones::save));
    http.add("DELETE", "/api/v1/zones/{id}", api.toStored(zones::remove));
    return zones;
  }

  private AliasBook addAliases(ServerStorage storage) {
    AliasBook book = new AliasBook(core, storage);
    base.devices().listen(book);
    base.admission().add(new AliasAddressing(core, base.devices(), book));
    AliasService service = new AliasService(core, base.devices(), book);
    sip.add(AliasService::isPublication, Lane.ORDINARY, service::publish);
    sip.add(service::isSubscription, Lane.ORDINARY, service::subscribe);
    return book;
  }
}
