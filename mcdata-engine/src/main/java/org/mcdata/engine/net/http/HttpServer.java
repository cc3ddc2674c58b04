package org.mcdata.engine.net.http;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.handler.codec.http.HttpDecoderConfig;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpServerKeepAliveHandler;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.mcdata.engine.net.Listening;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.Strangers;
import org.mcdata.engine.net.tls.Tls;
import org.mcdata.engine.wire.Json;
import org.mcdata.engine.wire.api.ApiError;

/** Listens for HTTP on a loop of its own, so that encoding a large answer holds up no rule. */
public final class HttpServer implements AutoCloseable {
  private static final int MAX_REQUEST_LINE = 4 * 1024;
  private static final int MAX_HEADER_BYTES = 16 * 1024;
  private static final int MAX_BODY_BYTES = 64 * 1024;

  static final int MAX_PIECE = 64 * 1024;

  private final Set<String> streamed;
  private final Loop loop = Loop.named("mcdata-http");
  private final Strangers idle = new Strangers(loop);
  private final Consumer<HttpCall> handler;

  /**
   * The handler is called on the server's own loop, and must not block.
   *
   * @param streamed the paths whose POST bodies the handler reads itself, with no limit set here
   */
  public HttpServer(Consumer<HttpCall> handler, String... streamed) {
    this.streamed = Set.of(streamed);
    this.handler = handler;
  }

  /** In clear text. Gives the port. */
  public int listen(InetSocketAddress address) {
    return listen(address, Tls.OFF);
  }

  /** Gives the port. */
  public int listen(InetSocketAddress address, Tls tls) {
    ServerBootstrap bootstrap =
        Listening.forTcp(
            loop,
            channel -> {
              tls.guard(channel, HttpServer::wrongScheme);
              HttpDecoderConfig limits =
                  new HttpDecoderConfig()
                      .setMaxInitialLineLength(MAX_REQUEST_LINE)
                      .setMaxHeaderSize(MAX_HEADER_BYTES)
                      .setMaxChunkSize(MAX_PIECE);
              channel
                  .pipeline()
                  .addLast(
                      new HttpServerCodec(limits),
                      new HttpServerKeepAliveHandler(),
                      new StreamedBodies(streamed),
                      new HttpObjectAggregator(MAX_BODY_BYTES),
                      new HttpConnection(idle, handler));
            });
    Channel listener = Listening.await(bootstrap.bind(address), address, "HTTP");
    return ((InetSocketAddress) listener.localAddress()).getPort();
  }

  @Override
  public void close() {
    loop.stop();
  }

  private static String wrongScheme(List<String> head, String reason) {
    String body = Json.write(new ApiError("tls_required", reason + ": use https"));
    return head.isEmpty()
        ? "HTTP/1.1 400 " + reason + "\r\nConnection: close\r\nContent-Length: 0\r\n\r\n"
        : String.join(
            "\r\n",
            "HTTP/1.1 426 Upgrade Required",
            "Upgrade: TLS/1.2, HTTP/1.1",
            "Connection: Upgrade, close",
            "Content-Type: application/json",
            "Content-Length: " + body.length(),
            "",
            body);
  }
}
