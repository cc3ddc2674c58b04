package org.mcdata.engine.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import org.mcdata.engine.model.Bytes;

/** Splits a multipart body that is too large to hold, as its pieces come (RFC 2046 5.1). */
public final class MultipartStream {
  private static final int MAX_HEAD = 4_096;
  private static final int MAX_PARTS = 16;
  private static final String CRLF = "\r\n";

  /** Hears the parts in order. */
  public interface Listener {
    /** With its parameters. */
    void begin(String contentType);

    void data(Bytes piece);

    void end();
  }

  private enum State {
    PREAMBLE,
    HEAD,
    CONTENT,
    EPILOGUE
  }

  private final String delimiter;
  private final Listener listener;
  private State state = State.PREAMBLE;
  private int parts;

  /** What cannot be judged yet. ISO 8859-1 maps octets to characters one to one. */
  private String held = CRLF;

  public MultipartStream(String contentType, Listener listener) {
    delimiter = CRLF + "--" + Multipart.boundaryOf(contentType);
    this.listener = listener;
  }

  /** What goes before and after a last part whose content is streamed. */
  public record Wrapping(String contentType, Bytes before, Bytes after) {
    public static Wrapping of(Part first, String lastType) {
      // What is streamed cannot be searched first, so its boundary is one that nobody has seen.
      Part whole =
          Multipart.join(List.of(first, new Part(lastType, Bytes.EMPTY)), Multipart.newBoundary());
      byte[] octets = whole.content().toArray();
      int cut =
          octets.length
              - (CRLF + "--" + Multipart.boundaryOf(whole.contentType()) + "--" + CRLF).length();
      return new Wrapping(
          whole.contentType(), Bytes.of(octets, 0, cut), Bytes.of(octets, cut, octets.length));
    }
  }

  public void feed(Bytes piece) {
    held = state == State.EPILOGUE ? "" : held + new String(piece.toArray(), ISO_8859_1);
    boolean advanced = true;
    while (advanced && state != State.EPILOGUE) {
      advanced = state == State.HEAD ? readHead() : readContent();
    }
  }

  public void finish() {
    if (state != State.EPILOGUE) {
      throw new MalformedException("the multipart body lacks its closing boundary");
    }
  }

  private boolean readHead() {
    int blank = held.indexOf(CRLF + CRLF);
    if (blank < 0 ? held.length() > MAX_HEAD : blank > MAX_HEAD) {
      throw new MalformedException("a part's headers are over " + MAX_HEAD + " octets");
    }
    if (blank < 0) {
      return false;
    }
    Multipart.PartHead head = Multipart.PartHead.read(held.substring(0, blank));
    if (++parts > MAX_PARTS || !head.isRaw()) {
      throw new MalformedException(
          "an upload has at most " + MAX_PARTS + " parts, with no transfer encoding");
    }
    held = held.substring(blank + 4);
    state = State.CONTENT;
    listener.begin(head.contentType());
    return true;
  }

  private boolean readContent() {
    for (int at = held.indexOf(delimiter); at >= 0; at = held.indexOf(delimiter, at + 1)) {
      int after = at + delimiter.length();
      boolean closes = held.startsWith("--", after);
      int lineEnd = after;
      while (lineEnd < after + MAX_HEAD
          && (held.startsWith(" ", lineEnd) || held.startsWith("\t", lineEnd))) {
        lineEnd++;
      }
      if (closes || held.startsWith(CRLF, lineEnd)) {
        pass(at, lineEnd);
        if (state == State.CONTENT) {
          listener.end();
        }
        state = closes ? State.EPILOGUE : State.HEAD;
        return true;
      }
      if (held.length() < lineEnd + 2) {
        pass(at, at);
        return false;
      }
    }
    int safe = Math.max(0, held.length() - delimiter.length());
    pass(safe, safe);
    return false;
  }

  private void pass(int contentEnd, int keepFrom) {
    String content = held.substring(0, contentEnd);
    held = held.substring(keepFrom);
    if (state == State.CONTENT && !content.isEmpty()) {
      listener.data(Bytes.of(content.getBytes(ISO_8859_1)));
    }
  }
}
