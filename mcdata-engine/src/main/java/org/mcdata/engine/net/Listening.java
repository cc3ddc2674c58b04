package org.mcdata.engine.net;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.function.Consumer;
import org.mcdata.engine.model.Problem;

/** Waits for a socket to be bound, and says in a sentence why it was not. */
public final class Listening {
  private Listening() {}

  /** Takes TCP connections on that loop, once it is bound. */
  public static ServerBootstrap forTcp(Loop loop, Consumer<Channel> accept) {
    return new ServerBootstrap()
        .group(loop.events())
        .channel(NioServerSocketChannel.class)
        .childHandler(initializer(accept));
  }

  public static ChannelInitializer<Channel> initializer(Consumer<Channel> setUp) {
    return new ChannelInitializer<>() {
      @Override
      protected void initChannel(Channel channel) {
        setUp.accept(channel);
      }
    };
  }

  /** Not for use from the socket's own loop. */
  public static Channel await(ChannelFuture binding, InetSocketAddress address, String service) {
    if (binding.awaitUninterruptibly().isSuccess()) {
      return binding.channel();
    }
    throw explain(binding.cause(), address, service);
  }

  public static Problem explain(Throwable failure, InetSocketAddress address, String service) {
    String cause = String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT);
    String port = "The " + service + " port " + address.getPort();
    String flag = "--" + service.toLowerCase(Locale.ROOT) + "-port";
    if (cause.contains("assign") || cause.contains("unsupported") || cause.contains("family")) {
      return new Problem(
          "This machine does not have the address "
              + address.getHostString()
              + ": give one of its own with --bind.",
          failure);
    }
    if (cause.contains("permission")) {
      return new Problem(
          port + " is reserved for the system: choose one above 1023 with " + flag + ".", failure);
    }
    return new Problem(
        port
            + " is already in use: stop the program that has it, or choose another with "
            + flag
            + ".",
        failure);
  }
}
