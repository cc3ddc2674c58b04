package org.mcdata.engine.net.tls;

import io.netty.channel.Channel;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.Fingerprint;

/** A client's end. What a server's SDP says of its certificate counts for nothing here. */
public record ClientTls(Trust trust) implements Tls {
  /** The scheme of a server's address decides for every connection to it. */
  public static Tls towards(URI server, Trust trust) {
    return "https".equalsIgnoreCase(server.getScheme()) ? new ClientTls(trust) : OFF;
  }

  @Override
  public boolean isOn() {
    return true;
  }

  @Override
  public CompletableFuture<Channel> secure(
      Channel dialled, InetSocketAddress peer, Optional<Fingerprint> announced) {
    return trust.watch(Handshakes.asClient(dialled, peer, trust::context));
  }
}
