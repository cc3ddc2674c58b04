package org.mcdata.engine.server;

import java.net.InetAddress;

/**
 * Where a server listens. SIP uses its port on both UDP and TCP. A port of 0 means any free one.
 */
public record ServerAddress(InetAddress host, int sipPort, int httpPort) {
  public static final int DEFAULT_SIP_PORT = 5060;
  public static final int DEFAULT_HTTP_PORT = 8080;

  public static ServerAddress anyLoopbackPorts() {
    return new ServerAddress(InetAddress.getLoopbackAddress(), 0, 0);
  }
}
