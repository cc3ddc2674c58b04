package org.mcdata.engine.server;

import org.mcdata.engine.model.Permission;
import org.mcdata.engine.net.http.HttpRoutes;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.server.access.Access;
import org.mcdata.engine.server.access.ApiGate;
import org.mcdata.engine.server.admin.DevicesApi;
import org.mcdata.engine.server.admin.SiteApi;
import org.mcdata.engine.server.admin.SiteKeeper;
import org.mcdata.engine.server.admin.SiteState;
import org.mcdata.engine.server.content.FileUrls;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.events.EventStream;
import org.mcdata.engine.server.routing.Lane;
import org.mcdata.engine.server.routing.SipRoutes;
import org.mcdata.engine.server.site.SiteStore;
import org.mcdata.engine.server.xcap.XcapNotifier;
import org.mcdata.engine.server.xcap.XcapServer;
import org.mcdata.engine.wire.api.AdminDocuments;
import org.mcdata.engine.wire.api.Event;
import org.mcdata.engine.wire.xml.XcapDiff;

/** Builds the administration of the site, and gives it its routes. No rule lives here. */
final class AdminFeatures {
  private final Core core;
  private final Access access;
  private final Disk aside;
  private final SipRoutes sip;
  private final HttpRoutes http;
  private final ApiGate api;

  AdminFeatures(Wiring wiring, Access access) {
    this.access = access;
    core = wiring.core();
    aside = wiring.machine().disk();
    sip = wiring.sip();
    http = wiring.http();
    api = wiring.api();
  }

  void addXcap(FileUrls urls) {
    XcapServer xcap = new XcapServer(core, urls, aside);
    http.add(
        "GET", XcapDiff.ROOT_PATH + XcapDiff.PROFILES + "{user}/{document}", api.to(xcap::profile));
    http.add("GET", XcapDiff.ROOT_PATH + XcapDiff.GROUPS + "{id}", api.to(xcap::group));
    http.add("GET", XcapDiff.ROOT_PATH + XcapDiff.SERVICE, api.to(xcap::service));
    sip.add(
        request -> request.is("SUBSCRIBE", XcapDiff.EVENT),
        Lane.ORDINARY,
        new XcapNotifier(core, access.devices(), urls)::subscribe);
  }

  /** Call it last, so that clients hear of a change when every other feature has followed it. */
  void addSite(SiteState state, SiteStore store, EventStream events) {
    SiteKeeper keeper = new SiteKeeper(core, state, store, access.credentials(), aside);
    access.devices().listen(keeper);
    SiteApi site = new SiteApi(core, keeper, aside);
    http.add("GET", "/api/v1/site", api.to(site::show));
    http.add("GET", "/api/v1/site/settings", api.to(site::listSettings));
    http.add("POST", AdminDocuments.CHANGES_PATH, api.toStored(site::change));
    http.add("GET", "/api/v1/profile", api.to(site::showProfile));
    http.add("POST", "/api/v1/profile", api.toStored(site::chooseProfile));

    DevicesApi devices = new DevicesApi(core, access.known(), events);
    access.devices().listen(devices);
    http.add("GET", "/api/v1/devices", api.to(devices::list));
    http.add("POST", "/api/v1/devices/actions", api.toStored(devices::act));

    core.onSiteChange(
        before -> {
          events.review();
          if (!before.isConfiguredAs(core.site())) {
            events.tellNow(new Event.SiteChanged(), reader -> reader.may(Permission.CONFIGURE));
          }
        });
  }
}
