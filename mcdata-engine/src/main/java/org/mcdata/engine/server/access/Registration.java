package org.mcdata.engine.server.access;

import java.time.Instant;
import java.util.function.Consumer;
import org.mcdata.engine.net.sip.Contact;
import org.mcdata.engine.net.sip.Flow;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.keys.Credentials;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.site.User;

/** A device as the registrar knows it. */
final class Registration implements Device {
  private final Devices devices;
  User user;
  Flow flow;
  Contact contact;
  String callId = "";
  String sentBy = "";
  Instant expiresAt = Instant.EPOCH;
  String clientId = "";
  String entityTag = "";
  Instant lastHeard = Instant.EPOCH;
  boolean answers = true;
  boolean probing;

  /** How its user showed who they are, and until when that holds. */
  Credentials.Means means = Credentials.Means.PASSWORD;

  String basis = "";
  Instant provenUntil = Instant.MAX;

  /** The last proof from this device was right, so its next need not wait behind a guesser's. */
  boolean provenLately = true;

  Registration(Devices devices, User user, Flow flow, Contact contact) {
    this.devices = devices;
    this.user = user;
    this.flow = flow;
    this.contact = contact;
  }

  void restOn(Pass bearer) {
    means = bearer.means();
    basis = bearer.basis();
    provenUntil = bearer.expiry();
  }

  boolean isAuthorised() {
    return !clientId.isEmpty();
  }

  @Override
  public User user() {
    return user;
  }

  @Override
  public String clientId() {
    return clientId;
  }

  @Override
  public Flow flow() {
    return flow;
  }

  @Override
  public String contactUri() {
    return contact.uri();
  }

  /** A radio that names no service at all is taken to want them all. */
  @Override
  public boolean takes(Service service) {
    return service == Service.BASE
        || contact.services().isEmpty()
        || contact.services().contains(service);
  }

  @Override
  public void send(SipRequest request, Consumer<SipResponse> answered) {
    Flow used = flow;
    used.request(
        request,
        response -> {
          if (!response.isLost()) {
            devices.heard(this);
          } else if (used.equals(flow)) {
            devices.silent(this);
          }
          answered.accept(response);
        });
  }
}
