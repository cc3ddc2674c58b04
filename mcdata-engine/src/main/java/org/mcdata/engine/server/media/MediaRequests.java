package org.mcdata.engine.server.media;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.call.MediaCall;
import org.mcdata.engine.net.call.MediaCalls;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.server.sds.Admission;
import org.mcdata.engine.server.sds.Audience;
import org.mcdata.engine.server.sds.Envelope;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.Referral;
import org.mcdata.engine.wire.xml.RequestType;
import org.mcdata.engine.wire.xml.ResourceList;

/** Takes the INVITE or the REFER that asks for a communication, and hands it to its kind. */
public final class MediaRequests {
  /** A kind of communication. It checks a request, changing nothing, and throws {@link Refused}. */
  public interface Opener {
    Plan plan(Envelope envelope, Body body);
  }

  /**
   * A request that will be accepted.
   *
   * @param id of the conference that it starts or joins
   */
  public record Plan(UUID id, Audience audience, Consumer<Conference.Opening> begin) {
    public static Plan joining(Conference running, Audience audience) {
      return new Plan(
          running.id(),
          audience,
          opening -> running.join(opening.envelope(), opening.caller(), opening.whole()));
    }
  }

  private final MediaPlane plane;
  private final Admission admission;
  private final Map<RequestType, Opener> openers = new EnumMap<>(RequestType.class);

  public MediaRequests(MediaPlane plane, Admission admission) {
    this.plane = plane;
    this.admission = admission;
  }

  public void add(RequestType type, Opener opener) {
    openers.put(type, opener);
  }

  public void handle(Request request) {
    if (request.is("REFER")) {
      refer(request);
    } else {
      invite(request);
    }
  }

  private void invite(Request request) {
    Switchboard switchboard = plane.switchboard();
    if (RequestType.isTunnel(request.info())) {
      MediaCalls.tunnelIn(request.exchange().request());
      open(request, request.body(), id -> switchboard.answerTunnel(request, id));
      return;
    }
    switchboard.checkOffer(request);
    String uri = request.exchange().request().uri();
    if (request.info().get(InfoField.PRE_ESTABLISHED).orElse(false)) {
      UUID id = UUID.randomUUID();
      MediaCall call = switchboard.answer(request, id, Service.SDS);
      PreEstablished session = new PreEstablished(switchboard, request.device(), id, call);
      call.listen(session);
      switchboard.add(request.device(), session);
      call.accept(SipResponse.OK);
    } else if (Switchboard.namesSession(uri)) {
      Conference running =
          switchboard
              .named(uri)
              .filter(known -> known.admits(request.user()))
              .orElseThrow(() -> new Refused(Refusal.NO_TRANSMISSION));
      running.join(
          Envelope.within(request.device(), running.to(), Urgency.NORMAL, Set.of()),
          switchboard.answer(request, running.id(), Service.SDS),
          true);
    } else {
      open(
          request,
          request.body(),
          id -> switchboard.answer(request, id, Service.of(request.info())));
    }
  }

  /** Starts or leaves a communication on the device's pre-established session. */
  private void refer(Request request) {
    PreEstablished session =
        plane
            .switchboard()
            .standingOf(request.device())
            .orElseThrow(() -> new Refused(SipResponse.of(481)));
    SipResponse accepted = SipResponse.OK.with("Refer-Sub", "false");
    if (request.headers().required("Refer-To").toUpperCase(Locale.ROOT).contains("METHOD=BYE")) {
      request.respond(accepted);
      session.leave(request.headers().required("Refer-To"), Reason.in(request.headers()));
      return;
    }
    Body body = bodyOf(request);
    Refused.unless(Service.of(McDataInfo.in(body)) == Service.SDS, Refusal.UNUSABLE_MEDIA);
    if (!session.isIdle()) {
      throw new Refused(PreEstablished.BUSY);
    }
    open(
        request,
        body,
        id -> {
          request.respond(accepted);
          return session.referred(id);
        });
  }

  public static boolean isUrgent(Request request) {
    return request.is("REFER")
        ? !request.body().all(MediaTypes.RESOURCE_LISTS).isEmpty()
            && Indications.in(McDataInfo.in(bodyOf(request))).isUrgent()
        : request.is("INVITE") && Admission.isUrgent(request);
  }

  /** What an INVITE for the same communication would have held. */
  private static Body bodyOf(Request refer) {
    Referral referral = Referral.in(refer.body());
    McDataInfo info = McDataInfo.in(referral.body()).with(InfoField.REQUEST_URI, referral.target());
    List<Part> rest =
        referral.body().parts().stream()
            .filter(part -> !part.contentType().equals(MediaTypes.INFO))
            .toList();
    Body body = Body.of(info.toPart()).plus(rest);
    return RequestType.isToGroup(info) || !body.all(MediaTypes.RESOURCE_LISTS).isEmpty()
        ? body
        : body.plus(List.of(ResourceList.of(referral.target()).toPart()));
  }

  private void open(Request request, Body body, Function<UUID, Call> caller) {
    McDataInfo info = McDataInfo.in(body);
    Refused.unless(info.get(InfoField.REQUEST_TYPE).isPresent(), Refusal.BODY_MISSING);
    Opener opener =
        RequestType.in(info)
            .map(openers::get)
            .orElseThrow(
                () ->
                    new MalformedException(
                        "the request type is not one that an INVITE can have here"));
    Envelope envelope = admission.open(request.device(), info, body);
    Plan plan;
    try {
      plan = opener.plan(envelope, body);
    } catch (Refused refusal) {
      admission.refuse(envelope, refusal.response(), request::respond);
      return;
    }
    Call call = caller.apply(plan.id());
    if (envelope.marks().isUrgent()) {
      plane
          .emergency()
          .onCall(envelope.device(), plan.audience().to(), envelope.marks(), envelope.position());
    }
    plan.begin()
        .accept(
            new Conference.Opening(
                plan.id(),
                envelope,
                plan.audience(),
                call,
                envelope.marks().equals(Indications.in(info))));
  }
}
