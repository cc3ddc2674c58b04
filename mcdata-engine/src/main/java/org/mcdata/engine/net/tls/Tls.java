package org.mcdata.engine.net.tls;

import io.netty.channel.Channel;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.Fingerprint;

/** How one end secures its connections, if it does. For the engine's own packages. */
public interface Tls {
  Tls OFF = new Tls() {};

  default boolean isOn() {
    return false;
  }

  /** Of the certificate that this end presents. */
  default Optional<Fingerprint> fingerprint() {
    return Optional.empty();
  }

  /**
   * Stands before the handlers of a connection that was accepted, and turns away a peer that speaks
   * TLS when this end does not, or the reverse.
   */
  default void guard(Channel accepted, ClearAnswer refusal) {
    accepted.pipeline().addFirst(new Doorway(null, refusal));
  }

  /**
   * Completes on the channel's loop, once the peer has passed and before anything of its is read.
   *
   * @param announced the certificate that the peer's SDP names
   */
  default CompletableFuture<Channel> secure(
      Channel dialled, InetSocketAddress peer, Optional<Fingerprint> announced) {
    return CompletableFuture.completedFuture(dialled);
  }

  /** A refusal in a protocol's own words. */
  interface ClearAnswer {
    /** The head is the start of the peer's request, and empty if the peer spoke TLS. */
    String to(List<String> head, String reason);
  }
}
