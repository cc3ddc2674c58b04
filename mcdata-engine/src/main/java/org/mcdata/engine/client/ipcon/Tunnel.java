package org.mcdata.engine.client.ipcon;

import java.io.IOException;
import java.net.InetSocketAddress;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.call.TunnelCall;
import org.mcdata.engine.net.udp.TunnelEnd;
import org.mcdata.engine.net.udp.UdpPort;
import org.mcdata.engine.wire.binary.IpPackets;

/** A link to one other gateway: GRE in UDP, to and from the server's relay alone. */
final class Tunnel extends Pipe {
  private final TunnelCall tunnel;
  private final UdpPort port;
  private volatile TunnelEnd relay;

  Tunnel(Fittings fittings, Loop loop, TunnelCall call, UdpPort port, Target with) {
    super(fittings, call, with);
    tunnel = call;
    relay = call.farEnd();
    this.port = port.listen(loop, this::received);
  }

  /** At the address by which the server knows this device, since it takes packets from no other. */
  static UdpPort portOn(Session session) {
    try {
      return UdpPort.bind(new InetSocketAddress(session.flow().localHost(), 0));
    } catch (IOException e) {
      throw new Problem(
          "No UDP port can be opened for the link: check the limit on open files.", e);
    }
  }

  @Override
  void send(Bytes packet) {
    port.send(IpPackets.inGre(packet), relay.address());
  }

  @Override
  public void connected() {
    relay = tunnel.farEnd();
    super.connected();
  }

  @Override
  protected void onEnded(Call.End end) {
    port.close();
    super.onEnded(end);
  }

  private void received(Bytes datagram, InetSocketAddress from) {
    if (isUp() && relay.sent(from) && IpPackets.isGre(datagram)) {
      host.received(IpPackets.outOfGre(datagram));
    } else {
      dropped.increment();
    }
  }
}
