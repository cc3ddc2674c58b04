package org.mcdata.engine.net.sip;

import static java.util.Objects.requireNonNullElse;

import io.netty.buffer.ByteBuf;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.Part;

/** A message's start line and headers, split up but not yet judged. */
final class Head {
  static final int MAX_BYTES = 16 * 1024;
  private static final int MAX_HEADERS = 128;
  static final int MAX_BODY_BYTES = 256 * 1024;

  private static final Pattern REQUEST_LINE =
      Pattern.compile("([A-Za-z-]+) ([A-Za-z]+:\\S+) (?i:SIP)/2\\.0");
  private static final Pattern STATUS_LINE =
      Pattern.compile("(?i:SIP)/2\\.0 ([1-6]\\d\\d)(?: (.*))?");
  private static final Pattern CSEQ = Pattern.compile("\\d{1,10}\\s+(\\S+)");
  private static final String USUAL_ANSWER = "SIP/2.0 200 OK";
  private static final int MAX_LENGTH_DIGITS = 18;

  private final String startLine;
  private final Headers headers;
  private @Nullable String fault;
  private int lastControl = -1;

  Head(String text) {
    int end = lineEnd(text, 0);
    startLine = text.substring(0, end).strip();
    List<Headers.Field> fields = new ArrayList<>(16);
    for (int from = end + 1; from < text.length(); from = end + 1) {
      end = lineEnd(text, from);
      if (end > from) {
        read(text, from, end, fields);
      }
    }
    headers = new Headers(fields);
  }

  /** The index just past the blank line that ends a head, or -1. Bare line feeds will do. */
  static int endIn(ByteBuf in, int from) {
    int limit = Math.min(in.writerIndex(), in.readerIndex() + MAX_BYTES);
    for (int at = in.indexOf(from, limit, (byte) '\n');
        at >= 0;
        at = in.indexOf(at + 1, limit, (byte) '\n')) {
      int next = at + 1 < limit && in.getByte(at + 1) == '\r' ? at + 2 : at + 1;
      if (next < limit && in.getByte(next) == '\n') {
        return next + 1;
      }
    }
    return -1;
  }

  boolean hasContentLength() {
    return headers.first("Content-Length").isPresent();
  }

  /** Empty if it is absent, is not a number, or is given twice with different values. */
  OptionalLong contentLength() {
    List<String> values = headers.all("Content-Length");
    boolean valid =
        !values.isEmpty()
            && Collections.frequency(values, values.get(0)) == values.size()
            && PlainHeaders.isNumber(values.get(0), MAX_LENGTH_DIGITS);
    return valid ? OptionalLong.of(Long.parseLong(values.get(0))) : OptionalLong.empty();
  }

  Frame with(Bytes body) {
    try {
      return new Frame.Message(message(body));
    } catch (MalformedException e) {
      return refuse(400, String.valueOf(e.getMessage()), false);
    }
  }

  Frame refuse(int status, String cause, boolean fatal) {
    boolean wantsAnswer = !startLine.startsWith("SIP/") && !startLine.startsWith("ACK ");
    return new Frame.Fault(SipResponse.of(status, cause), headers, wantsAnswer, fatal);
  }

  private SipMessage message(Bytes body) {
    if (fault != null) {
      throw new MalformedException(fault);
    }
    Part content =
        body.isEmpty() ? SipMessage.NO_CONTENT : new Part(headers.required("Content-Type"), body);
    List<Headers.Field> others = new ArrayList<>(headers.fields());
    others.removeIf(field -> field.is("Content-Type") || field.is("Content-Length"));
    Headers rest = new Headers(others);
    if (startLine.equals(USUAL_ANSWER)) {
      return new SipResponse(200, "OK", rest, content);
    }
    Matcher status = STATUS_LINE.matcher(startLine);
    if (status.matches()) {
      return new SipResponse(
          Integer.parseInt(status.group(1)),
          requireNonNullElse(status.group(2), ""),
          rest,
          content);
    }
    Matcher request = REQUEST_LINE.matcher(startLine);
    if (!request.matches()) {
      throw new MalformedException("the first line is not a SIP/2.0 request line");
    }
    List.of("Via", "From", "To", "Call-ID").forEach(headers::required);
    if (!isSequence(headers.required("CSeq"), request.group(1))) {
      throw new MalformedException("the CSeq header is not a number and the request's method");
    }
    return new SipRequest(request.group(1), request.group(2), rest, content);
  }

  /** A carriage return or a line feed ends a line by itself. */
  private int lineEnd(String text, int from) {
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\r' || c == '\n') {
        return at;
      } else if (c < ' ' && c != '\t') {
        lastControl = at;
      }
    }
    return text.length();
  }

  private void read(String text, int from, int end, List<Headers.Field> fields) {
    String line = text.substring(from, end);
    int colon = line.indexOf(':');
    if (line.isBlank()) {
      return;
    }
    if (lastControl >= from) {
      fault = "a header holds a control character";
    } else if (Character.isWhitespace(line.charAt(0)) && !fields.isEmpty()) {
      Headers.Field folded = fields.remove(fields.size() - 1);
      fields.add(new Headers.Field(folded.name(), (folded.value() + ' ' + line.strip()).strip()));
    } else if (colon <= 0) {
      fault = "a header line has no name and colon";
    } else {
      fields.add(
          new Headers.Field(
              longName(line.substring(0, colon).strip()), line.substring(colon + 1).strip()));
    }
    if (fields.size() > MAX_HEADERS) {
      fault = "the message has more than " + MAX_HEADERS + " headers";
    }
  }

  private static boolean isSequence(String value, String method) {
    if (PlainHeaders.isSequence(value, method)) {
      return true;
    }
    Matcher sequence = CSEQ.matcher(value);
    return sequence.matches() && sequence.group(1).equals(method);
  }

  private static String longName(String name) {
    return switch (name.length() == 1 ? Character.toLowerCase(name.charAt(0)) : ' ') {
      case 'a' -> "Accept-Contact";
      case 'c' -> "Content-Type";
      case 'e' -> "Content-Encoding";
      case 'f' -> "From";
      case 'i' -> "Call-ID";
      case 'k' -> "Supported";
      case 'l' -> "Content-Length";
      case 'm' -> "Contact";
      case 'o' -> "Event";
      case 'r' -> "Refer-To";
      case 't' -> "To";
      case 'v' -> "Via";
      case 'x' -> "Session-Expires";
      default -> name;
    };
  }
}
