package org.mcdata.engine.net.sip;

import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * The way to one peer (RFC 5626): a connection, or on UDP an address and port. Two flows to the
 * same peer are equal. Use it only on its endpoint's loop.
 */
public interface Flow {
  InetSocketAddress remote();

  /** Whether this is a connection, which keeps order and to which an identity can be bound. */
  boolean isConnection();

  /** The URI by which the peer can reach this end. */
  String localUri(String user);

  /**
   * Gives the final response or {@link SipResponse#NO_ANSWER}, once, and never during this call.
   * For an INVITE it gives the provisional responses too, and sends the ACK.
   */
  void request(SipRequest request, Consumer<SipResponse> answered);

  /**
   * Cancels the open INVITE with this Call-ID, as soon as it may be. Its final response still
   * comes.
   */
  void cancel(String callId);

  /** UDP, TCP or TLS. */
  default String transport() {
    String uri = localUri("any").toLowerCase(Locale.ROOT);
    return uri.startsWith("sips:") || uri.contains("transport=tls")
        ? "TLS"
        : isConnection() ? "TCP" : "UDP";
  }

  /** This end's address towards the peer, as it is written in a URI. */
  default String localHost() {
    return localUri("any").replaceFirst("^[^@]*@(.*):\\d+(;.*)?$", "$1");
  }

  /** The peer has proved an identity, so the time limit for strangers is lifted. */
  void trust();

  /** Undoes {@link #trust}. */
  void distrust();

  /** Stops or resumes reading from the peer, where the transport can. */
  default void holdBack(boolean held) {}

  void close();
}
