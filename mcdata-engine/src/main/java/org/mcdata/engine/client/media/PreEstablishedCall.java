package org.mcdata.engine.client.media;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.call.MediaCall;
import org.mcdata.engine.net.call.StandingCall;
import org.mcdata.engine.net.msrp.MsrpSession;
import org.mcdata.engine.net.sip.Addresses;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.Referral;

/** The client's end of a pre-established session (TS 24.282 18.3, 9.2.5). It asks by REFER. */
final class PreEstablishedCall extends StandingCall {
  private static final int BUSY = 486;

  private final MediaLine line;
  private final Scheduler scheduler;
  private final Session session;
  private final CompletableFuture<Void> settled = new CompletableFuture<>();
  private final CompletableFuture<Boolean> over = new CompletableFuture<>();

  /**
   * The server has yet to confirm the end of the last turn, or has said that it is using the call.
   */
  private boolean unsure;

  private String identity = "";

  PreEstablishedCall(MediaLine line, Scheduler scheduler, Session session, MediaCall call) {
    super(call);
    this.line = line;
    this.scheduler = scheduler;
    this.session = session;
  }

  /** Once it is connected, or has failed to be. */
  CompletableFuture<Void> settled() {
    return settled;
  }

  /** Gives whether the server refused it outright. */
  CompletableFuture<Boolean> over() {
    return over;
  }

  boolean isFree() {
    return isIdle() && !unsure;
  }

  Call refer(Session on, Target to, Headers headers, List<Part> parts) {
    ClientTurn turn = new ClientTurn();
    identity = "";
    Part list = new Referral(to.id(), new Body(parts)).toPart();
    String cid = Dialog.newToken() + "@mcdata";
    on.send(
            referring("<cid:" + cid + '>')
                .with("Require", "multiple-refer")
                .with("Content-ID", '<' + cid + '>')
                .with(headers)
                .with(Body.of(list)))
        .thenAccept(turn::onAnswer);
    return turn;
  }

  @Override
  public void connected() {
    super.connected();
    settled.complete(null);
  }

  @Override
  public CompletableFuture<SipResponse> onChange(SipRequest change) {
    McDataInfo info = McDataInfo.in(change.body());
    String state = info.get(InfoField.COMMUNICATION_STATE).orElse("");
    if (state.equals(REQUESTED) && !isFree()) {
      return CompletableFuture.completedFuture(SipResponse.of(BUSY));
    }
    String named = info.get(InfoField.CONTROLLER).orElse(identity);
    if (state.equals(TERMINATED) && !isIdle() && !named.equals(identity)) {
      // It is of an invitation that this end was too busy to take.
      return CompletableFuture.completedFuture(SipResponse.OK);
    }
    identity = named;
    switch (state) {
      case REQUESTED -> line.answer(session, change.body(), ClientTurn::new);
      case ESTABLISHED -> {
        current().answered();
        current().connected();
      }
      case FAILED, TERMINATED -> {
        unsure = false;
        String cause = SipResponse.OK.with(change.headers()).cause();
        endTurn(
            state.equals(FAILED)
                ? Call.End.refused(
                    SipResponse.explained(403, cause).with(Reason.in(change.headers()).toHeaders()))
                : Call.End.saying(Reason.in(change.headers())));
      }
      default -> {
        return super.onChange(change);
      }
    }
    return CompletableFuture.completedFuture(SipResponse.OK);
  }

  @Override
  public void ended(Call.End end) {
    super.ended(end);
    settled.complete(null);
    over.complete(!end.refusal().isSuccess() && !end.refusal().isTemporary());
  }

  private SipRequest referring(String referTo) {
    Dialog dialog = call.dialog();
    return SipRequest.of("REFER", dialog.target(), session.user(), session.serviceIdentity())
        .with(Service.SDS.fromClient())
        .with("Contact", session.contact())
        .with("Refer-To", referTo)
        .with("Refer-Sub", "false")
        .with("Supported", "norefersub")
        .with(
            "Target-Dialog",
            dialog.callId()
                + ";local-tag="
                + Addresses.tag(dialog.local())
                + ";remote-tag="
                + Addresses.tag(dialog.remote()));
  }

  private final class ClientTurn extends Turn {
    @Override
    public void accept(SipResponse success) {
      scheduler.execute(
          () -> {
            if (isCurrent()) {
              current().connected();
            }
          });
    }

    @Override
    public void refuse(SipResponse refusal) {
      hangUp(Reason.NONE);
    }

    @Override
    protected void sayEnded(Reason reason) {
      unsure = true;
      session.send(
          referring('<' + (identity.isEmpty() ? call.dialog().target() : identity) + ";method=BYE>")
              .with(reason.toHeaders()));
    }

    void onAnswer(SipResponse answer) {
      if (!answer.isSuccess() && isCurrent()) {
        unsure = answer.status() == BUSY && answer.refusal() == Refusal.OTHER;
        endTurn(End.refused(unsure ? MsrpSession.CUT_SHORT : answer));
      } else if (!answer.isSuccess()) {
        unsure = false;
      }
    }
  }
}
