package org.mcdata.engine.net.tls;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.ssl.SslHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.channels.ClosedChannelException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.TrustManager;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.net.Strangers;
import org.slf4j.LoggerFactory;

/** The versions and suites on offer, and the threads that do every handshake's arithmetic. */
final class Handshakes {
  static final Duration TIMEOUT = Duration.ofSeconds(10);

  private static final String[] VERSIONS = {"TLSv1.3", "TLSv1.2"};

  /** Only those with forward secrecy and authenticated encryption. */
  private static final String[] SUITES = {
    "TLS_AES_128_GCM_SHA256",
    "TLS_AES_256_GCM_SHA384",
    "TLS_CHACHA20_POLY1305_SHA256",
    "TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256",
    "TLS_ECDHE_RSA_WITH_AES_128_GCM_SHA256",
    "TLS_ECDHE_ECDSA_WITH_AES_256_GCM_SHA384",
    "TLS_ECDHE_RSA_WITH_AES_256_GCM_SHA384",
    "TLS_ECDHE_ECDSA_WITH_CHACHA20_POLY1305_SHA256",
    "TLS_ECDHE_RSA_WITH_CHACHA20_POLY1305_SHA256"
  };

  /** Past this many that wait for a thread, a new connection is closed. */
  private static final int MAX_WAITING = 2 * Strangers.MAX_CONNECTIONS;

  private static final int THREADS = Math.max(2, Runtime.getRuntime().availableProcessors() / 2);
  private static final Executor WORKERS =
      new ThreadPoolExecutor(
          THREADS,
          THREADS,
          0,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(MAX_WAITING),
          new DefaultThreadFactory("mcdata-tls", true));

  private Handshakes() {}

  static SSLParameters parameters() {
    SSLParameters parameters = new SSLParameters(SUITES, VERSIONS);
    parameters.setUseCipherSuitesOrder(true);
    return parameters;
  }

  static SSLContext context(@Nullable KeyManager keys, TrustManager... examiners) {
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keys == null ? new KeyManager[0] : new KeyManager[] {keys}, examiners, null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime has no TLS", e);
    }
  }

  static void addAfter(ChannelHandlerContext place, SSLEngine engine) {
    place
        .pipeline()
        .addAfter(place.name(), null, new Faults())
        .addAfter(place.name(), null, handler(engine));
  }

  /** Completes on the channel's loop. A failure closes the channel. */
  static CompletableFuture<Channel> asClient(
      Channel channel, InetSocketAddress peer, Supplier<SSLContext> context) {
    CompletableFuture<Channel> secured = new CompletableFuture<>();
    channel.pipeline().addFirst(new Unasked());
    CompletableFuture.completedFuture(context)
        .thenApplyAsync(source -> begun(source.get(), peer), WORKERS)
        .thenAcceptAsync(engine -> shake(channel, engine, secured), channel.eventLoop())
        .whenCompleteAsync(
            (started, failure) ->
                Optional.ofNullable(failure).ifPresent(secured::completeExceptionally),
            channel.eventLoop());
    secured.whenComplete(
        (done, failure) -> Optional.ofNullable(failure).ifPresent(cause -> channel.close()));
    return secured;
  }

  /** The first message holds fresh keys, and no delegated task makes those. */
  private static SSLEngine begun(SSLContext context, InetSocketAddress peer) {
    SSLEngine engine = context.createSSLEngine(peer.getHostString(), peer.getPort());
    engine.setUseClientMode(true);
    SSLParameters parameters = parameters();
    parameters.setEndpointIdentificationAlgorithm("HTTPS");
    engine.setSSLParameters(parameters);
    try {
      engine.beginHandshake();
    } catch (SSLException e) {
      throw new UncheckedIOException(e);
    }
    return engine;
  }

  private static void shake(Channel channel, SSLEngine engine, CompletableFuture<Channel> secured) {
    if (!channel.isActive()) {
      secured.completeExceptionally(new ClosedChannelException());
      return;
    }
    SslHandler handler = handler(engine);
    handler
        .handshakeFuture()
        .addListener(
            done -> {
              if (done.isSuccess()) {
                secured.complete(channel);
              } else {
                secured.completeExceptionally(done.cause());
              }
            });
    channel.pipeline().addFirst(handler, new Faults());
    channel.pipeline().remove(Unasked.class);
    channel.flush();
  }

  private static SslHandler handler(SSLEngine engine) {
    SslHandler handler = new SslHandler(engine, WORKERS);
    handler.setHandshakeTimeoutMillis(TIMEOUT.toMillis());
    return handler;
  }

  /** What comes before the first message has left is not TLS, and must not pass for it. */
  private static final class Unasked extends SimpleChannelInboundHandler<Object> {
    @Override
    protected void channelRead0(ChannelHandlerContext context, Object octets) {
      context.close();
    }
  }

  /** To the protocol above, a fault in TLS is a connection that has closed. */
  private static final class Faults extends ChannelInboundHandlerAdapter {
    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
      LoggerFactory.getLogger(Handshakes.class)
          .debug("TLS with {} failed: {}", context.channel().remoteAddress(), cause.toString());
      context.close();
    }
  }
}
