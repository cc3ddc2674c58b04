package org.mcdata.engine.net.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.DefaultHttpRequest;
import io.netty.handler.codec.http.HttpClientCodec;
import io.netty.handler.codec.http.HttpContent;
import io.netty.handler.codec.http.HttpDecoderConfig;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpObject;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.handler.timeout.IdleStateEvent;
import io.netty.handler.timeout.IdleStateHandler;
import java.io.ByteArrayOutputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.net.Dialling;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.stream.Sink;
import org.mcdata.engine.net.stream.Source;
import org.mcdata.engine.net.tls.ClientTls;
import org.mcdata.engine.net.tls.Tls;
import org.mcdata.engine.net.tls.Trust;
import org.slf4j.LoggerFactory;

/**
 * One upload or download, on a connection of its own. The JDK's client cannot hear a refusal while
 * it is still sending, and would take a released upload for a broken link. Use it only on its loop.
 */
public final class FileRequest {
  private static final int CONNECT_MILLIS = 5_000;
  private static final int MAX_ERROR_BYTES = 4_096;

  /** A server need not answer Expect (RFC 9110 10.1.1). */
  private static final Duration CONTINUE_WAIT = Duration.ofSeconds(3);

  /**
   * A response, once its body has come.
   *
   * @param status 0 if the connection failed first
   * @param error the start of the body, unless that went to a sink
   */
  public record Reply(int status, Headers headers, String error) {
    static final Reply BROKEN = new Reply(0, Headers.NONE, "");
  }

  /** A request's body. */
  public record Content(Source source, long length) {}

  private final Loop loop;
  private final @Nullable Content content;
  private final Function<Reply, Optional<Sink>> sinkFor;
  private final CompletableFuture<Reply> reply = new CompletableFuture<>();

  private FileRequest(
      Loop loop, @Nullable Content content, Function<Reply, Optional<Sink>> sinkFor) {
    this.loop = loop;
    this.content = content;
    this.sinkFor = sinkFor;
  }

  /** Completing the future abandons the request. It fails if the source or the sink does. */
  public static CompletableFuture<Reply> start(
      Loop loop,
      Trust trust,
      String method,
      URI url,
      Headers headers,
      @Nullable Content content,
      Function<Reply, Optional<Sink>> sinkFor) {
    FileRequest request = new FileRequest(loop, content, sinkFor);
    Tls tls = ClientTls.towards(url, trust);
    InetSocketAddress address =
        InetSocketAddress.createUnresolved(
            url.getHost(), url.getPort() >= 0 ? url.getPort() : tls.isOn() ? 443 : 80);
    HttpRequest head =
        new DefaultHttpRequest(
            HttpVersion.HTTP_1_1,
            HttpMethod.valueOf(method),
            url.getRawPath() + (url.getRawQuery() == null ? "" : '?' + url.getRawQuery()));
    head.headers().add(HttpHeaderNames.HOST, url.getRawAuthority());
    headers.fields().forEach(field -> head.headers().add(field.name(), field.value()));
    Dialling.connect(loop, address, CONNECT_MILLIS)
        .thenCompose(channel -> tls.secure(channel, address, Optional.empty()))
        .thenAccept(channel -> request.run(channel, head))
        .whenComplete(
            (started, failure) ->
                Optional.ofNullable(failure)
                    .ifPresent(cause -> request.reply.complete(Reply.BROKEN)));
    return request.reply;
  }

  private void run(Channel channel, HttpRequest head) {
    reply.whenComplete((done, failure) -> channel.close());

    Reader reader = new Reader(channel);
    channel
        .pipeline()
        .addLast(
            new IdleStateHandler(0, 0, Pump.MAX_STALL.toSeconds(), TimeUnit.SECONDS),
            new HttpClientCodec(
                new HttpDecoderConfig().setMaxChunkSize(HttpServer.MAX_PIECE), false, false),
            reader);
    if (content == null) {
      channel.write(head);
      channel.writeAndFlush(LastHttpContent.EMPTY_LAST_CONTENT);
      return;
    }
    HttpUtil.setContentLength(head, content.length());
    HttpUtil.set100ContinueExpected(head, true);
    channel.writeAndFlush(head);
    Scheduler.Timer impatience = loop.after(CONTINUE_WAIT, reader::sendBody);
    reply.whenComplete((done, failure) -> impatience.cancel());
  }

  private final class Reader extends SimpleChannelInboundHandler<HttpObject> {
    private final Channel channel;
    private final ByteArrayOutputStream error = new ByteArrayOutputStream();
    private Reply head = Reply.BROKEN;
    private @Nullable Drain drain;
    private boolean sending;

    Reader(Channel channel) {
      this.channel = channel;
    }

    void sendBody() {
      if (content != null && !sending && !reply.isDone()) {
        sending = true;
        Pump.run(channel, loop, Pieces.copiedFrom(content.source()), 0, content.length())
            .whenComplete(
                (whole, failure) -> {
                  if (failure != null) {
                    reply.completeExceptionally(failure);
                  } else if (whole) {
                    channel.writeAndFlush(LastHttpContent.EMPTY_LAST_CONTENT);
                  }
                });
      }
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, HttpObject message) {
      if (message.decoderResult().isFailure()) {
        channel.close();
      } else if (message instanceof HttpResponse response && response.status().code() < 200) {
        sendBody();
      } else if (message instanceof HttpResponse response) {
        begin(response);
      } else if (message instanceof HttpContent piece && head.status() != 0) {
        take(Bytes.of(ByteBufUtil.getBytes(piece.content())), piece instanceof LastHttpContent);
      }
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
      if (event instanceof IdleStateEvent) {
        channel.close();
      }
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
      if (drain == null) {
        reply.complete(Reply.BROKEN);
      } else {
        drain.broken();
      }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
      LoggerFactory.getLogger(FileRequest.class)
          .debug("The connection with {} broke", channel.remoteAddress(), cause);
      channel.close();
    }

    private void begin(HttpResponse response) {
      List<Headers.Field> fields =
          response.headers().entries().stream()
              .map(header -> new Headers.Field(header.getKey(), header.getValue()))
              .toList();
      head = new Reply(response.status().code(), new Headers(fields), "");
      drain = sinkFor.apply(head).map(sink -> new Drain(channel, loop, sink)).orElse(null);
      if (drain != null) {
        drain
            .whole()
            .whenComplete(
                (whole, failure) -> {
                  if (failure == null) {
                    reply.complete(whole ? head : Reply.BROKEN);
                  } else {
                    reply.completeExceptionally(failure);
                  }
                });
      }
    }

    private void take(Bytes piece, boolean isLast) {
      if (drain != null) {
        drain.take(piece);
        if (isLast) {
          drain.end();
        }
        return;
      }
      piece.writeTo(error);
      if (isLast || error.size() > MAX_ERROR_BYTES) {
        reply.complete(new Reply(head.status(), head.headers(), error.toString(UTF_8)));
      }
    }
  }
}
