package org.mcdata.engine.client.access;

import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.client.provider.ProviderGrant;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.tls.ClientTls;
import org.mcdata.engine.net.tls.Tls;
import org.mcdata.engine.net.tls.Trust;

/**
 * Where and as whom a client signs in.
 *
 * @param sip null to take the address that the server tells
 * @param provider in place of the password
 */
public record Account(
    Servers servers,
    @Nullable InetSocketAddress sip,
    boolean udp,
    String user,
    String password,
    String clientId,
    List<Service> services,
    Duration keepAlive,
    Trust trust,
    @Nullable ProviderGrant provider) {
  /** The one in use. */
  public URI server() {
    return servers.current();
  }

  public Tls tls() {
    return ClientTls.towards(server(), trust);
  }

  /** On which the server would reject it. */
  Link.Ground ground() {
    return provider == null ? Link.Ground.CREDENTIALS : Link.Ground.PROVIDER;
  }

  String name() {
    return user.split("@", 2)[0];
  }

  /** For a server that does not tell: the user's own, or else the SIP host. */
  String assumedDomain(InetSocketAddress address) {
    return user.contains("@") ? user.split("@", 2)[1] : address.getHostString();
  }

  @Override
  public String toString() {
    return user + " at " + server();
  }
}
