package org.mcdata.engine.net.udp;

import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.nio.NioDatagramChannel;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.net.Loop;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** A UDP socket on a loop. Any thread may send, and what cannot be sent is lost as on any link. */
public final class UdpPort implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(UdpPort.class);
  private static final int LARGEST = 65_536;
  private static final int SYSTEM_BUFFER = 4 << 20;
  private static final int READS_IN_A_TURN = 64;

  private final NioDatagramChannel channel;
  private final InetSocketAddress address;

  /** Is called on the loop. */
  public interface Receiver {
    void received(Bytes datagram, InetSocketAddress from);
  }

  /** Binds a socket, and sets whatever else it needs. */
  interface Binding {
    void bind(DatagramChannel socket) throws IOException;
  }

  private UdpPort(DatagramChannel socket) throws IOException {
    address = (InetSocketAddress) socket.getLocalAddress();
    channel = new NioDatagramChannel(socket);
    channel
        .config()
        .setRecvByteBufAllocator(
            new FixedRecvByteBufAllocator(LARGEST).maxMessagesPerRead(READS_IN_A_TURN));
    channel.config().setWriteBufferHighWaterMark(SYSTEM_BUFFER);
  }

  /** It is bound when this returns, and what comes waits until {@link #listen}. */
  public static UdpPort bind(InetSocketAddress address) throws IOException {
    return open(address.getAddress(), socket -> socket.bind(address));
  }

  static UdpPort open(InetAddress like, Binding binding) throws IOException {
    DatagramChannel socket =
        DatagramChannel.open(
            like instanceof Inet4Address
                ? StandardProtocolFamily.INET
                : StandardProtocolFamily.INET6);
    try {
      socket.setOption(StandardSocketOptions.SO_RCVBUF, SYSTEM_BUFFER);
      binding.bind(socket);
      return new UdpPort(socket);
    } catch (IOException | RuntimeException e) {
      socket.close();
      throw e;
    }
  }

  /** Call it once, before it is used or closed. */
  public UdpPort listen(Loop loop, Receiver receiver) {
    channel.pipeline().addLast(new Reader(receiver));
    loop.events().register(channel);
    return this;
  }

  public InetSocketAddress address() {
    return address;
  }

  public void send(Bytes datagram, InetSocketAddress to) {
    if (channel.isWritable()) {
      channel.writeAndFlush(new DatagramPacket(Unpooled.wrappedBuffer(datagram.asBuffer()), to));
    }
  }

  @Override
  public void close() {
    channel.close();
  }

  private static final class Reader extends SimpleChannelInboundHandler<DatagramPacket> {
    private final Receiver receiver;

    Reader(Receiver receiver) {
      this.receiver = receiver;
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, DatagramPacket packet) {
      receiver.received(Bytes.of(ByteBufUtil.getBytes(packet.content())), packet.sender());
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
      LOG.atLevel(cause instanceof IOException ? Level.DEBUG : Level.ERROR)
          .setCause(cause)
          .log("A datagram was not read");
    }
  }
}
