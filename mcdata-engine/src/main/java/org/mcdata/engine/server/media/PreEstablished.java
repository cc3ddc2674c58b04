package org.mcdata.engine.server.media;

import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.call.MediaCall;
import org.mcdata.engine.net.call.StandingCall;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;

/**
 * The server's end of a pre-established session (TS 24.282 18.3, 9.2.5). It says all by re-INVITE.
 */
final class PreEstablished extends StandingCall {
  /** The client had just taken the session for itself, so it is called on a dialog of its own. */
  static final SipResponse BUSY = SipResponse.of(486, "the pre-established session is in use");

  private final Switchboard switchboard;
  private final Device device;
  private final UUID id;

  /** The client last said that it was busy, and has not used the session since. */
  private boolean avoided;

  private String inUseBy = "";

  PreEstablished(Switchboard switchboard, Device device, UUID id, MediaCall call) {
    super(call);
    this.id = id;
    this.switchboard = switchboard;
    this.device = device;
  }

  boolean takesInvitation() {
    return isIdle() && !avoided;
  }

  /** For a communication that the client has asked for by REFER. */
  Call referred(UUID conference) {
    return new ServerTurn(conference);
  }

  Call invite(UUID conference, Headers headers, McDataInfo info) {
    ServerTurn turn = new ServerTurn(conference);
    turn.say(REQUESTED, headers, info).thenAccept(turn::onAnswer);
    return turn;
  }

  /** The client has left by REFER. One that names an earlier communication has come too late. */
  void leave(String referTo, Reason reason) {
    if (!isIdle() && (referTo.contains(inUseBy) || referTo.contains(id.toString()))) {
      call.change(Headers.NONE, McDataInfo.EMPTY.with(InfoField.COMMUNICATION_STATE, TERMINATED));
      endTurn(Call.End.saying(reason));
    }
  }

  void destroy() {
    call.hangUp(Reason.NONE);
    ended(Call.End.LOST);
  }

  @Override
  public void ended(Call.End end) {
    switchboard.remove(device, this);
    super.ended(end);
  }

  private final class ServerTurn extends Turn {
    private final UUID conference;

    ServerTurn(UUID conference) {
      this.conference = conference;
      inUseBy = conference.toString();
      avoided = false;
    }

    @Override
    public void accept(SipResponse success) {
      if (isCurrent()) {
        say(ESTABLISHED, success.headers(), McDataInfo.EMPTY)
            .thenRun(() -> whileCurrent(Listener::connected));
      }
    }

    @Override
    public void refuse(SipResponse refusal) {
      if (giveBack()) {
        say(FAILED, refusal.headers(), McDataInfo.EMPTY);
      }
    }

    @Override
    protected void sayEnded(Reason reason) {
      say(TERMINATED, reason.toHeaders(), McDataInfo.EMPTY);
    }

    void onAnswer(SipResponse answer) {
      if (answer.isSuccess()) {
        whileCurrent(Listener::answered);
        whileCurrent(Listener::connected);
      } else if (isCurrent()) {
        avoided = answer.status() == BUSY.status();
        endTurn(End.refused(avoided ? BUSY : answer));
      }
    }

    CompletableFuture<SipResponse> say(String state, Headers headers, McDataInfo info) {
      String identity = Switchboard.identity(device, conference);
      return call.change(
          headers,
          info.with(InfoField.COMMUNICATION_STATE, state).with(InfoField.CONTROLLER, identity));
    }

    private void whileCurrent(Consumer<Listener> step) {
      if (isCurrent()) {
        step.accept(current());
      }
    }
  }
}
