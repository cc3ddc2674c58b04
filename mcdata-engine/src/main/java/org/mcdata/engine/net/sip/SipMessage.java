package org.mcdata.engine.net.sip;

import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.Part;

/** A request or a response. Content-Type and Content-Length are not among its headers. */
public sealed interface SipMessage permits SipRequest, SipResponse {
  /** The Expires value by which MCData says "until further notice". */
  long FOREVER = 4_294_967_295L;

  Part NO_CONTENT = new Part("", Bytes.EMPTY);

  Headers headers();

  Part content();

  /** The number in its CSeq. */
  default long sequence() {
    return Headers.parseSeconds(headers().required("CSeq").split("\\s+", 2)[0], "CSeq");
  }

  /** Splits the content into its parts, each time it is called. */
  default Body body() {
    return Body.decode(content());
  }
}
