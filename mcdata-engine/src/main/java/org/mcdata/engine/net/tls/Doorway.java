package org.mcdata.engine.net.tls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.socket.SocketChannel;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.net.ssl.SSLEngine;
import org.jspecify.annotations.Nullable;

/** Tells TLS from clear text by a connection's first octet, and then steps aside or refuses. */
final class Doorway extends ByteToMessageDecoder {
  private static final int HANDSHAKE_RECORD = 0x16;
  private static final int MAX_HEAD = 16 * 1024;

  /** A blank line, or the end of an MSRP request that has no body. */
  private static final Pattern END_OF_HEAD = Pattern.compile("\n\r?\n|\n-------");

  /** Closing on unread input resets the connection, which could destroy the answer. */
  private static final long LINGER_MILLIS = 1_000;

  private final @Nullable Supplier<SSLEngine> engines;
  private final Tls.ClearAnswer refusal;
  private int searched;
  private boolean refused;

  /** With no engines, it stands at a port for clear text. */
  Doorway(@Nullable Supplier<SSLEngine> engines, Tls.ClearAnswer refusal) {
    this.engines = engines;
    this.refusal = refusal;
  }

  @Override
  protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
    boolean speaksTls = in.getByte(in.readerIndex()) == HANDSHAKE_RECORD;
    if (refused) {
      in.skipBytes(in.readableBytes());
    } else if (speaksTls == (engines != null)) {
      if (engines != null) {
        Handshakes.addAfter(context, engines.get());
      }
      context.pipeline().remove(this);
    } else if (speaksTls) {
      refuse(context, List.of(), "this port does not use TLS");
    } else {
      awaitHead(context, in);
    }
  }

  private void awaitHead(ChannelHandlerContext context, ByteBuf in) {
    int length = Math.min(in.readableBytes(), MAX_HEAD);
    String fresh = in.toString(in.readerIndex() + searched, length - searched, ISO_8859_1);
    // What trickles in is searched once, bar an end that may be cut in two.
    searched = Math.max(0, length - "\n-------".length());
    if (END_OF_HEAD.matcher(fresh).find() || length == MAX_HEAD) {
      String head = in.toString(in.readerIndex(), length, ISO_8859_1);
      refuse(
          context,
          head.strip().lines().takeWhile(line -> !line.isEmpty()).toList(),
          "this port needs TLS");
    }
  }

  private void refuse(ChannelHandlerContext context, List<String> head, String reason) {
    refused = true;
    context
        .writeAndFlush(Unpooled.copiedBuffer(refusal.to(head, reason), ISO_8859_1))
        .addListener(
            written -> {
              if (context.channel() instanceof SocketChannel socket) {
                socket.shutdownOutput();
              }
            });
    Runnable close = context::close;
    context.executor().schedule(close, LINGER_MILLIS, TimeUnit.MILLISECONDS);
  }
}
