package org.mcdata.engine.wire.xml;

import java.util.ArrayDeque;
import java.util.Deque;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.wire.Part;

/** Writes a small document. Names are the program's own; every value is escaped. */
public final class XmlWriter {
  private final StringBuilder out =
      new StringBuilder(512).append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
  private final Deque<String> open = new ArrayDeque<>();

  /** The attributes alternate between name and value. */
  public XmlWriter start(String name, String... attributes) {
    out.append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      out.append(' ').append(attributes[i]).append("=\"");
      text(attributes[i + 1]);
      out.append('"');
    }
    out.append('>');
    open.push(name);
    return this;
  }

  XmlWriter text(String value) {
    if (isPlain(value)) {
      out.append(value);
      return this;
    }
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      switch (c) {
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '&' -> out.append("&amp;");
        case '"' -> out.append("&quot;");
        case '\t', '\n', '\r' -> out.append("&#").append((int) c).append(';');
        // XML 1.0 cannot hold the other control characters, even escaped.
        default -> out.append(c < ' ' || c >= 0xFFFE ? (char) 0xFFFD : c);
      }
    }
    return this;
  }

  private static boolean isPlain(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c < ' ' || c > '~' || c == '<' || c == '>' || c == '&' || c == '"') {
        return false;
      }
    }
    return true;
  }

  /** An element that holds only this value. */
  public XmlWriter leaf(String name, Object value) {
    return start(name).text(value.toString()).end();
  }

  public XmlWriter end() {
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  /** Closes whatever is still open. */
  public Part toPart(String contentType) {
    while (!open.isEmpty()) {
      end();
    }
    return new Part(contentType, Bytes.utf8(out.toString()));
  }
}
