package org.mcdata.engine.net.http;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PingWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PongWebSocketFrame;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.mcdata.engine.net.Strangers;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes one connection's requests one at a time, so that answers keep their order. */
final class HttpConnection extends SimpleChannelInboundHandler<Object> {
  private static final Logger LOG = LoggerFactory.getLogger(HttpConnection.class);
  private static final int MAX_PIPELINED = 64;

  private final Strangers idle;
  private final Consumer<HttpCall> handler;
  private final Deque<NettyCall> calls = new ArrayDeque<>();

  HttpConnection(Strangers idle, Consumer<HttpCall> handler) {
    this.idle = idle;
    this.handler = handler;
  }

  @Override
  public void channelActive(ChannelHandlerContext context) {
    idle.admit(context.channel());
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    idle.forget(context.channel());
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, Object message) {
    if (message instanceof FullHttpRequest request && calls.size() < MAX_PIPELINED) {
      take(
          context.channel(),
          new NettyCall(context.channel(), request, null, () -> answered(context.channel())));
    } else if (message instanceof StreamedBodies.Upload upload && calls.size() < MAX_PIPELINED) {
      take(
          context.channel(),
          new NettyCall(context.channel(), upload, () -> answered(context.channel())));
    } else if (message instanceof PingWebSocketFrame ping && context.channel().isWritable()) {
      context.writeAndFlush(new PongWebSocketFrame(ping.content().retain()));
    } else if (message instanceof CloseWebSocketFrame close) {
      context.writeAndFlush(close.retain()).addListener(ChannelFutureListener.CLOSE);
    } else if (message instanceof FullHttpRequest || message instanceof StreamedBodies.Upload) {
      context.close();
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    LOG.debug("The connection with {} broke", context.channel().remoteAddress(), cause);
    context.close();
  }

  private void take(Channel channel, NettyCall call) {
    calls.add(call);
    if (calls.size() == 1) {
      next(channel);
    }
  }

  private void answered(Channel channel) {
    calls.remove();
    if (channel.isActive()) {
      idle.admit(channel);
      next(channel);
    }
  }

  private void next(Channel channel) {
    NettyCall call = calls.peek();
    if (call != null) {
      idle.forget(channel);
      if (call.isValid()) {
        handler.accept(call);
      } else {
        call.refuse(
            400,
            "invalid_request",
            "this is not valid HTTP, or its request line or headers are too long");
      }
    }
  }
}
