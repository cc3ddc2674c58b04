package org.mcdata.engine.net.sip;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import org.mcdata.engine.model.Bytes;

/** Reads the one message in a UDP datagram. */
final class Datagrams {
  private Datagrams() {}

  static Frame decode(ByteBuf in) {
    while (in.isReadable() && Character.isWhitespace(in.getByte(in.readerIndex()))) {
      in.skipBytes(1);
    }
    if (!in.isReadable()) {
      return new Frame.Ping();
    }
    int end = Head.endIn(in, in.readerIndex());
    if (end < 0) {
      Head cut = new Head(in.readString(Math.min(in.readableBytes(), Head.MAX_BYTES), UTF_8));
      return cut.refuse(
          400, "no blank line ends the headers within " + Head.MAX_BYTES + " octets", false);
    }
    Head head = new Head(in.readString(end - in.readerIndex(), UTF_8));
    long length = head.hasContentLength() ? head.contentLength().orElse(-1) : in.readableBytes();
    if (length < 0 || length > in.readableBytes()) {
      return head.refuse(400, "the Content-Length does not fit the datagram", false);
    }
    return head.with(Bytes.of(ByteBufUtil.getBytes(in.readSlice((int) length))));
  }
}
