package org.mcdata.engine.net.msrp;

import java.util.Set;
import org.mcdata.engine.net.sip.SipResponse;

/** MSRP has few status codes, so the comment carries what a SIP response's Warning would. */
final class Statuses {
  private static final Set<Integer> OWN = Set.of(400, 403, 408, 413, 415, 481, 501, 506);

  private Statuses() {}

  static String write(SipResponse answer) {
    if (answer.isSuccess()) {
      return "200 OK";
    }
    int status = OWN.contains(answer.status()) ? answer.status() : answer.isTemporary() ? 408 : 403;
    return status + " " + (answer.cause().isEmpty() ? answer.reason() : answer.cause());
  }

  static SipResponse read(int status, String comment) {
    return status == 200 ? SipResponse.OK : SipResponse.explained(status, comment);
  }
}
