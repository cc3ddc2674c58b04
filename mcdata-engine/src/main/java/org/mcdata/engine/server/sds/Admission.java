package org.mcdata.engine.server.sds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.affiliation.Affiliations;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.emergency.EmergencyRules;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.McDataInfo;

/** Decides whether a message, a session or a file may go, and to whom. */
public final class Admission {
  private final Core core;
  private final EmergencyRules emergency;
  private final ParticipatingRules participating;
  private final ControllingRules controlling;
  private final Deposits deposits;
  private final List<Addressing> addressings = new ArrayList<>();

  public Admission(
      Core core, Affiliations affiliations, EmergencyRules emergency, Deposits deposits) {
    this.core = core;
    this.deposits = deposits;
    this.emergency = emergency;
    participating = new ParticipatingRules(core);
    controlling = new ControllingRules(core, affiliations, emergency);
  }

  public static boolean isUrgent(Request request) {
    return Indications.in(request.info()).isUrgent();
  }

  public void add(Addressing addressing) {
    addressings.add(addressing);
  }

  /**
   * Throws {@link Refused} if it cannot be said whom it is for. An alert in it is then raised as
   * one that names nobody.
   */
  public Envelope open(Device device, McDataInfo info, Body body) {
    Envelope asked = Envelope.read(device, info, body);
    try {
      for (Addressing addressing : addressings) {
        asked = addressing.resolve(asked, info, body);
      }
    } catch (Refused refusal) {
      Optional<McDataId> usual =
          emergency.usualTargetOf(device.user()).filter(any -> refusal.response().status() >= 400);
      if (usual.isPresent()) {
        emergency.salvageAlert(device, usual.get(), asked.marks(), asked.position());
      }
      throw refusal;
    }
    return asked.with(
        emergency.grantable(device.user(), asked.target(), asked.marks()), asked.position());
  }

  /** Changes nothing. Throws {@link Refused}. */
  public Audience check(Envelope envelope, Cargo cargo, long size) {
    participating.checkMayTransmit(envelope.sender());
    Audience audience;
    if (envelope.toGroup()) {
      participating.checkFitsSignalling(cargo, size);
      audience = controlling.group(envelope, cargo, size);
    } else {
      audience = participating.oneToOne(envelope, cargo, size);
    }
    if (envelope.marks().isUrgent()) {
      emergency.check(envelope.sender(), audience.to(), envelope.marks());
    }
    return deposits.divide(audience, envelope);
  }

  /** An urgent request still raises its alert, and its answer says how things really stand. */
  public void refuse(Envelope envelope, SipResponse refusal, Consumer<SipResponse> answer) {
    if (!envelope.marks().isUrgent()) {
      answer.accept(refusal);
      return;
    }
    envelope
        .target()
        .ifPresent(
            target ->
                emergency.salvageAlert(
                    envelope.device(), target, envelope.marks(), envelope.position()));
    SipResponse stated =
        emergency.withTrueState(
            refusal, envelope.sender(), envelope.sender().id(), envelope.target());
    core.commits().urgent().write(() -> {}, () -> answer.accept(stated));
  }
}
