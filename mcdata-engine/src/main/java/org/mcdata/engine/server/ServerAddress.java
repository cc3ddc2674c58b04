package org.mcdata.engine.server;

import java.net.InetAddress;
import java.util.Optional;

/**
 * Where and how a server listens. A port of 0 means any free one. In clear text SIP uses its port
 * on both UDP and TCP; with TLS nothing is offered in clear.
 *
 * @param tls empty for clear text
 */
public record ServerAddress(
    InetAddress host, int sipPort, int httpPort, int msrpPort, Optional<CertificateSource> tls) {
  public static final int DEFAULT_SIP_PORT = 5060;
  public static final int DEFAULT_SIP_TLS_PORT = 5061;
  public static final int DEFAULT_HTTP_PORT = 8080;

  /** In clear text on loopback, and anywhere else with TLS and the server's own certificate. */
  ServerAddress(InetAddress host, int sipPort, int httpPort, int msrpPort) {
    this(
        host,
        sipPort,
        httpPort,
        msrpPort,
        host.isLoopbackAddress() ? Optional.empty() : Optional.of(new CertificateSource.Own()));
  }

  /** With MSRP on any free port, which radios learn from each call. */
  public ServerAddress(InetAddress host, int sipPort, int httpPort) {
    this(host, sipPort, httpPort, 0);
  }

  public static ServerAddress anyLoopbackPorts() {
    return new ServerAddress(InetAddress.getLoopbackAddress(), 0, 0);
  }

  public ServerAddress withTls(CertificateSource source) {
    return new ServerAddress(host, sipPort, httpPort, msrpPort, Optional.of(source));
  }

  /** Of its HTTP addresses. */
  public String scheme() {
    return tls.isPresent() ? "https" : "http";
  }

  public ServerAddress withHttpPort(int port) {
    return withPorts(sipPort, port, msrpPort);
  }

  ServerAddress withPorts(int sip, int http, int msrp) {
    return new ServerAddress(host, sip, http, msrp, tls);
  }
}
