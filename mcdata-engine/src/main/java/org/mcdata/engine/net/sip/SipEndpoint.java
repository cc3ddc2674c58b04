package org.mcdata.engine.net.sip;

import static java.util.Objects.requireNonNullElse;

import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelOption;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioDatagramChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.flush.FlushConsolidationHandler;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.mcdata.engine.net.Listening;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.Strangers;
import org.mcdata.engine.net.tls.Tls;

/** A server's or a client's SIP sockets and transactions. All of it runs on one loop. */
public final class SipEndpoint {
  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(5);
  private static final int FREE_PORT_ATTEMPTS = 20;
  private static final int BYTES_PER_TURN = 4_096;
  private static final WriteBufferWaterMark UNREAD_ANSWERS =
      new WriteBufferWaterMark(1 << 19, 1 << 20);

  private final Loop loop;
  private final SipHandler handler;
  private final Tls tls;
  private final Strangers strangers;
  private final ChannelGroup channels;
  private final ClientTransactions clientTransactions;
  private final ServerTransactions serverTransactions;
  private OptionalInt listeningPort = OptionalInt.empty();

  /** In clear text. */
  public SipEndpoint(Loop loop, SipHandler handler) {
    this(loop, handler, Tls.OFF);
  }

  public SipEndpoint(Loop loop, SipHandler handler, Tls tls) {
    this.tls = tls;
    this.loop = loop;
    this.handler = handler;
    strangers = new Strangers(loop);
    channels = new DefaultChannelGroup(loop.events(), true);
    clientTransactions = new ClientTransactions(loop);
    serverTransactions = new ServerTransactions(loop, handler);
  }

  /**
   * Listens on UDP and TCP, or on TLS alone, and gives the port. Blocks, so not for use from the
   * loop.
   */
  public int listen(InetSocketAddress address) {
    try {
      (tls.isOn() ? bindTcp(address) : bind(address, FREE_PORT_ATTEMPTS)).join();
      return listeningPort.orElseThrow();
    } catch (CompletionException e) {
      throw Listening.explain(requireNonNullElse(e.getCause(), e), address, "SIP");
    }
  }

  public CompletableFuture<Flow> connectTcp(InetSocketAddress server) {
    return open(server, CONNECT_TIMEOUT).thenApply(flow -> flow);
  }

  /** Listens on a free port, on TCP too, for the server's large requests. */
  public CompletableFuture<Flow> connectUdp(InetSocketAddress server) {
    return CompletableFuture.supplyAsync(() -> UdpSocket.addressTowards(server), loop)
        .thenCompose(local -> bind(new InetSocketAddress(local, 0), FREE_PORT_ATTEMPTS))
        .thenApply(socket -> new UdpFlow(socket, server));
  }

  public void close() {
    channels.close();
  }

  CompletableFuture<TcpFlow> open(InetSocketAddress remote, Duration timeout) {
    Bootstrap bootstrap =
        new Bootstrap()
            .group(loop.events())
            .channel(NioSocketChannel.class)
            .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, (int) timeout.toMillis())
            .handler(Listening.initializer(channel -> attach(channel, remote, false)));
    return outcome(bootstrap.connect(remote))
        .thenApply(
            channel -> {
              // Linux connects a socket to itself if the free port that it picks is the one called.
              if (remote.equals(channel.localAddress())) {
                channel.close();
                throw new UncheckedIOException(new java.net.ConnectException("Connection refused"));
              }
              return channel.pipeline().get(TcpFlow.class);
            })
        .thenCompose(
            flow ->
                tls.secure(flow.channel(), remote, Optional.empty()).thenApply(secured -> flow));
  }

  void dispatch(Wire wire, Frame frame) {
    if (frame instanceof Frame.Fault fault) {
      ServerTransactions.onFault(wire, fault);
    } else if (frame instanceof Frame.Message whole
        && whole.message() instanceof SipRequest request) {
      serverTransactions.onRequest(wire, request);
    } else if (frame instanceof Frame.Message whole
        && whole.message() instanceof SipResponse response) {
      clientTransactions.onResponse(wire, response);
    }
  }

  void closed(Wire wire) {
    handler.onClosed(wire);
    clientTransactions.abandon(wire);
  }

  Loop loop() {
    return loop;
  }

  boolean usesTls() {
    return tls.isOn();
  }

  Strangers strangers() {
    return strangers;
  }

  ClientTransactions clientTransactions() {
    return clientTransactions;
  }

  OptionalInt listeningPort() {
    return listeningPort;
  }

  /** A port that is free on TCP may be taken on UDP, so "any port" can need another try. */
  private CompletableFuture<UdpSocket> bind(InetSocketAddress address, int attempts) {
    return bindTcp(address)
        .thenCompose(
            tcp -> {
              InetSocketAddress bound = (InetSocketAddress) tcp.localAddress();

              return outcome(
                      udpListener()
                          .bind(new InetSocketAddress(address.getAddress(), bound.getPort())))
                  .thenApply(udp -> udp.pipeline().get(UdpSocket.class))
                  .exceptionallyCompose(
                      failure -> {
                        tcp.close();
                        return address.getPort() == 0 && attempts > 1
                            ? bind(address, attempts - 1)
                            : CompletableFuture.failedFuture(failure);
                      });
            });
  }

  private CompletableFuture<Channel> bindTcp(InetSocketAddress address) {
    return outcome(tcpListener().bind(address))
        .thenApply(
            tcp -> {
              listeningPort = OptionalInt.of(((InetSocketAddress) tcp.localAddress()).getPort());
              return tcp;
            });
  }

  private ServerBootstrap tcpListener() {
    return Listening.forTcp(
        loop, channel -> attach(channel, ((SocketChannel) channel).remoteAddress(), true));
  }

  private Bootstrap udpListener() {
    return new Bootstrap()
        .group(loop.events())
        .channel(NioDatagramChannel.class)
        .option(ChannelOption.SO_RCVBUF, 4 << 20)
        .option(ChannelOption.RECVBUF_ALLOCATOR, new FixedRecvByteBufAllocator(1 << 16))
        .handler(
            Listening.initializer(
                channel -> channel.pipeline().addLast(new UdpSocket(this, channel))));
  }

  private void attach(Channel channel, InetSocketAddress remote, boolean accepted) {
    TcpFlow flow = new TcpFlow(this, channel, remote, accepted);
    channels.add(channel);
    channel.config().setWriteBufferWaterMark(UNREAD_ANSWERS);
    channel.pipeline().addLast(new FlushConsolidationHandler(64, true), new StreamDecoder(), flow);
    if (accepted) {
      // A little from each connection in turn, so that those with a backlog cannot keep an alert
      // waiting.
      channel
          .config()
          .setRecvByteBufAllocator(
              new FixedRecvByteBufAllocator(BYTES_PER_TURN).maxMessagesPerRead(1));
      tls.guard(channel, SipEndpoint::wrongTransport);
    }
    flow.distrust();
  }

  /** With the headers by which the sender matches it to its request. */
  private static String wrongTransport(List<String> head, String reason) {
    return head.stream()
        .filter(line -> line.matches("(?i)(via|v|from|f|to|t|call-id|i|cseq)[ \\t]*:.*"))
        .map(line -> line + "\r\n")
        .collect(
            Collectors.joining("", "SIP/2.0 400 " + reason + "\r\n", "Content-Length: 0\r\n\r\n"));
  }

  private CompletableFuture<Channel> outcome(ChannelFuture attempt) {
    CompletableFuture<Channel> result = new CompletableFuture<>();
    attempt.addListener(
        done -> {
          if (done.isSuccess()) {
            channels.add(attempt.channel());
            result.complete(attempt.channel());
          } else {
            result.completeExceptionally(done.cause());
          }
        });
    return result;
  }
}
