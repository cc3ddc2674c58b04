package org.mcdata.engine.server.access;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Addresses;
import org.mcdata.engine.net.sip.Contact;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Flow;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;

/** REGISTER (RFC 3261 10.3). A binding belongs to the flow that it came on. */
final class Registrar {
  static final long MAX_EXPIRES = 3_600;

  /** A radio on UDP learns of a restart only when it refreshes, so it is told to do that often. */
  static final long UDP_REFRESH = 60;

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

  void register(Exchange exchange, User user, @Nullable Pass bearer) {
    Headers headers = exchange.request().headers();
    Refused.unless(
        Addresses.in(headers, "To").filter(to -> isAddressOf(user, to)).isPresent(),
        Refusal.NOT_PERMITTED);
    Optional<Registration> existing = existing(exchange, user);
    List<Contact> contacts = Contact.allIn(headers);
    Optional<Contact> wanted =
        contacts.stream().filter(contact -> expires(contact, headers) > 0).findFirst();
    if (wanted.isPresent()) {
      Registration device = existing.orElseGet(() -> add(user, exchange.flow(), wanted.get()));
      if (bearer != null) {
        device.restOn(bearer);
      }
      bind(exchange, device, wanted.get());
    } else if (existing
        .filter(
            device ->
                contacts.stream()
                    .anyMatch(
                        gone ->
                            gone.uri().equals("*")
                                || gone.uri().equalsIgnoreCase(device.contactUri())))
        .isPresent()) {
      exchange.respond(SipResponse.OK);
      devices.remove(existing.get(), "unregistered");
    } else {
      exchange.respond(existing.map(this::binding).orElse(SipResponse.OK));
    }
  }

  /** A radio keeps its Call-ID when a NAT gives it another port, or it changes transport. */
  private Optional<Registration> existing(Exchange exchange, User user) {
    String callId = exchange.request().headers().required("Call-ID");
    return devices
        .on(exchange.flow(), user.name())
        .or(
            () ->
                devices.of(user.id()).stream()
                    .filter(device -> !device.flow().isConnection() && device.callId.equals(callId))
                    .findFirst());
  }

  private Registration add(User user, Flow flow, Contact contact) {
    Refused.unless(
        devices.of(user.id()).size() < MAX_REGISTRATIONS_PER_USER, Refusal.TOO_MANY_DEVICES);
    return devices.register(user, flow, contact);
  }

  private void bind(Exchange exchange, Registration device, Contact contact) {
    SipRequest request = exchange.request();
    // On a connection, an unchanged Contact means only that this REGISTER was too large for UDP.
    if (!exchange.flow().isConnection() || !contact.uri().equals(device.contactUri())) {
      devices.move(device, exchange.flow());
    }
    refresh(device, contact);
    device.callId = request.headers().required("Call-ID");
    device.sentBy = Addresses.sentBy(request);
    device.expiresAt =
        Collections.min(
            List.of(
                core.now().plusSeconds(expires(contact, request.headers())), device.provenUntil));
    McDataInfo info = McDataInfo.in(request.body());
    if (info.get(InfoField.ACCESS_TOKEN).isPresent()) {
      authorisation.authorise(device, info, Optional.empty(), exchange, () -> binding(device));
    } else {
      exchange.respond(binding(device));
    }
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
    long told = device.flow().isConnection() ? left : Math.min(left, UDP_REFRESH);
    return SipResponse.OK
        .with("Contact", "<" + device.contactUri() + ">;expires=" + told)
        .with("Expires", told);
  }

  private static long expires(Contact contact, Headers headers) {
    long asked = contact.expires().orElse(headers.seconds("Expires").orElse(MAX_EXPIRES));
    if (asked > 0 && contact.uri().equals("*")) {
      throw new MalformedException("a wildcard Contact needs Expires: 0");
    }
    return Math.min(MAX_EXPIRES, asked);
  }
}
