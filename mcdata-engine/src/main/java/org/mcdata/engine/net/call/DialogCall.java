package org.mcdata.engine.net.call;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.xml.McDataInfo;

/** A call with a dialog of its own. Its subclass has the media. */
public abstract class DialogCall implements Call {
  private static final Duration PROGRESS_REPEAT = Duration.ofMinutes(1);

  private enum State {
    /** This end's INVITE awaits its answer. */
    CALLING,
    /** The peer's INVITE awaits this end's. */
    RINGING,
    ESTABLISHED,
    ENDED
  }

  private final MediaCalls calls;
  private final Peer peer;
  private final InDialog requests;
  private final Headers identity;
  private final SessionTimer timer;
  private Listener listener = end -> {};
  private State state = State.CALLING;
  private @Nullable Exchange invitation;
  private boolean takesUpdate;
  private End loss = End.LOST;
  private Reason parting = Reason.NONE;
  private Scheduler.Timer pending = Scheduler.Timer.NONE;

  DialogCall(MediaCalls calls, Peer peer, Dialog dialog, String contact) {
    this.calls = calls;
    this.peer = peer;
    requests = new InDialog(calls.scheduler(), peer, dialog);
    identity =
        Headers.NONE
            .plus("Contact", contact)
            .plus("Allow", String.join(", ", MediaCalls.METHODS))
            .plus("Recv-Info", RELEASE_PACKAGE + ", " + INFO_PACKAGE);
    timer = new SessionTimer(calls.scheduler(), calls.interval(), this::refresh, this::lose);
  }

  /** This end's SDP. */
  abstract Part describe();

  /**
   * Takes the SDP of the peer's answer, and says whether it can be used. It may throw {@link
   * MalformedException}.
   */
  abstract boolean takeAnswer(Body answer);

  /** Whether a later request leaves the peer's media as they are. */
  abstract boolean keepsMedia(Body change);

  abstract void openMedia();

  abstract void closeMedia();

  /** The peer has said BYE to an established call. */
  void onBye(Reason reason) {
    end(End.saying(reason));
  }

  public Peer peer() {
    return peer;
  }

  public Dialog dialog() {
    return requests.dialog();
  }

  @Override
  public void listen(Listener owner) {
    listener = owner;
  }

  @Override
  public void progress(SipResponse provisional) {
    if (state == State.RINGING && invitation != null) {
      invitation.progress(provisional.with(identity));
      after(PROGRESS_REPEAT, () -> progress(provisional));
    }
  }

  @Override
  public void accept(SipResponse success) {
    if (state == State.RINGING && invitation != null) {
      state = State.ESTABLISHED;
      pending.cancel();
      invitation.onUnacknowledged(this::lose);
      invitation.respond(accepting(invitation.request(), success));
      openMedia();
    }
  }

  @Override
  public void refuse(SipResponse refusal) {
    if (state == State.RINGING && invitation != null) {
      invitation.respond(refusal);
      close();
    }
  }

  @Override
  public CompletableFuture<SipResponse> info(String infoPackage, Headers headers, Body body) {
    return requests.send(
        "INFO",
        headers.plus("Info-Package", infoPackage).plus("Content-Disposition", "Info-Package"),
        body);
  }

  @Override
  public CompletableFuture<SipResponse> change(Headers headers, McDataInfo info) {
    return refreshing(
        requests.reinvite(
            headers.plus(identity).plus(timer.asking(false)), Body.of(describe(), info.toPart())));
  }

  @Override
  public void hangUp(Reason reason) {
    parting = reason;
    refuse(SipResponse.of(Refusal.CANCELLED).with(reason.toHeaders()));
    sayGoodbye();
    close();
  }

  /** For a BYE, an INFO, an UPDATE or a re-INVITE that {@link MediaCalls#find} has matched. */
  public void onRequest(Exchange exchange) {
    SipRequest request = exchange.request();
    if (request.method().equals("BYE")) {
      exchange.respond(SipResponse.OK);
      Reason reason = Reason.in(request.headers());
      if (state == State.ESTABLISHED) {
        onBye(reason);
      } else {
        end(End.saying(reason));
      }
    } else if (state != State.ESTABLISHED) {
      exchange.respond(
          SipResponse.of(500, "the call has not been answered yet").with("Retry-After", 1));
    } else if (request.method().equals("INFO")) {
      exchange.respond(listener.onInfo(request));
    } else {
      SessionTimer.check(request);
      Refused.unless(keepsMedia(request.body()), Refusal.UNUSABLE_MEDIA);
      listener
          .onChange(request)
          .exceptionally(Refused::answerTo)
          .thenAccept(
              answer ->
                  exchange.respond(
                      !answer.isSuccess()
                          ? answer
                          : state == State.ESTABLISHED
                              ? accepting(request, answer)
                              : SipResponse.of(481)));
    }
  }

  void ring(Exchange invite) {
    state = State.RINGING;
    invitation = invite;

    takesUpdate = invite.request().headers().items("Allow").contains("update");
    invite.onCancel(() -> end(End.refused(SipResponse.of(Refusal.CANCELLED))));
    invite.progress(SipResponse.of(100));
  }

  void invite(Headers headers, List<Part> parts) {
    SipRequest invite =
        requests
            .request("INVITE")
            .with(headers)
            .with(identity)
            .with(timer.asking(true))
            .with(Body.of(describe()).plus(parts));
    requests
        .send(invite, provisional -> listener.progressed(provisional))
        .thenAccept(
            response -> {
              if (response.isSuccess()) {
                onAccepted(invite, response);
              } else if (response.status() == 422
                  && state == State.CALLING
                  && timer.lengthen(response)) {
                invite(headers, parts);
              } else {
                end(End.refused(response));
              }
            });
  }

  void lose() {
    parting = Reason.FAILED;
    sayGoodbye();
    end(loss);
  }

  final Listener listener() {
    return listener;
  }

  /** The dialog has ended for this reason, and the media have yet to. */
  final void endDialog(Reason reason) {
    requests.end();
    loss = End.saying(reason);
  }

  private void onAccepted(SipRequest invite, SipResponse success) {
    requests.confirm(invite, success);
    if (state == State.ENDED) {
      // The answer crossed the CANCEL.
      requests.send(requests.request("BYE").with(parting.toHeaders()), provisional -> {});
      return;
    }
    state = State.ESTABLISHED;
    if (!isUsable(success)) {
      sayGoodbye();
      end(End.refused(SipResponse.of(Refusal.UNUSABLE_MEDIA)));
      return;
    }
    takesUpdate = success.headers().items("Allow").contains("update");
    timer.answered(success);
    listener.answered();
    if (state == State.ESTABLISHED) {
      openMedia();
    }
  }

  private boolean isUsable(SipResponse answer) {
    try {
      return takeAnswer(answer.body());
    } catch (MalformedException e) {
      return false;
    }
  }

  private SipResponse accepting(SipRequest request, SipResponse success) {
    boolean describes =
        request.method().equals("INVITE") || !request.body().all(MediaTypes.SDP).isEmpty();
    Body body = describes ? Body.of(describe()).plus(success.body().parts()) : success.body();
    return success.with(identity).with(timer.answering(request)).with(body);
  }

  private void refresh() {
    Headers headers = identity.plus(timer.asking(false));
    refreshing(
        takesUpdate
            ? requests.send("UPDATE", headers, Body.of())
            : requests.reinvite(headers, Body.of(describe())));
  }

  /** Any answer but these shows that the peer is still there (RFC 4028 10). */
  private CompletableFuture<SipResponse> refreshing(CompletableFuture<SipResponse> answer) {
    return answer.thenApply(
        response -> {
          if (state == State.ESTABLISHED
              && (response.isLost() || response.status() == 408 || response.status() == 481)) {
            lose();
          } else if (state == State.ESTABLISHED && response.isSuccess()) {
            timer.answered(response);
          } else if (state == State.ESTABLISHED) {
            timer.restart();
          }
          return response;
        });
  }

  private void sayGoodbye() {
    if (state == State.ESTABLISHED) {
      requests.send("BYE", parting.toHeaders(), Body.of());
    } else if (state == State.CALLING) {
      peer.flow().cancel(dialog().callId());
    }
  }

  /** The owner hears first, so that it knows why when its messages fail. */
  private void end(End end) {
    if (state != State.ENDED) {
      if (state == State.RINGING && invitation != null) {
        invitation.respond(SipResponse.of(487));
      }
      state = State.ENDED;
      listener.ended(end);
      close();
    }
  }

  private void close() {
    state = State.ENDED;
    listener = end -> {};
    pending.cancel();
    timer.stop();
    calls.forget(dialog(), this);
    requests.end();
    closeMedia();
  }

  final void after(Duration delay, Runnable task) {
    pending.cancel();
    pending = calls.scheduler().after(delay, task);
  }
}
