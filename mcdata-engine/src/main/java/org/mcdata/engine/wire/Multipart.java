package org.mcdata.engine.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcdata.engine.model.Bytes;

/**
 * RFC 2046 5.1 on octets. The multipart code of jain-sip decodes parts as text, which destroys the
 * binary ones. ISO 8859-1 maps octets to characters one to one, so it is safe to search in.
 */
final class Multipart {
  static final int MAX_PARTS = 1_000;

  private static final String CRLF = "\r\n";
  private static final Pattern BOUNDARY =
      Pattern.compile(
          ";\\s*boundary\\s*=\\s*(?:\"([^\"]{1,200})\"|([^\\s;\"]{1,200}))",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern HEADER_END = Pattern.compile("\r\n(?![ \t])");

  /** What a part's headers say. */
  record PartHead(String contentType, String encoding) {
    static PartHead read(String headers) {
      String type = "text/plain";
      String encoding = "binary";
      for (String header : HEADER_END.split(headers, -1)) {
        int colon = header.indexOf(':');
        String name = header.substring(0, Math.max(colon, 0)).strip();
        if (name.equalsIgnoreCase("Content-Type") || name.equalsIgnoreCase("c")) {
          type = header.substring(colon + 1).strip();
        } else if (name.equalsIgnoreCase("Content-Transfer-Encoding")) {
          encoding = header.substring(colon + 1).strip().toLowerCase(Locale.ROOT);
        }
      }
      return new PartHead(type, encoding);
    }

    String type() {
      return MediaTypes.essence(contentType);
    }

    boolean isRaw() {
      return List.of("binary", "8bit", "7bit").contains(encoding);
    }
  }

  private Multipart() {}

  static List<Part> split(Part whole) {
    String delimiter = CRLF + "--" + boundaryOf(whole.contentType());
    String text = CRLF + new String(whole.content().toArray(), ISO_8859_1);
    List<Part> parts = new ArrayList<>();
    int at = nextDelimiter(text, delimiter, 0);
    while (!text.startsWith("--", at + delimiter.length())) {
      if (parts.size() == MAX_PARTS) {
        throw new MalformedException("the body has more than " + MAX_PARTS + " parts");
      }
      int lineEnd = text.indexOf(CRLF, at + delimiter.length());
      at = nextDelimiter(text, delimiter, lineEnd + CRLF.length());
      parts.add(part(text.substring(lineEnd, at)));
    }
    return parts;
  }

  static Part join(List<Part> parts) {
    // From a secure source: a sender who could foresee it could put parts of their own in a relay.
    String boundary = UUID.randomUUID().toString().replace("-", "");
    ByteArrayOutputStream out = new ByteArrayOutputStream(1024);
    for (Part part : parts) {
      out.writeBytes(
          ("--" + boundary + "\r\nContent-Type: " + part.contentType() + "\r\n\r\n")
              .getBytes(ISO_8859_1));
      part.content().writeTo(out);
      out.writeBytes(CRLF.getBytes(ISO_8859_1));
    }
    out.writeBytes(("--" + boundary + "--\r\n").getBytes(ISO_8859_1));
    return new Part("multipart/mixed;boundary=" + boundary, Bytes.of(out.toByteArray()));
  }

  static String boundaryOf(String contentType) {
    Matcher found = BOUNDARY.matcher(contentType);
    if (!found.find()) {
      throw new MalformedException("the multipart content type names no boundary");
    }
    return found.group(1) != null ? found.group(1) : found.group(2);
  }

  /** Content may begin like a delimiter; a real one is followed by two hyphens or a line end. */
  private static int nextDelimiter(String text, String delimiter, int from) {
    for (int at = text.indexOf(delimiter, from); at >= 0; at = text.indexOf(delimiter, at + 1)) {
      int after = at + delimiter.length();
      if (text.startsWith("--", after)) {
        return at;
      }
      while (text.startsWith(" ", after) || text.startsWith("\t", after)) {
        after++;
      }
      if (text.startsWith(CRLF, after)) {
        return at;
      }
    }
    throw new MalformedException("the multipart body lacks its closing boundary");
  }

  /** The text starts with the line end of the delimiter before it. */
  private static Part part(String text) {
    int blank = text.indexOf(CRLF + CRLF);
    if (blank < 0 && !text.endsWith(CRLF)) {
      throw new MalformedException("a part of the body has no blank line after its headers");
    }
    PartHead head = PartHead.read(blank < 0 ? text : text.substring(0, blank));
    try {
      return new Part(head.type(), decode(blank < 0 ? "" : text.substring(blank + 4), head));
    } catch (MalformedException e) {
      if (head.type().equals(MediaTypes.LOCATION)) {
        // An unreadable position must not cost the alert that it came with.
        return new Part(head.type(), Bytes.EMPTY);
      }
      throw e;
    }
  }

  private static Bytes decode(String content, PartHead head) {
    if (head.isRaw()) {
      return Bytes.of(content.getBytes(ISO_8859_1));
    }
    if (!head.encoding().equals("base64")) {
      throw new MalformedException("a part's transfer encoding is neither binary nor base64");
    }
    try {
      return Bytes.of(Base64.getDecoder().decode(content.replaceAll("\\s", "")));
    } catch (IllegalArgumentException e) {
      throw new MalformedException("a part is marked as base64 but is not", e);
    }
  }
}
