package org.mcdata.console.bench.faults;

import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.HdrHistogram.Histogram;
import org.mcdata.console.bench.rig.Alerter;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Pacer;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.bench.rig.ServerProcess;

/**
 * Alerts while connections to the SIP, HTTP and MSRP ports send nothing, or one byte a second. Each
 * that the server closes is opened again.
 */
record IdleConnections(int count) implements Scenario {
  private static final int ALERTS = 100;
  private static final int TARGET_MILLIS = 100;

  /** Past the 30 s after which the server closes them. */
  private static final Duration HELD = Duration.ofSeconds(40);

  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** Only a write shows that a connection has been closed, so a silent one is renewed by age. */
  private static final class Idler {
    private static final int SILENT_SECONDS = 31;

    private final InetSocketAddress port;
    private final String words;
    private Socket socket;
    private int age;

    Idler(InetSocketAddress port, String words) {
      this.port = port;
      this.words = words;
      socket = Wire.connect(port);
    }

    void tick() {
      boolean open =
          words.isEmpty()
              ? age < SILENT_SECONDS
              : age < words.length() && Wire.write(socket, words.substring(age, age + 1));
      age++;
      if (!open) {
        close();
        socket = Wire.connect(port);
        age = 0;
      }
    }

    void close() {
      Wire.close(socket);
    }
  }

  @Override
  public Figures run(Rig rig) {
    ServerProcess server = rig.serve(Shift.site());
    Shift shift = new Shift(rig, server);
    Alerter alerter = new Alerter(server.url(), server.password());
    Figures figures =
        new Figures(
            "Alerts beside %,d silent and slow connections, and %d messages a second",
            count, Shift.RATE);
    alerts(rig, alerter, Duration.ZERO);
    figures.addTimes("Alert to a dispatcher's client, before", alerts(rig, alerter, Duration.ZERO));
    alerter.signOut();

    rig.remark("Holding %,d connections for %d s.", count, HELD.toSeconds());
    List<InetSocketAddress> ports = List.of(server.sip(), server.http(), server.msrp());
    List<String> starts =
        List.of(
            Wire.sipHead(),
            Wire.httpHead("GET", "/health"),
            "MSRP a786hjs2 SEND\r\nTo-Path: msrp://127.0.0.1:9/idle;tcp\r\n");
    List<Idler> idlers = new ArrayList<>();
    rig.atEnd(() -> idlers.forEach(Idler::close));
    for (int number = 0; number < count; number++) {
      idlers.add(new Idler(ports.get(number % 3), number % 2 == 0 ? "" : starts.get(number % 3)));
    }
    Pacer drip =
        Pacer.start(rig, count, (number, due) -> idlers.get((int) (number % count)).tick());
    // A new one, since a crew must also be able to sign in meanwhile.
    alerter = new Alerter(server.url(), server.password());
    double p99 =
        figures.addTimes("Alert to a dispatcher's client, beside them", alerts(rig, alerter, HELD));
    drip.stop();
    alerter.signOut();
    figures.target("An alert takes under " + TARGET_MILLIS + " ms (p99)", p99 < TARGET_MILLIS);
    return shift.end(figures);
  }

  private static Histogram alerts(Rig rig, Alerter alerter, Duration over) {
    Histogram nanos = new Histogram(3);
    for (int alert = 0; alert < ALERTS; alert++) {
      rig.pause(over.dividedBy(ALERTS));
      long began = System.nanoTime();
      nanos.recordValue(
          rig.result(
              "An alert", PATIENCE, alerter.raise().thenApply(alarm -> System.nanoTime() - began)));
      alerter.close();
    }
    return nanos;
  }
}
