package org.mcdata.engine.net.call;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.net.msrp.Incoming;
import org.mcdata.engine.net.msrp.MsrpSession;
import org.mcdata.engine.net.msrp.Outgoing;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.xml.McDataInfo;

/**
 * A pre-established session (TS 24.282 18.3): a call that stays up, and carries one communication
 * at a time. A client and a server say "start" and "end" differently, which is left to them.
 */
public abstract class StandingCall implements Call.Listener {
  /** The values of {@code mcdata-communication-state}. */
  protected static final String REQUESTED = "establish-request";

  protected static final String ESTABLISHED = "establish-success";
  protected static final String FAILED = "establish-fail";
  protected static final String TERMINATED = "terminated";

  protected final MediaCall call;
  private @Nullable Turn turn;
  private boolean connected;

  protected StandingCall(MediaCall call) {
    this.call = call;
  }

  public final boolean isIdle() {
    return connected && turn == null;
  }

  @Override
  public void connected() {
    connected = true;
  }

  @Override
  public final Incoming receive(String contentType, long size) {
    return current().receive(contentType, size);
  }

  @Override
  public final SipResponse onInfo(SipRequest info) {
    return current().onInfo(info);
  }

  @Override
  public CompletableFuture<SipResponse> onChange(SipRequest change) {
    return current().onChange(change);
  }

  @Override
  public void ended(Call.End end) {
    connected = false;
    endTurn(end);
  }

  protected final Call.Listener current() {
    return turn == null ? end -> {} : turn.listener;
  }

  protected final void endTurn(Call.End end) {
    Call.Listener last = current();
    turn = null;
    last.ended(end);
  }

  /** One communication's use of the call. It begins when it is made. */
  protected abstract class Turn implements Call {
    private Listener listener = end -> {};

    protected Turn() {
      turn = this;
    }

    /** Tells the peer that this end has ended the turn. */
    protected abstract void sayEnded(Reason reason);

    protected final boolean isCurrent() {
      return equals(turn);
    }

    /** Gives the call back, and whether it had it. */
    protected final boolean giveBack() {
      boolean had = isCurrent();
      turn = had ? null : turn;
      return had;
    }

    @Override
    public final void listen(Listener owner) {
      listener = owner;
    }

    @Override
    public void progress(SipResponse provisional) {}

    @Override
    public final CompletableFuture<SipResponse> send(Outgoing message) {
      return isCurrent()
          ? call.send(message)
          : CompletableFuture.completedFuture(MsrpSession.CUT_SHORT);
    }

    @Override
    public final boolean isReceiving() {
      return isCurrent() && call.isReceiving();
    }

    @Override
    public final CompletableFuture<SipResponse> info(
        String infoPackage, Headers headers, Body body) {
      return call.info(infoPackage, headers, body);
    }

    @Override
    public final CompletableFuture<SipResponse> change(Headers headers, McDataInfo info) {
      return call.change(headers, info);
    }

    @Override
    public final void hangUp(Reason reason) {
      if (giveBack()) {
        sayEnded(reason);
      }
    }
  }
}
