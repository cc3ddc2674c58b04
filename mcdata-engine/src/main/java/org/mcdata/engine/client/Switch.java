package org.mcdata.engine.client;

import org.mcdata.engine.client.adhoc.GroupDesk;
import org.mcdata.engine.client.affiliation.Affiliator;
import org.mcdata.engine.client.alias.AliasKeeper;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.emergency.AlertInbox;
import org.mcdata.engine.client.events.ProfileWatch;
import org.mcdata.engine.client.files.OfferInbox;
import org.mcdata.engine.client.ipcon.IpDesk;
import org.mcdata.engine.client.location.LocationDesk;
import org.mcdata.engine.client.media.MediaLine;
import org.mcdata.engine.client.sds.Inbox;
import org.mcdata.engine.net.call.MediaCalls;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.xml.LocationDocument;
import org.mcdata.engine.wire.xml.McDataInfo;

/** Hands each request of the server's to the feature that it is for. */
record Switch(
    Affiliator affiliator,
    AliasKeeper aliases,
    ProfileWatch profile,
    AlertInbox alerts,
    LocationDesk location,
    GroupDesk groups,
    OfferInbox offers,
    Inbox inbox,
    MediaLine line,
    IpDesk ipLinks) {
  void route(Exchange exchange, Session session) {
    switch (exchange.request().method()) {
      case "NOTIFY" -> onNotify(exchange, session);
      case "MESSAGE" -> onMessage(exchange, session);
      case "INVITE", "BYE", "INFO", "UPDATE" -> line.onRequest(exchange, session);
      default ->
          exchange.respond(
              SipResponse.of(405)
                  .with(
                      "Allow",
                      "MESSAGE, NOTIFY, OPTIONS, " + String.join(", ", MediaCalls.METHODS)));
    }
  }

  private void onNotify(Exchange exchange, Session session) {
    if (ProfileWatch.claims(exchange)) {
      profile.onNotify(exchange, session);
    } else if (aliases.claims(exchange)) {
      aliases.onNotify(exchange);
    } else {
      affiliator.onNotify(exchange);
    }
  }

  private void onMessage(Exchange exchange, Session session) {
    Body body = exchange.request().body();
    McDataInfo info = McDataInfo.in(body);
    if (AlertInbox.claims(body, info)) {
      alerts.onMessage(exchange, body, info, session);
    } else if (IpDesk.claims(info)) {
      ipLinks.onRemoteRequest(exchange, info, session);
    } else if (LocationDocument.isAllOf(body)) {
      location.onMessage(exchange, body, info, session);
    } else if (!groups.onMessage(exchange, body, info)
        && !offers.onMessage(exchange, body, info, session)) {
      inbox.onMessage(exchange::respond, body, info, session);
    }
  }
}
