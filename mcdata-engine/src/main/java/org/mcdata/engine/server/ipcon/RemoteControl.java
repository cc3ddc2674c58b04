package org.mcdata.engine.server.ipcon;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.delivery.Contents;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.media.MediaPlane;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.server.transmission.Transmission;
import org.mcdata.engine.wire.api.IpLinkRequest;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/**
 * {@code /api/v1/ip-links}: an authorised user starts others' links, and changes their priority (TS
 * 23.282 7.14.2.3, 7.14.2.5). Tearing one down is a release like any other.
 */
public final class RemoteControl {
  private final MediaPlane plane;
  private final Core core;
  private final IpRules rules;

  /** The gateways that have been asked, and have yet to answer. */
  private final Map<Device, IpLinkRequest> asked = new HashMap<>();

  RemoteControl(MediaPlane plane, IpRules rules) {
    this.plane = plane;
    this.rules = rules;
    core = plane.core();
  }

  /** The answer is the gateway's own, once its link is up, queued or refused. */
  public void start(ApiCall call) {
    call.require(Permission.MANAGE_IP_LINKS);
    IpLinkRequest request = call.http().body(IpLinkRequest.class);
    User from =
        core.site().user(request.from()).orElseThrow(() -> HttpRefusal.of(Refusal.UNKNOWN_USER));
    requireSayOver(call.user(), from);
    HttpRefusal.ifAny(
        request.to() instanceof Target.ToAlias
            ? rules.objectionTo(from)
            : rules.objectionTo(from, request.to()));
    Device gateway =
        plane.devices().signedIn(from.id()).stream()
            .filter(device -> device.takes(Service.IP))
            .min(Comparator.comparing(Device::receives))
            .orElseThrow(() -> HttpRefusal.of(Refusal.NO_GATEWAY));
    HttpRefusal.unless(asked.putIfAbsent(gateway, request) == null, Refusal.GATEWAY_BUSY);
    journal(
        call, JournalEntry.Action.IP_LINK_REQUESTED, from.id() + " to " + request.to().id(), "");
    McDataInfo info =
        McDataInfo.EMPTY
            .with(InfoField.REQUEST_TYPE, RequestType.REMOTE_IP_REQUEST)
            .with(InfoField.CALLING_USER, call.user().id())
            .with(
                request.to() instanceof Target.ToGroup
                    ? InfoField.CALLING_GROUP
                    : InfoField.CALLED_PARTY,
                request.to().id())
            .with(InfoField.CALL_TO_ALIAS, request.to() instanceof Target.ToAlias ? true : null);
    new Contents(Service.IP, info, List.of())
        .sendTo(core, gateway)
        .thenAccept(
            answer -> {
              asked.remove(gateway);
              if (answer.isSuccess()) {
                call.respond(request);
              } else {
                HttpRefusal.of(
                        answer.isLost() || answer.refusal() == Refusal.OTHER
                            ? Refusal.UNREACHABLE
                            : answer.refusal())
                    .answer(call.http());
              }
            });
  }

  public void prioritise(ApiCall call) {
    call.require(Permission.MANAGE_IP_LINKS);
    int priority = call.http().body(IpLinkRequest.Priority.class).priority();
    Transmission link =
        plane
            .transmissions()
            .find(call.uuid(0))
            .filter(known -> known.demand().kind() == Communication.Kind.IP_LINK)
            .orElseThrow(() -> HttpRefusal.of(Refusal.COMMUNICATION_ENDED));
    requireSayOver(call.user(), link.demand().originator());
    link.prioritise(priority);
    journal(
        call,
        JournalEntry.Action.IP_PRIORITY_CHANGED,
        link.demand().id() + " of " + link.demand().originator().id(),
        "to " + priority);
    call.respond(new IpLinkRequest.Priority(priority));
  }

  /** What was asked for, if this device's link is a remote start. */
  Optional<Integer> priorityFor(Device gateway) {
    return Optional.ofNullable(asked.get(gateway)).map(IpLinkRequest::priority);
  }

  private static void requireSayOver(User asking, User originator) {
    HttpRefusal.unless(
        asking.releaseOf() == null || asking.mayRelease(originator), Refusal.NOT_PERMITTED);
  }

  private void journal(ApiCall call, JournalEntry.Action action, String subject, String reason) {
    core.journalSoon(new JournalEntry(core.now(), call.user().id(), action, subject, reason));
  }
}
