package org.mcdata.engine.net.sip;

import java.net.InetSocketAddress;
import java.util.function.Consumer;

/** One peer of a UDP socket. Everything goes to where the peer sends from, which suits a NAT. */
record UdpFlow(UdpSocket socket, InetSocketAddress remote) implements Wire {
  @Override
  public boolean isConnection() {
    return false;
  }

  @Override
  public String localUri(String user) {
    return "sip:" + user + '@' + socket.hostAndPortTowards(remote);
  }

  @Override
  public String sentBy() {
    return "UDP " + socket.hostAndPortTowards(remote);
  }

  @Override
  public void request(SipRequest request, Consumer<SipResponse> answered) {
    socket.request(this, request, answered);
  }

  @Override
  public void cancel(String callId) {
    socket.cancel(callId);
  }

  @Override
  public void write(byte[] message) {
    socket.send(message, remote);
  }

  @Override
  public void trust() {}

  @Override
  public void distrust() {}

  @Override
  public void close() {
    socket.release(this);
  }
}
