package org.mcdata.engine.net.msrp;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.net.stream.Sink;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.Part;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One TCP connection, which any number of sessions may share. */
final class MsrpConnection extends SimpleChannelInboundHandler<Frame> {
  private static final Logger LOG = LoggerFactory.getLogger(MsrpConnection.class);

  /** Lets the last answers out, and the BYE reach the peer before it sees the connection go. */
  private static final Duration LINGER = Duration.ofMillis(500);

  /** Where the rest of the frame that is coming in goes. */
  interface Chunk {
    Chunk IGNORED = end -> {};

    default void data(Bytes piece) {}

    void end(Frame.End end);
  }

  private final MsrpEndpoint endpoint;
  private final Channel channel;
  private final Set<MsrpSession> sessions = new LinkedHashSet<>();
  private Chunk current = Chunk.IGNORED;
  private Scheduler.Timer closing = Scheduler.Timer.NONE;
  private long unwritten;

  MsrpConnection(MsrpEndpoint endpoint, Channel channel) {
    this.endpoint = endpoint;
    this.channel = channel;
  }

  void add(MsrpSession session) {
    closing.cancel();
    endpoint.strangers().forget(channel);
    sessions.add(session);
  }

  void remove(MsrpSession session) {
    sessions.remove(session);
    if (sessions.isEmpty() && channel.isActive()) {
      closing = endpoint.scheduler().after(LINGER, channel::close);
    }
  }

  /** Goes on once the octets have left for the peer. */
  void write(
      String transaction,
      String verb,
      Headers headers,
      @Nullable Part content,
      Frame.End end,
      Runnable sent) {
    StringBuilder head = new StringBuilder("MSRP " + transaction + ' ' + oneLine(verb) + "\r\n");
    headers
        .fields()
        .forEach(
            field ->
                head.append(field.name())
                    .append(": ")
                    .append(oneLine(field.value()))
                    .append("\r\n"));
    if (content != null) {
      head.append("Content-Type: ").append(oneLine(content.contentType())).append("\r\n\r\n");
    }
    String tail =
        (content == null ? "" : "\r\n") + MsrpDecoder.DASHES + transaction + end.flag + "\r\n";
    Bytes data = content == null ? Bytes.EMPTY : content.content();
    ByteBuf frame = channel.alloc().ioBuffer(head.length() + data.size() + tail.length());
    frame.writeCharSequence(head, UTF_8);
    frame.writeBytes(data.asBuffer()).writeCharSequence(tail, US_ASCII);
    channel.writeAndFlush(frame).addListener(done -> endpoint.scheduler().execute(sent));
  }

  /** As far as the request's Failure-Report wants it. */
  void respond(Frame.Head request, SipResponse answer) {
    String wanted = request.headers().token("Failure-Report");
    if (!wanted.equals("no") && !(wanted.equals("partial") && answer.isSuccess())) {
      Headers back =
          Headers.NONE
              .plus("To-Path", firstHop(request, "From-Path"))
              .plus("From-Path", firstHop(request, "To-Path"));
      write(request.transaction(), Statuses.write(answer), back, null, Frame.End.LAST, () -> {});
    }
  }

  /** The connection is not read while the disk is far behind it. */
  void countUnwritten(long change) {
    unwritten += change;
    channel.config().setAutoRead(unwritten < Sink.MAX_UNWRITTEN && channel.isWritable());
  }

  @Override
  public void channelWritabilityChanged(ChannelHandlerContext context) {
    countUnwritten(0);
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, Frame frame) {
    if (frame instanceof Frame.Head head) {
      current = begin(head);
    } else if (frame instanceof Frame.Data data) {
      current.data(data.piece());
    } else if (frame instanceof Frame.End end) {
      current.end(end);
      current = Chunk.IGNORED;
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    closing.cancel();
    endpoint.strangers().forget(channel);
    List.copyOf(sessions).forEach(MsrpSession::broken);
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    if (cause instanceof IOException || cause.getCause() instanceof MalformedException) {
      LOG.debug("The MSRP connection with {} broke", channel.remoteAddress(), cause);
    } else {
      LOG.error("The MSRP connection with {} failed", channel.remoteAddress(), cause);
    }
    channel.close();
  }

  private Chunk begin(Frame.Head head) {
    if (head.isResponse()) {
      List.copyOf(sessions).forEach(session -> session.onResponse(head));
      return Chunk.IGNORED;
    }
    Optional<MsrpSession> addressed = endpoint.find(head.headers().first("To-Path").orElse(""));
    if (head.verb().equals("REPORT")) {
      addressed.filter(sessions::contains).ifPresent(session -> session.onReport(head));
      return Chunk.IGNORED;
    }
    if (addressed.isEmpty() || !head.verb().equals("SEND")) {
      return end -> respond(head, SipResponse.of(addressed.isEmpty() ? 481 : 501));
    }
    return addressed.get().onSend(this, head);
  }

  private static String firstHop(Frame.Head request, String header) {
    return request.headers().first(header).orElse("").split("\\s", 2)[0];
  }

  private static String oneLine(String text) {
    return text.replace('\r', ' ').replace('\n', ' ');
  }
}
