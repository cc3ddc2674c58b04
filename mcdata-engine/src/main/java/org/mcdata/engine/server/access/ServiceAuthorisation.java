package org.mcdata.engine.server.access;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipMessage;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.core.Core;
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
  private final Access access;

  ServiceAuthorisation(Core core, Access access) {
    this.core = core;
    this.access = access;
    devices = access.devices();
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
      select(device, settings);
      request.respond(published(device.entityTag, expires));
    } else {
      authorise(
          device,
          request.info(),
          settings,
          request.exchange(),
          () -> {
            device.entityTag = Dialog.newToken();
            return published(device.entityTag, expires);
          });
    }
  }

  /** The token must be that of the user who registered: it cannot stand in for the digest. */
  void authorise(
      Registration device,
      McDataInfo info,
      Optional<PocSettings> settings,
      Exchange exchange,
      Supplier<SipResponse> granted) {
    String clientId =
        info.get(InfoField.CLIENT_ID).or(() -> settings.map(PocSettings::clientId)).orElse("");
    access
        .passes()
        .check(
            info.get(InfoField.ACCESS_TOKEN).orElse(""),
            pass ->
                exchange.guarding(
                    () -> {
                      admit(device, pass.map(Pass::user), clientId);
                      select(device, settings);
                      SipResponse answer = granted.get();
                      core.onceStored(() -> exchange.respond(answer));
                    }),
            () -> exchange.respond(SipGate.PROVIDER_IS_AWAY));
  }

  private void select(Registration device, Optional<PocSettings> settings) {
    settings
        .filter(any -> device.isAuthorised())
        .ifPresent(
            said -> said.profileIndex().ifPresent(index -> devices.selectProfile(device, index)));
  }

  private void admit(Registration device, Optional<User> bearer, String clientId) {
    // It may have gone while the provider's keys were being fetched.
    Refused.unless(devices.of(device.user().id()).contains(device), Refusal.NOT_SIGNED_IN);
    Refused.ifAny(access.known().objectionTo(device.user(), clientId));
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
