package org.mcdata.engine.net.sip;

import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.Part;

/** A SIP request. The flow that sends it adds the Via. */
public record SipRequest(String method, String uri, Headers headers, Part content)
    implements SipMessage {
  /** A request outside any dialog, with a Call-ID and a tag of its own. */
  public static SipRequest of(String method, String uri, McDataId from, McDataId to) {
    return Dialog.opening(uri, from, to).request(method, 1);
  }

  public SipRequest with(String name, Object value) {
    return new SipRequest(method, uri, headers.plus(name, value), content);
  }

  public SipRequest with(Headers more) {
    return new SipRequest(method, uri, headers.plus(more), content);
  }

  public SipRequest with(Body body) {
    return new SipRequest(method, uri, headers, body.encode());
  }

  /** The same request as a new transaction, as is needed to meet a challenge. */
  public SipRequest again() {
    return numbered(sequence() + 1);
  }

  /** As {@link #again}, where challenges may have taken further numbers before this answer came. */
  public SipRequest after(SipResponse answer) {
    String number = answer.headers().first("CSeq").orElse("").split("\\s", 2)[0];
    return numbered(
        Math.max(sequence(), number.matches("\\d{1,9}") ? Long.parseLong(number) : 0) + 1);
  }

  private SipRequest numbered(long next) {
    return new SipRequest(
        method, uri, headers.without("CSeq").plus("CSeq", next + " " + method), content);
  }
}
