package org.mcdata.engine.server.distribution;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.access.Devices;
import org.mcdata.engine.server.content.FileUrls;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.delivery.Contents;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.wire.binary.DeferredList;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.binary.Signalling;
import org.mcdata.engine.wire.xml.McDataInfo;

/**
 * Tells users which offers await them, on request and from time to time (TS 23.282 7.6.2.1.2 to
 * 7.6.2.1.4).
 */
public final class DeferredLists {
  /** TDU2: until then, an offer's user may still be looking at it. */
  private static final Duration DECIDING = Duration.ofSeconds(60);

  /** Keeps the list within what any SIP stack takes. The newest are left for a later list. */
  private static final int MAX_BYTES = 48 * 1024;

  private final Core core;
  private final Offers offers;
  private final FileUrls urls;
  private final Devices devices;

  private Scheduler.Timer nextReminder = Scheduler.Timer.NONE;

  public DeferredLists(Core core, Offers offers, FileUrls urls, Devices devices) {
    this.core = core;
    this.offers = offers;
    this.urls = urls;
    this.devices = devices;
    remindLater();
    core.onSiteChange(
        before -> {
          if (!before
              .service()
              .files()
              .reminder()
              .equals(core.site().service().files().reminder())) {
            remindLater();
          }
        });
  }

  private void remindLater() {
    nextReminder.cancel();
    nextReminder =
        core.scheduler()
            .after(
                core.site().service().files().reminder(),
                () -> {
                  remindLater();
                  remind();
                });
  }

  public static boolean claims(Request request) {
    return request.is("MESSAGE") && Signalling.isIn(request.body(), DeferredList.Request.class);
  }

  /** Includes what the user has accepted but not fetched whole. */
  public void list(Request request) {
    request.respond(SipResponse.ACCEPTED);
    Set<Offer.Stage> awaiting = Set.of(Offer.Stage.WAITING, Offer.Stage.FETCHING);
    send(
        request.device(),
        offers
            .available()
            .filter(
                standing ->
                    awaiting.contains(
                        standing.stages.getOrDefault(request.user().id(), Offer.Stage.SETTLED)))
            .map(standing -> standing.offer)
            .toList());
  }

  private void remind() {
    Instant decided =
        core.now()
            .minus(Collections.min(List.of(DECIDING, core.site().service().files().reminder())));
    Map<McDataId, List<Offer>> waiting = new HashMap<>();
    offers
        .available()
        .filter(standing -> !standing.offer.offeredAt().isAfter(decided))
        .forEach(
            standing ->
                standing
                    .in(Offer.Stage.WAITING::equals)
                    .forEach(
                        user ->
                            waiting
                                .computeIfAbsent(user, key -> new ArrayList<>())
                                .add(standing.offer)));
    waiting.forEach(
        (user, theirs) ->
            devices.signedIn(user).stream()
                .filter(device -> device.takes(Service.FD))
                .forEach(device -> send(device, theirs)));
  }

  private void send(Device device, List<Offer> awaiting) {
    List<DeferredList.Item> items = new ArrayList<>();
    int bytes = 0;
    for (Offer offer : awaiting) {
      String url = urls.originFor(device) + FileUrls.pathOf(offer.file());
      FdSignalling signalling = offer.signalling().from(offer.sender()).at(url);
      bytes += signalling.encode().size() + url.length() + offer.to().id().uri().length();
      if (items.size() == DeferredList.MAX_ITEMS || bytes > MAX_BYTES) {
        break;
      }
      items.add(
          new DeferredList.Item(
              signalling, offer.to() instanceof Target.ToGroup ? offer.to().id() : null));
    }
    new Contents(Service.FD, McDataInfo.EMPTY, List.of(new DeferredList(items).toPart()))
        .sendTo(core, device);
  }
}
