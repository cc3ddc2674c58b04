package org.mcdata.engine.net.msrp;

import java.util.Optional;
import java.util.stream.Stream;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.net.sip.Headers;

/**
 * What the decoder makes of a stream: for each request or response a head, its data, and its end.
 */
sealed interface Frame {
  /**
   * The start line and the headers.
   *
   * @param verb a method, or the three digits of a status
   */
  record Head(String transaction, String verb, String comment, Headers headers) implements Frame {
    boolean isResponse() {
      return Character.isDigit(verb.charAt(0));
    }
  }

  record Data(Bytes piece) implements Frame {}

  /** The last character of the end-line. */
  enum End implements Frame {
    MORE('+'),
    LAST('$'),
    ABORTED('#');

    final char flag;

    End(char flag) {
      this.flag = flag;
    }

    static Optional<End> of(int flag) {
      return Stream.of(values()).filter(end -> end.flag == flag).findFirst();
    }
  }
}
