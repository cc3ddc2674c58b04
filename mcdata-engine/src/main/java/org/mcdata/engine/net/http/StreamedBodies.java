package org.mcdata.engine.net.http;

import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.HttpContent;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.util.ReferenceCountUtil;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;

/**
 * Lets the POSTs to some paths past the aggregator, so that they are judged before their bodies are
 * read.
 */
final class StreamedBodies extends ChannelInboundHandlerAdapter {
  private final Set<String> paths;
  private @Nullable Upload upload;

  StreamedBodies(Set<String> paths) {
    this.paths = paths;
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    if (message instanceof HttpRequest head
        && head.decoderResult().isSuccess()
        && head.method().name().equals("POST")
        && paths.contains(head.uri().replaceFirst("^https?://[^/]*", "").split("\\?", 2)[0])) {
      upload = new Upload(context.channel(), head);
      context.channel().config().setAutoRead(false);
      context.fireChannelRead(upload);
    } else if (upload != null && message instanceof HttpContent content) {
      Upload current = upload;
      upload = content instanceof LastHttpContent ? null : current;
      current.take(content);
      ReferenceCountUtil.release(content);
    } else {
      context.fireChannelRead(message);
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    Optional.ofNullable(upload).ifPresent(Upload::broken);
    context.fireChannelInactive();
  }

  /** A request whose body has yet to come. Use it on the channel's loop. */
  static final class Upload {
    private final Channel channel;
    private final HttpRequest head;

    /** What came in the same read as the head. */
    private final List<Bytes> early = new ArrayList<>();

    private @Nullable Drain drain;
    private boolean ended;
    private boolean discarding;

    private Upload(Channel channel, HttpRequest head) {
      this.channel = channel;
      this.head = head;
    }

    HttpRequest head() {
      return head;
    }

    void readInto(Drain target) {
      drain = target;
      if (HttpUtil.is100ContinueExpected(head) && !ended) {
        channel.writeAndFlush(
            new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.CONTINUE));
      }
      channel.config().setAutoRead(true);
      early.forEach(target::take);
      early.clear();
      if (ended) {
        target.end();
      } else if (!channel.isActive()) {
        target.broken();
      }
    }

    /**
     * It has been answered. Gives whether some of its body is still to come, which is then thrown
     * away.
     */
    boolean discardRest() {
      discarding = true;
      early.clear();
      broken();
      channel.config().setAutoRead(true);
      return !ended;
    }

    private void take(HttpContent content) {
      if (content.decoderResult().isFailure()) {
        broken();
        channel.close();
        return;
      }
      ended = content instanceof LastHttpContent;
      if (discarding) {
        return;
      }
      Bytes piece = Bytes.of(ByteBufUtil.getBytes(content.content()));
      if (drain == null) {
        early.add(piece);
        return;
      }
      drain.take(piece);
      if (ended) {
        drain.end();
      }
    }

    private void broken() {
      Optional.ofNullable(drain).ifPresent(Drain::broken);
    }
  }
}
