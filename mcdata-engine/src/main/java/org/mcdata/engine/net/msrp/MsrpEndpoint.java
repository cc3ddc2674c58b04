package org.mcdata.engine.net.msrp;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.WriteBufferWaterMark;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.mcdata.engine.model.Fingerprint;
import org.mcdata.engine.net.Dialling;
import org.mcdata.engine.net.Listening;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.Strangers;
import org.mcdata.engine.net.tls.Tls;
import org.mcdata.engine.wire.MsrpMedia;

/** A server's or a client's MSRP sockets and sessions. All of it runs on one loop. */
public final class MsrpEndpoint {
  /** The port in the path of an end that only ever connects (RFC 6135 4.2.2). */
  private static final int NO_PORT = 9;

  private static final int CONNECT_MILLIS = 10_000;
  private static final WriteBufferWaterMark UNREAD = new WriteBufferWaterMark(1 << 19, 1 << 20);

  private final Scheduler scheduler;
  private final Tls tls;
  private final Strangers strangers;
  private final Map<String, MsrpSession> sessions = new HashMap<>();
  private final Function<InetSocketAddress, CompletableFuture<Channel>> dialler;
  private volatile int port = NO_PORT;

  MsrpEndpoint(
      Scheduler scheduler,
      Tls tls,
      Function<InetSocketAddress, CompletableFuture<Channel>> dialler) {
    this.tls = tls;
    this.scheduler = scheduler;
    this.dialler = dialler;
    strangers = new Strangers(scheduler);
  }

  public static MsrpEndpoint on(Loop loop, Tls tls) {
    return new MsrpEndpoint(loop, tls, address -> Dialling.connect(loop, address, CONNECT_MILLIS));
  }

  /** Gives the port. Blocks, so not for use from the loop, which is the one that it was made on. */
  public int listen(Loop loop, InetSocketAddress address) {
    ServerBootstrap bootstrap =
        Listening.forTcp(
            loop,
            channel -> {
              tls.guard(channel, MsrpEndpoint::wrongTransport);
              accept(channel);
            });
    port =
        ((InetSocketAddress)
                Listening.await(bootstrap.bind(address), address, "MSRP").localAddress())
            .getPort();
    return port;
  }

  /** The host is this end's, as the peer knows it. */
  public MsrpSession open(String host, MsrpSession.Listener listener) {
    String id = newId();
    String scheme = tls.isOn() ? "msrps://" : "msrp://";
    MsrpSession session =
        new MsrpSession(this, id, scheme + host + ':' + port + '/' + id + ";tcp", listener);
    sessions.put(id, session);
    return session;
  }

  public boolean listens() {
    return port != NO_PORT;
  }

  /** Whether this end can join the peer's: both use TLS or neither does. */
  public boolean suits(MsrpMedia theirs) {
    return theirs.usesTls() == tls.isOn();
  }

  /** For this end's SDP. */
  public Optional<Fingerprint> fingerprint() {
    return tls.fingerprint();
  }

  public int sessionCount() {
    return sessions.size();
  }

  /** From a secure source: a sender who could foresee a relay's ID could end its chunk early. */
  static String newId() {
    return UUID.randomUUID().toString().replace("-", "");
  }

  void listenOn(int chosen) {
    port = chosen;
  }

  void accept(Channel channel) {
    strangers.admit(channel);
    attach(channel);
  }

  CompletableFuture<MsrpConnection> dial(
      InetSocketAddress address, Optional<Fingerprint> announced) {
    return dialler
        .apply(address)
        .thenCompose(channel -> tls.secure(channel, address, announced))
        .thenApply(this::attach);
  }

  Optional<MsrpSession> find(String toPath) {
    return MsrpMedia.Hop.first(toPath).map(hop -> sessions.get(hop.session()));
  }

  void forget(String id) {
    sessions.remove(id);
  }

  Scheduler scheduler() {
    return scheduler;
  }

  Strangers strangers() {
    return strangers;
  }

  private static String wrongTransport(List<String> head, String reason) {
    String transaction = valueAfter("MSRP ", head);
    return "MSRP %s 403 %s\r\nTo-Path: %s\r\nFrom-Path: %s\r\n%s%1$s$\r\n"
        .formatted(
            transaction,
            reason,
            valueAfter("From-Path:", head),
            valueAfter("To-Path:", head),
            MsrpDecoder.DASHES);
  }

  private static String valueAfter(String start, List<String> head) {
    return head.stream()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()).strip().split(" ", 2)[0])
        .findFirst()
        .orElse("unknown");
  }

  private MsrpConnection attach(Channel channel) {
    MsrpConnection connection = new MsrpConnection(this, channel);
    channel.config().setWriteBufferWaterMark(UNREAD);
    channel.pipeline().addLast(new MsrpDecoder(), connection);
    return connection;
  }
}
