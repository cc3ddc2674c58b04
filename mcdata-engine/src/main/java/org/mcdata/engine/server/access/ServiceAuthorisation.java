package org.mcdata.engine.server.access;

import java.util.List;
import java.util.Optional;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipMessage;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.keys.Credentials;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.PocSettings;

/** A registered device shows its user's token, and gets or gives up the service (TS 24.282 7.3). */
final class ServiceAuthorisation {
  static final String EVENT = "poc-settings";

  private static final int MAX_CLIENT_ID = 128;

  private final Core core;
  private final Devices devices;
  private final Credentials credentials;

  ServiceAuthorisation(Core core, Devices devices, Credentials credentials) {
    this.core = core;
    this.devices = devices;
    this.credentials = credentials;
  }

  void publish(Request request, Registration device) {
    Optional<String> tag = request.headers().first("SIP-If-Match");
    long expires = request.headers().seconds("Expires").orElse(SipMessage.FOREVER);
    Optional<PocSettings> settings =
        request.body().single(MediaTypes.POC_SETTINGS).flatMap(PocSettings::decode);
    if (tag.isPresent() && (!device.isAuthorised() || !tag.get().equals(device.entityTag))) {
      request.respond(SipResponse.of(412));
    } else if (expires == 0 && core.commits().isOutOfOrder()) {
      request.respond(SipGate.CANNOT_STORE);
    } else if (expires == 0) {
      devices.logOff(device);
      core.onceStored(() -> request.respond(SipResponse.OK.with("Expires", 0)));
    } else if (tag.isPresent() && request.info().get(InfoField.ACCESS_TOKEN).isEmpty()) {
      request.respond(published(device.entityTag, expires));
    } else {
      String fresh = Dialog.newToken();
      authorise(device, request.info(), settings, request.exchange(), published(fresh, expires));
      device.entityTag = fresh;
    }
  }

  /** The token must be that of the user who registered: it cannot stand in for the digest. */
  void authorise(
      Registration device,
      McDataInfo info,
      Optional<PocSettings> settings,
      Exchange exchange,
      SipResponse granted) {
    Optional<User> bearer =
        info.get(InfoField.ACCESS_TOKEN).flatMap(token -> credentials.byToken(token, core.now()));
    String clientId =
        info.get(InfoField.CLIENT_ID).or(() -> settings.map(PocSettings::clientId)).orElse("");
    Refused.unless(
        bearer.filter(user -> user.id().equals(device.user().id())).isPresent()
            && !clientId.isEmpty(),
        Refusal.SERVICE_AUTHORISATION_FAILED);
    if (clientId.length() > MAX_CLIENT_ID) {
      throw new MalformedException("the client ID is over " + MAX_CLIENT_ID + " characters");
    }
    if (core.commits().isOutOfOrder()) {
      throw new Refused(SipGate.CANNOT_STORE);
    }
    if (!device.clientId.equals(clientId)) {
      makeRoom(device, clientId);
      devices.endService(device, "changed its client ID");
      devices.authorise(device, clientId);
    }
    core.onceStored(() -> exchange.respond(granted));
  }

  /** At the limit, a client may take the place of its own last connection, which may be dead. */
  private void makeRoom(Registration device, String clientId) {
    List<Registration> others =
        devices.of(device.user().id()).stream()
            .filter(other -> !other.equals(device) && other.isAuthorised())
            .toList();
    if (others.size() >= device.user().maxDevices().orElse(core.site().service().maxDevices())) {
      Registration replaced =
          others.stream()
              .filter(other -> other.clientId.equals(clientId) || !other.answers)
              .findFirst()
              .orElseThrow(() -> new Refused(Refusal.TOO_MANY_DEVICES));
      devices.remove(replaced, "replaced by a newer sign-in");
    }
  }

  private static SipResponse published(String entityTag, long expires) {
    return SipResponse.OK.with("SIP-ETag", entityTag).with("Expires", expires);
  }
}
