package org.mcdata.engine.net.sip;

/** What a decoder makes of some octets. */
sealed interface Frame {
  record Message(SipMessage message) implements Frame {}

  /** A double line end, which asks for a single one back (RFC 5626 3.5.1). */
  record Ping() implements Frame {}

  /**
   * Not a valid message.
   *
   * @param headers as many as could be read, for the answer to echo
   * @param fatal whether the start of the next message is now unknown
   */
  record Fault(SipResponse answer, Headers headers, boolean wantsAnswer, boolean fatal)
      implements Frame {}
}
