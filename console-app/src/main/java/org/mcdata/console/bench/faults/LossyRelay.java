package org.mcdata.console.bench.faults;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Ledger;
import org.mcdata.console.bench.rig.Rig;
import org.slf4j.LoggerFactory;

/** Stands between the radios and the server on loopback, and drops or delays each datagram. */
final class LossyRelay {
  private static final int LARGEST = 65_535;
  private static final int PORT_ATTEMPTS = 20;
  private static final String MESSAGE = "MESSAGE ";

  private final InetSocketAddress server;
  private final double loss;
  private final Executor later;
  private final Queue<AutoCloseable> sockets = new ConcurrentLinkedQueue<>();
  private final DatagramSocket front = open();
  private final Map<SocketAddress, DatagramSocket> backs = new HashMap<>();
  private final AtomicLong seen = new AtomicLong();
  private final AtomicLong dropped = new AtomicLong();
  private final AtomicLong messagesUp = new AtomicLong();
  private final AtomicLong messagesDown = new AtomicLong();

  LossyRelay(Rig rig, InetSocketAddress server, double loss, Duration delay) {
    this.server = server;
    this.loss = loss;
    later =
        CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, Runnable::run);
    rig.atEnd(this::close);
    listen(
        front,
        packet ->
            pass(
                packet,
                backs.computeIfAbsent(packet.getSocketAddress(), this::backFor),
                this.server,
                messagesUp));
  }

  InetSocketAddress address() {
    return (InetSocketAddress) front.getLocalSocketAddress();
  }

  /** A large request prefers TCP, so this also shows that none found a way round. */
  void addTo(Figures figures, Ledger.Counts counts) {
    figures.count("Datagrams", seen.get());
    figures.add("Dropped", 100.0 * (double) dropped.get() / (double) Math.max(1, seen.get()), "%");
    figures.promise(
        "The messages went by the relay, both ways",
        messagesUp.get() >= counts.accepted() && messagesDown.get() >= counts.delivered());
  }

  private DatagramSocket backFor(SocketAddress radio) {
    DatagramSocket back = open();
    listen(back, packet -> pass(packet, front, radio, messagesDown));
    return back;
  }

  private void pass(
      DatagramPacket packet, DatagramSocket by, SocketAddress to, AtomicLong messages) {
    seen.incrementAndGet();
    if (ThreadLocalRandom.current().nextDouble() < loss) {
      dropped.incrementAndGet();
      return;
    }
    byte[] data = Arrays.copyOf(packet.getData(), packet.getLength());
    if (new String(data, ISO_8859_1).startsWith(MESSAGE)) {
      messages.incrementAndGet();
    }
    later.execute(
        () -> {
          try {
            by.send(new DatagramPacket(data, data.length, to));
          } catch (IOException closed) {
            dropped.incrementAndGet();
          }
        });
  }

  private static void listen(DatagramSocket socket, Consumer<DatagramPacket> taker) {
    Rig.background(
        "bench-relay",
        () -> {
          byte[] buffer = new byte[LARGEST];
          try {
            while (true) {
              DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
              socket.receive(packet);
              taker.accept(packet);
            }
          } catch (IOException closed) {
            LoggerFactory.getLogger(LossyRelay.class).trace("The relay has closed", closed);
          }
        });
  }

  /** It holds the same port on TCP without listening, so that a connection there is refused. */
  private DatagramSocket open() {
    for (int attempt = 1; ; attempt++) {
      try {
        Socket refusing = new Socket();
        sockets.add(refusing);
        refusing.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        DatagramSocket socket = new DatagramSocket(refusing.getLocalSocketAddress());
        sockets.add(socket);
        return socket;
      } catch (IOException taken) {
        if (attempt == PORT_ATTEMPTS) {
          throw new UncheckedIOException(taken);
        }
      }
    }
  }

  private void close() {
    sockets.forEach(Wire::close);
  }
}
