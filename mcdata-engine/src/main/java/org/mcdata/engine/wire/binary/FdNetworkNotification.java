package org.mcdata.engine.wire.binary;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.ApplicationId;
import org.mcdata.engine.model.Bytes;

/**
 * FD NETWORK NOTIFICATION (TS 24.282 15.1.9): an offered file has expired, or has been deleted.
 *
 * <pre>
 * 09 | 1 or 2 | time (5) | conversation (16) | message (16) | 22
 * </pre>
 */
public record FdNetworkNotification(
    boolean expired,
    Instant time,
    UUID conversationId,
    UUID messageId,
    @Nullable ApplicationId application)
    implements Signalling {
  static final int TYPE = 0x09;

  @Override
  public Bytes encode() {
    OctetWriter out =
        new OctetWriter()
            .octet(TYPE)
            .octet(expired ? 1 : 2)
            .time(time)
            .uuid(conversationId)
            .uuid(messageId);
    OptionalElements.writeNumbered(out, application);
    OptionalElements.writeNamed(out, application);
    return out.toBytes();
  }

  static FdNetworkNotification read(OctetReader in) {
    return new FdNetworkNotification(
        in.oneOf(List.of(true, false), "notification type"),
        in.time(),
        in.uuid(),
        in.uuid(),
        new OptionalElements(in).application());
  }
}
