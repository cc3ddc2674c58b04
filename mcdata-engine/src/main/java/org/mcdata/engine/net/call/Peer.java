package org.mcdata.engine.net.call;

import java.net.InetSocketAddress;
import java.util.function.Consumer;
import org.mcdata.engine.net.sip.Flow;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.MsrpMedia;

/** The other end of a call. */
public interface Peer {
  Flow flow();

  /** As {@link Flow#request}. */
  void send(SipRequest request, Consumer<SipResponse> answered);

  /**
   * By default only the port is taken from the path, so that a peer cannot aim this end at others.
   */
  default InetSocketAddress addressOf(MsrpMedia.Hop hop) {
    return new InetSocketAddress(flow().remote().getAddress(), hop.port());
  }
}
