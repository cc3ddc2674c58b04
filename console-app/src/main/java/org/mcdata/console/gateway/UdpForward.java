package org.mcdata.console.gateway;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.DatagramChannel;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Problem;
import org.slf4j.LoggerFactory;

/**
 * One UDP port as a link's end, which needs no privilege. What comes to it goes over the link, and
 * what comes over the link goes to the equipment: at a fixed address, or wherever it last sent
 * from.
 */
public final class UdpForward implements Attachment {
  private static final int SYSTEM_BUFFER = 4 << 20;

  private final DatagramChannel socket;
  private final InetSocketAddress own;
  private final @Nullable InetSocketAddress fixed;

  /** What fills it is too large for a link, which drops and counts it. */
  private final ByteBuffer incoming = ByteBuffer.allocate(UdpInIp.MAX_PAYLOAD + 1);

  private volatile @Nullable InetSocketAddress equipment;

  private UdpForward(DatagramChannel socket, @Nullable InetSocketAddress fixed) throws IOException {
    this.socket = socket;
    this.fixed = fixed;
    own = (InetSocketAddress) socket.getLocalAddress();
    equipment = fixed;
  }

  /** With {@code fixed}, it takes datagrams from that host alone. Throws a {@link Problem}. */
  public static UdpForward open(InetSocketAddress own, @Nullable InetSocketAddress fixed) {
    try {
      DatagramChannel socket = DatagramChannel.open();
      try {
        return new UdpForward(
            socket.setOption(StandardSocketOptions.SO_RCVBUF, SYSTEM_BUFFER).bind(own), fixed);
      } catch (IOException e) {
        socket.close();
        throw e;
      }
    } catch (IOException e) {
      throw new Problem(
          "The UDP port "
              + own.getHostString()
              + ':'
              + own.getPort()
              + " cannot be opened ("
              + e.getMessage()
              + "): choose another.",
          e);
    }
  }

  public InetSocketAddress address() {
    return own;
  }

  @Override
  public Optional<Bytes> read() {
    try {
      while (true) {
        InetSocketAddress from = (InetSocketAddress) socket.receive(incoming.clear());
        if (fixed == null || fixed.getAddress().equals(from.getAddress())) {
          equipment = requireNonNullElse(fixed, from);
          return Optional.of(UdpInIp.wrap(incoming.flip(), own.getPort()));
        }
      }
    } catch (ClosedChannelException closed) {
      return Optional.empty();
    } catch (IOException e) {
      throw new Problem(
          "The UDP port " + own.getPort() + " has failed: start the gateway again.", e);
    }
  }

  @Override
  public void write(Bytes packet) {
    InetSocketAddress to = equipment;
    Optional<ByteBuffer> payload = UdpInIp.unwrap(packet);
    try {
      if (to != null && payload.isPresent()) {
        socket.send(payload.get(), to);
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(UdpForward.class).debug("A datagram was not passed on", e);
    }
  }

  @Override
  public String describe() {
    return "UDP port " + own.getPort();
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
