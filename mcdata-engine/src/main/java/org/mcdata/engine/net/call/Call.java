package org.mcdata.engine.net.call;

import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.net.msrp.Incoming;
import org.mcdata.engine.net.msrp.Outgoing;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.xml.McDataInfo;

/**
 * One participant's connection to one communication: a dialog of its own, or a turn on a
 * pre-established one. Use it only on its loop.
 */
public interface Call {
  String RELEASE_PACKAGE = "g.3gpp.mcdata-com-release";
  String INFO_PACKAGE = "g.3gpp.mcdata-info";

  /**
   * How a call ended, other than by its owner's own doing.
   *
   * @param refusal the answer to an invitation that was not accepted, and otherwise a success
   * @param lost whether the peer vanished or its media broke, instead of saying so
   */
  record End(SipResponse refusal, Reason reason, boolean lost) {
    public static final End LOST = new End(SipResponse.OK, Reason.FAILED, true);

    public static End refused(SipResponse answer) {
      return new End(answer, Reason.in(answer.headers()), answer.isLost());
    }

    /** Whether it failed, as against being ended on purpose. */
    public boolean isBreak() {
      return lost || reason.isFailure();
    }

    public static End saying(Reason reason) {
      return new End(SipResponse.OK, reason, false);
    }
  }

  /** What a call tells its owner. */
  interface Listener {
    default void progressed(SipResponse provisional) {}

    /** The peer has accepted this end's invitation. */
    default void answered() {}

    /** Messages can now be sent. */
    default void connected() {}

    default Incoming receive(String contentType, long size) {
      throw new Refused(SipResponse.of(403, "this stream takes nothing from that end"));
    }

    /** Gives the answer, or throws {@link Refused}. */
    default SipResponse onInfo(SipRequest info) {
      return SipResponse.OK;
    }

    /** The same for a re-INVITE or an UPDATE. */
    default CompletableFuture<SipResponse> onChange(SipRequest change) {
      return CompletableFuture.completedFuture(SipResponse.OK);
    }

    /** The last call, and not made after {@link #hangUp} or {@link #refuse}. */
    void ended(End end);
  }

  void listen(Listener listener);

  /** These three answer an invitation that has come in. */
  void progress(SipResponse provisional);

  void accept(SipResponse success);

  void refuse(SipResponse refusal);

  CompletableFuture<SipResponse> send(Outgoing message);

  /** Whether a message has begun to come, and has neither ended nor fallen silent. */
  boolean isReceiving();

  CompletableFuture<SipResponse> info(String infoPackage, Headers headers, Body body);

  /** Sends a re-INVITE that leaves the media as they are. */
  CompletableFuture<SipResponse> change(Headers headers, McDataInfo info);

  /** Ends it, whatever stage it is at. */
  void hangUp(Reason reason);
}
