package org.mcdata.engine.net.msrp;

import java.util.function.LongConsumer;
import org.mcdata.engine.net.stream.Source;
import org.mcdata.engine.wire.Part;

/**
 * A message to send.
 *
 * @param size -1 if it ends wherever its source does
 * @param acknowledged hears how many octets the peer has taken
 */
public record Outgoing(String type, long size, Source source, LongConsumer acknowledged) {
  public static Outgoing of(Part whole) {
    return new Outgoing(
        whole.contentType(), whole.content().size(), Source.of(whole.content()), upTo -> {});
  }
}
