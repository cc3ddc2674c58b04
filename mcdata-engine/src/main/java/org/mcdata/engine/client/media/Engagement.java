package org.mcdata.engine.client.media;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReleaseNotice;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.CommunicationRelease;
import org.mcdata.engine.wire.binary.DataPayload;
import org.mcdata.engine.wire.binary.ReleaseStep;
import org.mcdata.engine.wire.binary.Signalling;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;

/** This client's part in one communication over MSRP, as far as release and urgency go. */
public abstract class Engagement implements Call.Listener {
  protected final Call call;
  protected final UUID subject;
  protected final Target with;
  private final Engagements all;
  private boolean warned;

  protected Engagement(Engagements all, Call call, UUID subject, Target with) {
    this.all = all;
    this.call = call;
    this.subject = subject;
    this.with = with;
  }

  /** In octets, if it can be said. */
  protected OptionalLong remaining() {
    return OptionalLong.empty();
  }

  /** A user has raised it to this, or with {@code NORMAL} ended its urgency. */
  protected void onUrgency(Optional<McDataId> by, Urgency urgency) {}

  protected abstract void onEnded(Call.End end);

  public final Target with() {
    return with;
  }

  public final void engage() {
    call.listen(this);
    all.add(subject, this);
  }

  public final CompletableFuture<SipResponse> say(
      Session session, ReleaseStep step, boolean asksRemaining, String reason) {
    Part info = McDataInfo.EMPTY.with(InfoField.CLIENT_ID, session.clientId()).toPart();
    return call.info(
        Call.RELEASE_PACKAGE,
        Reason.saying(reason).toHeaders(),
        Body.of(info, new CommunicationRelease(step, asksRemaining).toPart()));
  }

  public final CompletableFuture<SipResponse> change(Session session, McDataInfo marks) {
    Urgency urgency = Indications.in(marks).rank();
    return call.change(
            MediaLine.resourcePriority(urgency),
            marks.with(InfoField.CLIENT_ID, session.clientId()))
        .thenApply(
            answer -> {
              if (answer.isSuccess()) {
                onUrgency(Optional.of(session.user()), urgency);
              }
              return answer;
            });
  }

  @Override
  public final SipResponse onInfo(SipRequest info) {
    Body body = info.body();
    for (Signalling said : Signalling.allIn(body)) {
      if (said instanceof CommunicationRelease release) {
        hear(release, Reason.in(info.headers()).text());
      }
    }
    body.all(MediaTypes.PAYLOAD).stream()
        .flatMap(part -> DataPayload.decode(part).payloads().stream())
        .filter(Payload.Text.class::isInstance)
        .forEach(
            text ->
                all.notice(
                    new ReleaseNotice(
                        subject,
                        ReleaseNotice.Kind.REMAINING,
                        ((Payload.Text) text).text(),
                        null)));
    hear(McDataInfo.in(body));
    return SipResponse.OK;
  }

  @Override
  public final CompletableFuture<SipResponse> onChange(SipRequest change) {
    hear(McDataInfo.in(change.body()));
    return CompletableFuture.completedFuture(SipResponse.OK);
  }

  @Override
  public final void ended(Call.End end) {
    disengage(end.reason());
    onEnded(end);
  }

  protected final void hangUp(Reason reason) {
    disengage(reason);
    call.hangUp(reason);
  }

  private void disengage(Reason reason) {
    all.remove(subject, this);
    if (warned) {
      warned = false;
      all.notice(
          subject, ReleaseStep.STOPPED, reason.equals(Reason.SUCCEEDED) ? "" : reason.text());
    }
  }

  private void hear(CommunicationRelease release, String reason) {
    warned =
        release.step() == ReleaseStep.INTENT || (warned && release.step() != ReleaseStep.GRANTED);
    if (release.asksRemaining()) {
      String left = remaining().isPresent() ? Long.toString(remaining().getAsLong()) : "not known";
      call.info(
          Call.RELEASE_PACKAGE,
          Headers.NONE,
          Body.of(
              new Part(MediaTypes.PAYLOAD, DataPayload.encode(List.of(new Payload.Text(left))))));
    }
    all.notice(subject, release.step(), reason);
  }

  private void hear(McDataInfo info) {
    Indications said = Indications.in(info);
    if (said.emergency().isPresent() || said.imminentPeril().isPresent()) {
      onUrgency(info.get(InfoField.CALLING_USER), said.urgency());
    }
  }
}
