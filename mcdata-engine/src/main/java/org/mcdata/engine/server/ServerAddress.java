package org.mcdata.engine.server;

import java.net.InetAddress;

/**
 * Where a server listens. SIP uses its port on both UDP and TCP. A port of 0 means any free one.
 */
public record ServerAddress(InetAddress host, int sipPort, int httpPort, int msrpPort) {
  public static final int DEFAULT_SIP_PORT = 5060;
  public static final int DEFAULT_HTTP_PORT = 8080;

  /** With MSRP on any free port, which radios learn from each call. */
  public ServerAddress(InetAddress host, int sipPort, int httpPort) {
    this(host, sipPort, httpPort, 0);
  }

  public static ServerAddress anyLoopbackPorts() {
    return new ServerAddress(InetAddress.getLoopbackAddress(), 0, 0);
  }
}
