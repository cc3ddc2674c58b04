package org.mcdata.engine.net.sip;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;

/** Cuts a TCP stream into {@link Frame}s by Content-Length (RFC 3261 18.3). */
final class StreamDecoder extends ByteToMessageDecoder {
  /** A head whose body has not all come. */
  private record Awaited(Head head, int length) {}

  private @Nullable Awaited awaited;
  private int searched;
  private int lineFeeds;
  private boolean lost;

  @Override
  protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
    if (lost) {
      in.skipBytes(in.readableBytes());
    } else if (awaited != null) {
      readBody(awaited, in, out);
    } else if (in.getByte(in.readerIndex()) == '\r' || in.getByte(in.readerIndex()) == '\n') {
      if (in.readByte() == '\n' && ++lineFeeds % 2 == 0) {
        out.add(new Frame.Ping());
      }
    } else {
      lineFeeds = 0;
      readHead(in, out);
    }
  }

  private void readHead(ByteBuf in, List<Object> out) {
    int end = Head.endIn(in, in.readerIndex() + searched);
    if (end < 0) {
      // A head that trickles in is searched once, bar the line end that may be cut in two.
      searched = Math.max(0, in.readableBytes() - 2);
      if (in.readableBytes() >= Head.MAX_BYTES) {
        String text = in.readString(Head.MAX_BYTES, UTF_8);
        Head head = new Head(text.substring(0, text.lastIndexOf('\n') + 1));
        giveUp(head.refuse(400, "the headers are over " + Head.MAX_BYTES + " octets", true), out);
      }
      return;
    }
    searched = 0;
    Head head = new Head(in.readString(end - in.readerIndex(), UTF_8));
    OptionalLong length = head.contentLength();
    if (length.isEmpty()) {
      giveUp(
          head.refuse(400, "a message on a connection needs one valid Content-Length", true), out);
    } else if (length.getAsLong() > Head.MAX_BODY_BYTES) {
      giveUp(head.refuse(413, "the body is over " + Head.MAX_BODY_BYTES + " octets", true), out);
    } else {
      awaited = new Awaited(head, (int) length.getAsLong());
      readBody(awaited, in, out);
    }
  }

  private void readBody(Awaited due, ByteBuf in, List<Object> out) {
    if (in.readableBytes() >= due.length()) {
      awaited = null;
      out.add(due.head().with(Bytes.of(ByteBufUtil.getBytes(in.readSlice(due.length())))));
    }
  }

  private void giveUp(Frame fault, List<Object> out) {
    lost = true;
    out.add(fault);
  }
}
