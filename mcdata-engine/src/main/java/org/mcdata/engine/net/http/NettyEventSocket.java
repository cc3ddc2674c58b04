package org.mcdata.engine.net.http;

import io.netty.channel.Channel;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpServerKeepAliveHandler;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketServerHandshaker13;
import org.mcdata.engine.wire.Json;

/** A WebSocket (RFC 6455) on which the server sends JSON text frames. */
record NettyEventSocket(Channel channel) implements EventSocket {
  private static final int MAX_INCOMING_FRAME = 1024;
  private static final WriteBufferWaterMark MAX_UNREAD =
      new WriteBufferWaterMark(8 << 20, 16 << 20);

  static EventSocket accept(Channel channel, FullHttpRequest request) {
    boolean isHandshake =
        request.method().name().equals("GET")
            && request.headers().containsValue(HttpHeaderNames.UPGRADE, "websocket", true)
            && request.headers().containsValue(HttpHeaderNames.CONNECTION, "upgrade", true)
            && request.headers().contains(HttpHeaderNames.SEC_WEBSOCKET_VERSION, "13", false)
            && request.headers().contains(HttpHeaderNames.SEC_WEBSOCKET_KEY);
    if (!isHandshake) {
      throw HttpRefusal.badRequest("this path takes a WebSocket handshake of version 13");
    }
    NettyEventSocket socket = new NettyEventSocket(channel);
    socket.whileOpen(
        () -> {
          channel.config().setWriteBufferWaterMark(MAX_UNREAD);
          channel.pipeline().remove(HttpServerKeepAliveHandler.class);
          new WebSocketServerHandshaker13(request.uri(), null, false, MAX_INCOMING_FRAME)
              .handshake(channel, request);
        });
    return socket;
  }

  @Override
  public void send(Object document) {
    whileOpen(
        () -> {
          if (channel.isWritable()) {
            channel.writeAndFlush(new TextWebSocketFrame(Json.write(document)));
          } else {
            close();
          }
        });
  }

  @Override
  public void close() {
    channel.close();
  }

  @Override
  public boolean isOpen() {
    return channel.isActive();
  }

  private void whileOpen(Runnable task) {
    if (isOpen()) {
      channel
          .eventLoop()
          .execute(
              () -> {
                if (isOpen()) {
                  task.run();
                }
              });
    }
  }
}
