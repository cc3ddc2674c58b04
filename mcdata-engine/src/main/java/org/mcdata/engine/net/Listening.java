package org.mcdata.engine.net;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import java.net.InetSocketAddress;
import java.util.Locale;
import org.mcdata.engine.model.Problem;

/** Waits for a socket to be bound, and says in a sentence why it was not. */
public final class Listening {
  private Listening() {}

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
