package org.mcdata.engine.server.access;

import java.time.Duration;
import java.util.Optional;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Addresses;
import org.mcdata.engine.net.sip.Contact;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Flow;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;

/** REGISTER (RFC 3261 10.3). A binding belongs to the flow that it came on. */
final class Registrar {
  static final long MAX_EXPIRES = 3_600;

  private static final int MAX_REGISTRATIONS_PER_USER = 200;

  private final Core core;
  private final Devices devices;
  private final ServiceAuthorisation authorisation;

  Registrar(Core core, Devices devices, ServiceAuthorisation authorisation) {
    this.core = core;
    this.devices = devices;
    this.authorisation = authorisation;
  }

  static boolean isAddressOf(User user, McDataId address) {
    return address.equals(user.id()) || address.name().equals(user.name());
  }

  void register(Exchange exchange, User user) {
    Headers headers = exchange.request().headers();
    Refused.unless(
        Addresses.in(headers, "To").filter(to -> isAddressOf(user, to)).isPresent(),
        Refusal.NOT_PERMITTED);
    Optional<Registration> existing =
        devices.sending(exchange, user).filter(device -> isSameDevice(device, exchange));
    Optional<Contact> contact = Contact.in(headers);
    if (contact.isEmpty()) {
      exchange.respond(existing.map(this::binding).orElse(SipResponse.OK));
      return;
    }
    long expires =
        Math.min(
            MAX_EXPIRES,
            contact.get().expires().orElse(headers.seconds("Expires").orElse(MAX_EXPIRES)));
    if (expires == 0) {
      exchange.respond(SipResponse.OK);
      existing.ifPresent(device -> devices.remove(device, "unregistered"));
      return;
    }
    if (contact.get().uri().equals("*")) {
      throw new MalformedException("a wildcard Contact needs Expires: 0");
    }
    McDataInfo info = McDataInfo.in(exchange.request().body());
    Registration device = existing.orElseGet(() -> add(user, exchange.flow(), contact.get()));
    refresh(device, contact.get());
    device.sentBy = Addresses.sentBy(exchange.request());
    device.expiresAt = core.now().plusSeconds(expires);
    SipResponse bound = binding(device);
    if (info.get(InfoField.ACCESS_TOKEN).isPresent()) {
      authorisation.authorise(device, info, Optional.empty(), exchange, bound);
    } else {
      exchange.respond(bound);
    }
  }

  private static boolean isSameDevice(Registration device, Exchange exchange) {
    return device.flow().equals(exchange.flow())
        || device.sentBy.equals(Addresses.sentBy(exchange.request()));
  }

  private Registration add(User user, Flow flow, Contact contact) {
    Refused.unless(
        devices.of(user.id()).size() < MAX_REGISTRATIONS_PER_USER, Refusal.TOO_MANY_DEVICES);
    return devices.register(user, flow, contact);
  }

  /** Registering again without the MCData feature tags logs off (TS 24.282 7.2.1). */
  private void refresh(Registration device, Contact contact) {
    boolean received = device.receives();
    if (contact.services().isEmpty() && !device.contact.services().isEmpty()) {
      devices.logOff(device);
    }
    device.contact = contact;
    if (device.receives() != received) {
      devices.endService(device, "changed its services");
    }
    devices.heard(device);
  }

  private SipResponse binding(Registration device) {
    long left =
        Math.max(0, (Duration.between(core.now(), device.expiresAt).toMillis() + 999) / 1000);
    return SipResponse.OK
        .with("Contact", "<" + device.contactUri() + ">;expires=" + left)
        .with("Expires", left);
  }
}
