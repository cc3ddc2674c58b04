package org.mcdata.engine.net;

import io.netty.bootstrap.Bootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOption;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.concurrent.CompletableFuture;

/** Opens TCP connections. For the packages below this one only. */
public final class Dialling {
  private Dialling() {}

  /** Completes on the loop, before anything is read. The address may be unresolved. */
  public static CompletableFuture<Channel> connect(
      Loop loop, InetSocketAddress address, int timeoutMillis) {
    CompletableFuture<Channel> opened = new CompletableFuture<>();
    // A name lookup blocks, so it runs on the common pool.
    CompletableFuture.supplyAsync(
            () ->
                address.isUnresolved()
                    ? new InetSocketAddress(address.getHostString(), address.getPort())
                    : address)
        .thenAcceptAsync(
            resolved -> {
              if (resolved.isUnresolved()) {
                opened.completeExceptionally(new UnknownHostException(address.getHostString()));
                return;
              }
              ChannelFuture attempt =
                  new Bootstrap()
                      .group(loop.events())
                      .channel(NioSocketChannel.class)
                      .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, timeoutMillis)
                      .handler(new ChannelInboundHandlerAdapter())
                      .connect(resolved);
              attempt.addListener(
                  done -> {
                    if (done.isSuccess()) {
                      opened.complete(attempt.channel());
                    } else {
                      opened.completeExceptionally(done.cause());
                    }
                  });
            },
            loop);
    return opened;
  }
}
