package org.mcdata.engine.net.sip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;

/** Writes messages. A value can never start a line of its own. */
final class SipWriter {
  private static final List<String> ECHOED =
      List.of("Via", "Record-Route", "From", "Call-ID", "CSeq");
  private static final Pattern EMPTY_RPORT = Pattern.compile("(?i);\\s*rport(?=\\s*(;|,|$))");

  private final StringBuilder head = new StringBuilder(768);

  private SipWriter(String startLine) {
    line(startLine);
  }

  static byte[] request(SipRequest request, String via) {
    SipWriter out = new SipWriter(request.method() + ' ' + request.uri() + " SIP/2.0");
    out.line("Via: " + via);
    return out.finish(request);
  }

  static byte[] response(
      SipResponse response, Headers request, @Nullable String to, InetSocketAddress source) {
    SipWriter out = new SipWriter("SIP/2.0 " + response.status() + ' ' + response.reason());
    boolean topVia = true;
    for (Headers.Field field : request.fields()) {
      if (topVia && field.is("Via")) {
        topVia = false;
        out.line("Via: " + withSource(field.value(), source));
      } else if (ECHOED.stream().anyMatch(field::is)) {
        out.line(field.name() + ": " + field.value());
      }
    }
    if (to != null) {
      out.line("To: " + to);
    }
    return out.finish(response);
  }

  /** Tells a sender who asks where its request came from (RFC 3581). */
  private static String withSource(String via, InetSocketAddress source) {
    Matcher asked = EMPTY_RPORT.matcher(via);
    return asked.find()
        ? asked.replaceFirst(
            ";rport="
                + source.getPort()
                + ";received="
                + Addresses.hostOf(source).replaceAll("[\\[\\]]", ""))
        : via;
  }

  private void line(String text) {
    head.append(text.replace('\r', ' ').replace('\n', ' ')).append("\r\n");
  }

  private byte[] finish(SipMessage message) {
    message.headers().fields().forEach(field -> line(field.name() + ": " + field.value()));
    Bytes content = message.content().content();
    if (!content.isEmpty()) {
      line("Content-Type: " + message.content().contentType());
    }
    line("Content-Length: " + content.size());
    line("");
    ByteArrayOutputStream out = new ByteArrayOutputStream(head.length() + content.size());
    out.writeBytes(head.toString().getBytes(UTF_8));
    content.writeTo(out);
    return out.toByteArray();
  }
}
