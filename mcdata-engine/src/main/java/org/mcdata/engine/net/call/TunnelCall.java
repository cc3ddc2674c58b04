package org.mcdata.engine.net.call;

import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.msrp.Outgoing;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.net.udp.TunnelEnd;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.TunnelMedia;

/** The call of an IP link. Its owner has the UDP port, so no message travels in it. */
public final class TunnelCall extends DialogCall {
  private int port;
  private TunnelMedia theirs = new TunnelMedia("0.0.0.0", 0, 0);
  private InetSocketAddress farEnd = new InetSocketAddress(0);

  TunnelCall(MediaCalls calls, Peer peer, Dialog dialog, String contact) {
    super(calls, peer, dialog, contact);
  }

  /** This end's port, which it needs before it accepts. */
  public void receiveAt(int own) {
    port = own;
  }

  /** Known once it has rung, or has been answered. */
  public TunnelEnd farEnd() {
    return new TunnelEnd(farEnd, theirs.sourcePort());
  }

  @Override
  public CompletableFuture<SipResponse> send(Outgoing message) {
    return CompletableFuture.completedFuture(SipResponse.of(Refusal.UNUSABLE_MEDIA));
  }

  @Override
  public boolean isReceiving() {
    return false;
  }

  void take(TunnelMedia media) {
    theirs = media;
    InetSocketAddress named = peer().addressOf(new MsrpMedia.Hop(media.host(), media.port(), ""));
    // The SDP's host is in digits, so nothing is looked up.
    farEnd = named.isUnresolved() ? new InetSocketAddress(media.host(), media.port()) : named;
  }

  @Override
  Part describe() {
    return new TunnelMedia(peer().flow().localHost(), port, port).toPart();
  }

  @Override
  boolean takeAnswer(Body answer) {
    Optional<TunnelMedia> media = TunnelMedia.in(answer);
    media.ifPresent(this::take);
    return media.isPresent();
  }

  @Override
  boolean keepsMedia(Body change) {
    return TunnelMedia.in(change).orElse(theirs).equals(theirs);
  }

  @Override
  void openMedia() {
    listener().connected();
  }

  @Override
  void closeMedia() {}
}
