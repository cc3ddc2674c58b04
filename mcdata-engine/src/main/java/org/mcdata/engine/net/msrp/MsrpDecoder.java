package org.mcdata.engine.net.msrp;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.wire.MalformedException;

/**
 * Cuts a stream into {@link Frame}s. A chunk has no length in front, so its data is passed on as it
 * comes, short of anything that could be the start of its end-line.
 *
 * <pre>
 * MSRP id SEND ␍␊ headers ␍␊ [ ␍␊ data ␍␊ ] -------id $ ␍␊
 * </pre>
 */
final class MsrpDecoder extends ByteToMessageDecoder {
  static final int MAX_HEAD_BYTES = 8 * 1024;
  static final String DASHES = "-------";

  private static final Pattern START =
      Pattern.compile("MSRP ([A-Za-z0-9.+%=-]{1,64}) ([A-Z]+|\\d{3})(?: (.*))?");

  /** The flag and the line end that follow the ID. */
  private static final int TRAILER = 3;

  private final List<String> lines = new ArrayList<>();
  private int headBytes;

  /** A line end, the dashes and the ID. Null while a head is being read. */
  private byte @Nullable [] marker;

  private boolean bodyBegun;

  @Override
  protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
    if (marker == null) {
      readLine(in, out);
    } else {
      readData(marker, in, out);
    }
  }

  private void readLine(ByteBuf in, List<Object> out) {
    int length = in.bytesBefore((byte) '\n') + 1;
    if (headBytes + (length == 0 ? in.readableBytes() : length) > MAX_HEAD_BYTES) {
      in.skipBytes(in.readableBytes());
      throw new MalformedException("the MSRP headers are over " + MAX_HEAD_BYTES + " octets");
    }
    if (length == 0) {
      return;
    }
    String line = in.readString(length, UTF_8).strip();
    if (lines.isEmpty() && line.isEmpty()) {
      return;
    }
    headBytes += length;
    lines.add(line);
    Matcher start = START.matcher(lines.get(0));
    if (!start.matches()) {
      in.skipBytes(in.readableBytes());
      throw new MalformedException("the first line is not MSRP");
    }
    String endLine = DASHES + start.group(1);
    Optional<Frame.End> end =
        line.length() == endLine.length() + 1 && line.startsWith(endLine)
            ? Frame.End.of(line.charAt(endLine.length()))
            : Optional.empty();
    if (line.isEmpty() || end.isPresent()) {
      out.add(
          new Frame.Head(
              start.group(1), start.group(2), requireNonNullElse(start.group(3), ""), headers()));
      end.ifPresent(out::add);
      marker = end.isPresent() ? null : ("\r\n" + endLine).getBytes(US_ASCII);
      bodyBegun = false;
      lines.clear();
      headBytes = 0;
    }
  }

  private Headers headers() {
    return new Headers(
        lines.subList(1, lines.size() - 1).stream()
            .map(line -> line.split(":", 2))
            .filter(halves -> halves.length == 2)
            .map(halves -> new Headers.Field(halves[0].strip(), halves[1].strip()))
            .toList());
  }

  private void readData(byte[] endLine, ByteBuf in, List<Object> out) {
    // Some senders let the blank line serve as the line end of an empty body too.
    int skipped = bodyBegun ? 0 : 2;
    int at = in.readerIndex();
    if (!couldEnd(endLine, skipped, in, at)) {
      skipped = 0;
      while (at < in.writerIndex() && !couldEnd(endLine, 0, in, at)) {
        at = in.indexOf(at + 1, in.writerIndex(), (byte) '\r');
        at = at < 0 ? in.writerIndex() : at;
      }
    }
    int length = endLine.length - skipped + TRAILER;
    if (at > in.readerIndex()) {
      bodyBegun = true;
      out.add(new Frame.Data(Bytes.of(ByteBufUtil.getBytes(in.readSlice(at - in.readerIndex())))));
    } else if (in.readableBytes() >= length) {
      out.add(Frame.End.of(in.getByte(at + length - TRAILER)).orElseThrow());
      in.skipBytes(length);
      marker = null;
    }
  }

  /** Whether all that has come from this place on agrees with an end-line. */
  private static boolean couldEnd(byte[] endLine, int skipped, ByteBuf in, int at) {
    for (int i = skipped;
        i < endLine.length + TRAILER && at + i - skipped < in.writerIndex();
        i++) {
      byte octet = in.getByte(at + i - skipped);
      boolean agrees =
          i < endLine.length
              ? octet == endLine[i]
              : i == endLine.length
                  ? Frame.End.of(octet).isPresent()
                  : octet == "\r\n".charAt(i - endLine.length - 1);
      if (!agrees) {
        return false;
      }
    }
    return true;
  }
}
