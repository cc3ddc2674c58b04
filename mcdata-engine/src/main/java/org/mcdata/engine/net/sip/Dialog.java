package org.mcdata.engine.net.sip;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.MalformedException;

/**
 * What the requests of one dialog share (RFC 3261 12).
 *
 * @param local the From header of requests sent, with its tag
 * @param remote their To header
 */
public record Dialog(
    String callId, String local, String remote, String target, List<String> routes) {
  public static Dialog opening(String target, McDataId from, McDataId to) {
    return new Dialog(
        newToken() + newToken(),
        "<" + from + ">;tag=" + newToken(),
        "<" + to + ">",
        target,
        List.of());
  }

  /** The dialog that a 2xx to this exchange makes. */
  public static Dialog answering(Exchange exchange, String otherwiseTarget) {
    Headers request = exchange.request().headers();
    return new Dialog(
        request.required("Call-ID"),
        exchange.taggedTo(),
        request.required("From"),
        Contact.in(request).map(Contact::uri).orElse(otherwiseTarget),
        request.all("Record-Route"));
  }

  /** The dialog that this 2xx makes of the request that opened it. */
  public static Dialog confirmed(SipRequest request, SipResponse response) {
    List<String> routes = new ArrayList<>(request.headers().all("Route"));
    if (!Addresses.isInDialog(request)) {
      routes.clear();
      response
          .headers()
          .all("Record-Route")
          .forEach(
              value ->
                  Stream.of(value.split("(?<=>)\\s*,"))
                      .forEach(route -> routes.add(0, route.strip())));
    }
    return new Dialog(
        request.headers().required("Call-ID"),
        request.headers().required("From"),
        response.headers().first("To").orElse(request.headers().required("To")),
        targetIn(response).orElse(request.uri()),
        routes);
  }

  /** A Contact that cannot be read must not leave the dialog without its ACK and its BYE. */
  private static Optional<String> targetIn(SipResponse response) {
    try {
      return Contact.in(response.headers()).map(Contact::uri);
    } catch (MalformedException e) {
      return Optional.empty();
    }
  }

  public SipRequest request(String method, long sequence) {
    List<Headers.Field> fields = new ArrayList<>();
    routes.forEach(route -> fields.add(new Headers.Field("Route", route)));
    fields.add(new Headers.Field("Max-Forwards", "70"));
    fields.add(new Headers.Field("From", local));
    fields.add(new Headers.Field("To", remote));
    fields.add(new Headers.Field("Call-ID", callId));
    fields.add(new Headers.Field("CSeq", sequence + " " + method));
    return new SipRequest(method, target, new Headers(fields), SipMessage.NO_CONTENT);
  }

  /** Unique enough for a tag or a branch. It is no secret. */
  public static String newToken() {
    return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
  }
}
