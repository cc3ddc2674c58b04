package org.mcdata.engine.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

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

  /** Senders cannot foresee it, and one who learns it only makes {@link #join} take another. */
  private static final String USUAL_BOUNDARY = newBoundary();

  /** What a part's headers say. */
  record PartHead(String contentType, String encoding) {
    static PartHead read(String headers) {
      String type = "text/plain";
      String encoding = "binary";
      for (int from = 0; from < headers.length(); ) {
        int end = headerEnd(headers, from);
        String header = headers.substring(from, end);
        from = end + CRLF.length();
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

    /** A line that begins with white space goes on from the one before. */
    private static int headerEnd(String headers, int from) {
      int end = headers.indexOf(CRLF, from);
      while (end >= 0 && (headers.startsWith(" ", end + 2) || headers.startsWith("\t", end + 2))) {
        end = headers.indexOf(CRLF, end + 2);
      }
      return end < 0 ? headers.length() : end;
    }

    String type() {
      return MediaTypes.essence(contentType);
    }

    boolean isRaw() {
      return encoding.equals("binary") || encoding.equals("8bit") || encoding.equals("7bit");
    }
  }

  private Multipart() {}

  static List<Part> split(Part whole) {
    String delimiter = CRLF + "--" + boundaryOf(whole.contentType());
    String text = CRLF + whole.content().asLatin1();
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
    return join(parts, USUAL_BOUNDARY);
  }

  /** A boundary that is inside a part would let a sender put parts of their own in a relay. */
  static Part join(List<Part> parts, String boundary) {
    StringBuilder out = new StringBuilder(1024);
    for (Part part : parts) {
      String content = part.content().asLatin1();
      if (content.contains(boundary)) {
        return join(parts, newBoundary());
      }
      out.append("--")
          .append(boundary)
          .append("\r\nContent-Type: ")
          .append(part.contentType())
          .append("\r\n\r\n")
          .append(content)
          .append(CRLF);
    }
    out.append("--").append(boundary).append("--\r\n");
    return new Part(
        "multipart/mixed;boundary=" + boundary, Bytes.of(out.toString().getBytes(ISO_8859_1)));
  }

  static String newBoundary() {
    return UUID.randomUUID().toString().replace("-", "");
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
