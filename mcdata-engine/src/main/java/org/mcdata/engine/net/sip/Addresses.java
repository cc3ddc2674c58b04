package org.mcdata.engine.net.sip;

import java.net.InetSocketAddress;
import java.util.Optional;
import org.mcdata.engine.model.McDataId;

/** Reads the identities that a request's addressing claims. None of them is proof of anything. */
public final class Addresses {
  private Addresses() {}

  /** The URI in From or To, if it has the form of an MCData ID. */
  public static Optional<McDataId> in(Headers headers, String name) {
    return of(HeaderGrammar.address(headers, name).uri());
  }

  public static Optional<McDataId> of(String uri) {
    try {
      return Optional.of(new McDataId(uri));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  public static boolean isInDialog(SipRequest request) {
    return HeaderGrammar.address(request.headers(), "To").tag().isPresent();
  }

  /** The tag of From or To, or nothing. */
  public static String tag(String headerValue) {
    return HeaderGrammar.address(Headers.NONE.plus("To", headerValue), "To").tag().orElse("");
  }

  /** The host and port that the sender says it listens on. */
  public static String sentBy(SipRequest request) {
    return HeaderGrammar.topVia(request.headers()).getSentByField();
  }

  public static String hostOf(InetSocketAddress address) {
    String host = bareHostOf(address);
    return host.contains(":") ? '[' + host + ']' : host;
  }

  static String bareHostOf(InetSocketAddress address) {
    String host = address.getAddress().getHostAddress();
    int zone = host.indexOf('%');
    return zone < 0 ? host : host.substring(0, zone);
  }
}
