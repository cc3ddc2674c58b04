package org.mcdata.engine.net.http;

import static java.util.Objects.requireNonNull;

import io.netty.channel.Channel;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.DefaultHttpResponse;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.handler.ssl.SslHandler;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.net.sip.Addresses;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.stream.DiskFile;
import org.mcdata.engine.net.stream.Sink;
import org.mcdata.engine.net.stream.Source;

/** Moves the file of one {@link NettyCall}. */
record NettyTransfer(
    NettyCall call, Channel channel, StreamedBodies.@Nullable Upload upload, Executor owner)
    implements HttpTransfer {
  @Override
  public String origin() {
    InetSocketAddress local = (InetSocketAddress) channel.localAddress();
    String scheme = isSecure() ? "https://" : "http://";
    return scheme + Addresses.hostOf(local) + ':' + local.getPort();
  }

  @Override
  public CompletableFuture<Boolean> receive(Sink body) {
    StreamedBodies.Upload coming = requireNonNull(upload, "this path is not streamed");
    Drain drain = new Drain(channel, owner, body);
    channel.eventLoop().execute(() -> coming.readInto(drain));
    return drain.whole();
  }

  @Override
  public void respond(int status, Headers headers) {
    call.answer(
        () ->
            with(
                headers,
                0,
                new DefaultFullHttpResponse(
                    HttpVersion.HTTP_1_1, HttpResponseStatus.valueOf(status))));
  }

  @Override
  public CompletableFuture<Boolean> send(
      int status, Headers headers, Source source, long from, long length) {
    return pump(status, headers, Pieces.copiedFrom(source), from, length);
  }

  @Override
  public CompletableFuture<Boolean> sendFile(
      int status, Headers headers, DiskFile file, long from, long length, LongConsumer leaving) {
    Pieces pieces =
        DiskFile.CAN_CACHE && !isSecure() ? new Pieces.Uncopied(file) : Pieces.copiedFrom(file);
    return pump(status, headers, pieces.counted(leaving), from, length);
  }

  private boolean isSecure() {
    return channel.pipeline().get(SslHandler.class) != null;
  }

  private CompletableFuture<Boolean> pump(
      int status, Headers headers, Pieces source, long from, long length) {
    channel.writeAndFlush(
        with(
            headers,
            length,
            new DefaultHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.valueOf(status))));
    return Pump.run(channel, owner, source, from, call.method().equals("HEAD") ? 0 : length)
        .whenComplete(
            (whole, failure) -> {
              if (Boolean.TRUE.equals(whole)) {
                call.answer(() -> LastHttpContent.EMPTY_LAST_CONTENT);
              } else {
                abort();
              }
            });
  }

  @Override
  public void abort() {
    channel.close();
  }

  private static HttpResponse with(Headers headers, long length, HttpResponse response) {
    headers.fields().forEach(field -> response.headers().add(field.name(), field.value()));
    if (response.status().code() != HttpResponseStatus.NO_CONTENT.code()) {
      HttpUtil.setContentLength(response, length);
    }
    return response;
  }
}
