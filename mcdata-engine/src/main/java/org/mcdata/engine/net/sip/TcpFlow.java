package org.mcdata.engine.net.sip;

import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One TCP connection, with TLS or without. */
final class TcpFlow extends SimpleChannelInboundHandler<Frame> implements Wire {
  private static final Logger LOG = LoggerFactory.getLogger(TcpFlow.class);
  private static final byte[] PONG = {'\r', '\n'};

  /** Closing on unread input resets the connection, which could destroy the last answer. */
  private static final Duration LINGER = Duration.ofSeconds(1);

  private final SipEndpoint endpoint;
  private final Channel channel;
  private final InetSocketAddress remote;
  private final boolean accepted;
  private @Nullable String sentBy;
  private boolean heldBack;

  TcpFlow(SipEndpoint endpoint, Channel channel, InetSocketAddress remote, boolean accepted) {
    this.endpoint = endpoint;
    this.channel = channel;
    this.remote = remote;
    this.accepted = accepted;
  }

  @Override
  public InetSocketAddress remote() {
    return remote;
  }

  @Override
  public boolean isConnection() {
    return true;
  }

  @Override
  public String localUri(String user) {
    return "sip:"
        + user
        + '@'
        + hostAndPort()
        + ";transport="
        + (endpoint.usesTls() ? "tls" : "tcp");
  }

  @Override
  public String sentBy() {
    if (sentBy == null) {
      sentBy = (endpoint.usesTls() ? "TLS " : "TCP ") + hostAndPort();
    }
    return sentBy;
  }

  @Override
  public void request(SipRequest request, Consumer<SipResponse> answered) {
    if (channel.isActive()) {
      endpoint.clientTransactions().start(this, request, answered);
    } else {
      endpoint.loop().execute(() -> answered.accept(SipResponse.NO_ANSWER));
    }
  }

  @Override
  public void cancel(String callId) {
    endpoint.clientTransactions().cancel(callId);
  }

  @Override
  public void write(byte[] message) {
    channel.writeAndFlush(Unpooled.wrappedBuffer(message));
  }

  @Override
  public void trust() {
    endpoint.strangers().forget(channel);
  }

  @Override
  public void distrust() {
    if (accepted && channel.isActive()) {
      endpoint.strangers().admit(channel);
    }
  }

  @Override
  public void close() {
    channel.close();
  }

  @Override
  public void holdBack(boolean held) {
    heldBack = held;
    channel.config().setAutoRead(!heldBack && (!accepted || channel.isWritable()));
  }

  Channel channel() {
    return channel;
  }

  boolean isOpen() {
    return channel.isActive();
  }

  void whenClosed(Runnable task) {
    channel.closeFuture().addListener(closed -> task.run());
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, Frame frame) {
    if (frame instanceof Frame.Ping && accepted) {
      write(PONG);
    }
    endpoint.dispatch(this, frame);
    if (frame instanceof Frame.Fault fault && fault.fatal()) {
      endpoint.loop().after(LINGER, this::close);
    }
  }

  /** A peer that does not read its answers is not read from. Only one end may do this. */
  @Override
  public void channelWritabilityChanged(ChannelHandlerContext context) {
    holdBack(heldBack);
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    trust();
    endpoint.closed(this);
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    if (cause instanceof IOException) {
      LOG.debug("The connection with {} broke", remote, cause);
    } else {
      LOG.error("The connection with {} failed", remote, cause);
    }
    close();
  }

  /** Beside a UDP socket, the port is the one listened on, so the peer can tell whose this is. */
  private String hostAndPort() {
    InetSocketAddress local = (InetSocketAddress) channel.localAddress();
    return Addresses.hostOf(local) + ':' + endpoint.listeningPort().orElse(local.getPort());
  }
}
