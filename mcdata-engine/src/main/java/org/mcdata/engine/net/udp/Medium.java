package org.mcdata.engine.net.udp;

import java.net.InetSocketAddress;
import org.mcdata.engine.model.Bytes;

/** A link on which devices reach each other with no server. Any thread may use it. */
public interface Medium extends AutoCloseable {
  void send(Bytes datagram, InetSocketAddress to);

  @Override
  void close();
}
