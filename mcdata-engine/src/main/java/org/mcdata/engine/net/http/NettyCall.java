package org.mcdata.engine.net.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.EmptyHttpHeaders;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpObject;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerKeepAliveHandler;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.wire.Json;
import org.mcdata.engine.wire.MalformedException;

/** A call copied out of Netty's buffers, so that nobody else has to count references. */
final class NettyCall implements HttpCall {
  /**
   * Closing on a body that is still coming resets the connection, which could destroy the answer.
   */
  private static final long LINGER_SECONDS = 5;

  private final Channel channel;
  private final FullHttpRequest request;
  private final StreamedBodies.@Nullable Upload upload;
  private final InetAddress source;
  private final String body;
  private final Runnable answered;
  private final AtomicBoolean responded = new AtomicBoolean();

  NettyCall(Channel channel, StreamedBodies.Upload upload, Runnable answered) {
    this(
        channel,
        new DefaultFullHttpRequest(
            upload.head().protocolVersion(),
            upload.head().method(),
            upload.head().uri(),
            Unpooled.EMPTY_BUFFER,
            upload.head().headers(),
            EmptyHttpHeaders.INSTANCE),
        upload,
        answered);
  }

  NettyCall(
      Channel channel,
      FullHttpRequest received,
      StreamedBodies.@Nullable Upload upload,
      Runnable answered) {
    this.upload = upload;
    this.channel = channel;
    this.answered = answered;
    source = ((InetSocketAddress) channel.remoteAddress()).getAddress();
    body = received.content().toString(UTF_8);
    request = received.replace(Unpooled.EMPTY_BUFFER);
  }

  boolean isValid() {
    return request.decoderResult().isSuccess();
  }

  @Override
  public String method() {
    return request.method().name();
  }

  @Override
  public String path() {
    return new QueryStringDecoder(request.uri()).rawPath();
  }

  @Override
  public Optional<String> query(String name) {
    return parameter(new QueryStringDecoder(request.uri()), name);
  }

  @Override
  public Optional<String> form(String name) {
    return parameter(
        QueryStringDecoder.builder().hasPath(false).semicolonIsNormalChar(true).build(body), name);
  }

  @Override
  public Optional<String> header(String name) {
    return Optional.ofNullable(request.headers().get(name));
  }

  @Override
  public <T> T body(Class<T> type) {
    return Json.read(body, type);
  }

  @Override
  public InetAddress source() {
    return source;
  }

  @Override
  public void respond(int status, Object document) {
    answer(() -> response(status, document));
  }

  @Override
  public void created(String url, Object document) {
    answer(
        () -> {
          FullHttpResponse response = response(201, document);
          response.headers().set(HttpHeaderNames.LOCATION, url);
          return response;
        });
  }

  @Override
  public HttpTransfer transfer(Executor owner) {
    return new NettyTransfer(this, channel, upload, owner);
  }

  /** Writes the answer, or the last of it. Only the first call has any effect. */
  void answer(Supplier<HttpObject> last) {
    if (responded.compareAndSet(false, true) && channel.isActive()) {
      channel.eventLoop().execute(() -> finish(last.get()));
    }
  }

  private void finish(HttpObject last) {
    if (upload != null
        && upload.discardRest()
        && channel.isActive()
        && last instanceof HttpResponse refusal) {
      channel.pipeline().remove(HttpServerKeepAliveHandler.class);
      HttpUtil.setKeepAlive(refusal, false);
      channel.writeAndFlush(refusal);
      Future<?> linger =
          channel
              .eventLoop()
              .schedule(
                  () -> {
                    channel.close();
                  },
                  LINGER_SECONDS,
                  TimeUnit.SECONDS);
      channel.closeFuture().addListener(closed -> linger.cancel(false));
    } else {
      channel.writeAndFlush(last).addListener(sent -> answered.run());
    }
  }

  @Override
  public EventSocket upgrade() {
    return NettyEventSocket.accept(channel, request);
  }

  private FullHttpResponse response(int status, Object document) {
    ByteBuf json = Unpooled.wrappedBuffer(Json.write(document).getBytes(UTF_8));
    FullHttpResponse response =
        new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.valueOf(status), json);
    response
        .headers()
        .set(HttpHeaderNames.CONTENT_TYPE, "application/json")
        .set(HttpHeaderNames.CACHE_CONTROL, "no-store")
        .setInt(HttpHeaderNames.CONTENT_LENGTH, json.readableBytes());
    if (status == 401) {
      response.headers().set(HttpHeaderNames.WWW_AUTHENTICATE, "Bearer");
    } else if (status == 429 || status == 503) {
      response.headers().setInt(HttpHeaderNames.RETRY_AFTER, 1);
    }
    if (!isValid()) {
      HttpUtil.setKeepAlive(response, false);
    }
    return response;
  }

  private static Optional<String> parameter(QueryStringDecoder decoder, String name) {
    try {
      return decoder.parameters().getOrDefault(name, List.of()).stream().findFirst();
    } catch (IllegalArgumentException e) {
      throw new MalformedException("a parameter has a broken percent escape", e);
    }
  }
}
