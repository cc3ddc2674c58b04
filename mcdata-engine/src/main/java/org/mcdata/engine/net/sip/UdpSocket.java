package org.mcdata.engine.net.sip;

import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.DatagramPacket;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.mcdata.engine.model.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The UDP side of an endpoint. A request that could be fragmented goes by TCP to the same address
 * and port, and by UDP after all if the peer does not listen there (RFC 3261 18.1.1).
 */
final class UdpSocket extends SimpleChannelInboundHandler<DatagramPacket> {
  static final int MAX_UNFRAGMENTED = 1_300;

  private static final Logger LOG = LoggerFactory.getLogger(UdpSocket.class);
  private static final Duration DETOUR_TIMEOUT = Duration.ofSeconds(2);
  private static final int MAX_DATAGRAM = 65_507;

  private final SipEndpoint endpoint;
  private final Channel channel;

  /** One that has failed stays, so that a peer without TCP is tried only once. */
  private final Map<UdpFlow, CompletableFuture<TcpFlow>> detours = new HashMap<>();

  private final Map<InetSocketAddress, String> routes = new HashMap<>();

  UdpSocket(SipEndpoint endpoint, Channel channel) {
    this.endpoint = endpoint;
    this.channel = channel;
  }

  void send(byte[] message, InetSocketAddress to) {
    channel.writeAndFlush(new DatagramPacket(Unpooled.wrappedBuffer(message), to));
  }

  void request(UdpFlow flow, SipRequest request, Consumer<SipResponse> answered) {
    int size = ClientTransactions.sizeOn(flow, request);
    if (size <= MAX_UNFRAGMENTED) {
      endpoint.clientTransactions().start(flow, request, answered);
      return;
    }
    detour(flow)
        .whenComplete(
            (connection, failure) -> {
              if (connection == null) {
                fragmented(flow, request, size, answered);
                return;
              }
              connection.request(
                  request,
                  response -> {
                    if (response.isLost() && channel.isActive()) {
                      giveUp(flow, connection);
                      fragmented(flow, request, size, answered);
                    } else {
                      answered.accept(response);
                    }
                  });
            });
  }

  /**
   * A connection that is open but says nothing is not a radio's. One that has closed is tried
   * afresh.
   */
  private void giveUp(UdpFlow flow, TcpFlow connection) {
    if (connection.isOpen()) {
      detours.put(flow, CompletableFuture.failedFuture(new TimeoutException()));
      connection.close();
    }
  }

  private void fragmented(
      UdpFlow flow, SipRequest request, int size, Consumer<SipResponse> answered) {
    if (size <= MAX_DATAGRAM) {
      endpoint.clientTransactions().start(flow, request, answered);
    } else {
      endpoint.loop().execute(() -> answered.accept(SipResponse.of(Refusal.TOO_LARGE)));
    }
  }

  void cancel(String callId) {
    endpoint.clientTransactions().cancel(callId);
  }

  void release(UdpFlow flow) {
    routes.remove(flow.remote());
    Optional.ofNullable(detours.remove(flow))
        .ifPresent(detour -> detour.thenAccept(TcpFlow::close));
    endpoint.loop().execute(() -> endpoint.clientTransactions().abandon(flow));
  }

  /** A socket on every interface has no one address, so the routing table is asked. */
  String hostAndPortTowards(InetSocketAddress remote) {
    InetSocketAddress local = (InetSocketAddress) channel.localAddress();
    String host =
        local.getAddress().isAnyLocalAddress()
            ? routes.computeIfAbsent(remote, UdpSocket::sourceFor)
            : Addresses.hostOf(local);
    return host + ':' + local.getPort();
  }

  static InetAddress addressTowards(InetSocketAddress remote) {
    try (DatagramSocket probe = new DatagramSocket()) {
      // Connecting a UDP socket sends nothing.
      probe.connect(remote);
      return probe.getLocalAddress();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, DatagramPacket packet) {
    endpoint.dispatch(new UdpFlow(this, packet.sender()), Datagrams.decode(packet.content()));
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    LOG.warn("A datagram could not be handled", cause);
  }

  private CompletableFuture<TcpFlow> detour(UdpFlow flow) {
    CompletableFuture<TcpFlow> known = detours.get(flow);
    if (known != null) {
      return known;
    }
    CompletableFuture<TcpFlow> opened = endpoint.open(flow.remote(), DETOUR_TIMEOUT);
    detours.put(flow, opened);
    opened.thenAccept(connection -> connection.whenClosed(() -> detours.remove(flow, opened)));
    return opened;
  }

  private static String sourceFor(InetSocketAddress remote) {
    return Addresses.hostOf(new InetSocketAddress(addressTowards(remote), 0));
  }
}
