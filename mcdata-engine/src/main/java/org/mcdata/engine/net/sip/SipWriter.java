package org.mcdata.engine.net.sip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;

/** Writes messages. A value can never start a line of its own. */
final class SipWriter {

  private static final String RPORT = ";rport";
  private static final Pattern EMPTY_RPORT = Pattern.compile("(?i);\\s*rport(?=\\s*(;|,|$))");

  private final StringBuilder head = new StringBuilder(768);

  private SipWriter(String startLine) {
    line(startLine);
  }

  static byte[] request(SipRequest request, String via) {
    SipWriter out = new SipWriter(request.method() + ' ' + request.uri() + " SIP/2.0");
    out.header("Via", via);
    return out.finish(request);
  }

  static byte[] response(
      SipResponse response, Headers request, @Nullable String to, InetSocketAddress source) {
    SipWriter out = new SipWriter("SIP/2.0 " + response.status() + ' ' + response.reason());
    boolean topVia = true;
    for (Headers.Field field : request.fields()) {
      if (topVia && field.is("Via")) {
        topVia = false;
        out.header("Via", withSource(field.value(), source));
      } else if (isEchoed(field)) {
        out.header(field.name(), field.value());
      }
    }
    if (to != null) {
      out.header("To", to);
    }
    return out.finish(response);
  }

  private static boolean isEchoed(Headers.Field field) {
    return field.is("Via")
        || field.is("From")
        || field.is("Call-ID")
        || field.is("CSeq")
        || field.is("Record-Route");
  }

  /** Tells a sender who asks where its request came from (RFC 3581). */
  private static String withSource(String via, InetSocketAddress source) {
    Matcher asked = EMPTY_RPORT.matcher(via);
    return asked.find(via.endsWith(RPORT) && !via.contains(",") ? via.length() - RPORT.length() : 0)
        ? via.substring(0, asked.start())
            + ";rport="
            + source.getPort()
            + ";received="
            + Addresses.bareHostOf(source)
            + via.substring(asked.end())
        : via;
  }

  private void line(String text) {
    head.append(text.replace('\r', ' ').replace('\n', ' ')).append("\r\n");
  }

  private void header(String name, String value) {
    head.append(name).append(": ");
    line(value);
  }

  private byte[] finish(SipMessage message) {
    for (Headers.Field field : message.headers().fields()) {
      header(field.name(), field.value());
    }
    Bytes content = message.content().content();
    if (!content.isEmpty()) {
      header("Content-Type", message.content().contentType());
    }
    byte[] text =
        head.append("Content-Length: ")
            .append(content.size())
            .append("\r\n\r\n")
            .toString()
            .getBytes(UTF_8);
    byte[] octets = Arrays.copyOf(text, text.length + content.size());
    content.asBuffer().get(octets, text.length, content.size());
    return octets;
  }
}
