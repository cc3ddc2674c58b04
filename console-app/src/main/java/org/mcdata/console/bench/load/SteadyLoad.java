package org.mcdata.console.bench.load;

import org.mcdata.console.bench.rig.BenchSite;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Fleet;
import org.mcdata.console.bench.rig.Pacer;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.Route;
import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.bench.rig.ServerProcess;

/** Direct or group messages at a fixed rate. */
public final class SteadyLoad {
  private static final double KEEPING_UP = 0.98;
  private static final String GROUP = "incident";

  private SteadyLoad() {}

  public static Scenario direct(Load load) {
    return rig -> {
      ServerProcess server = rig.serve(new BenchSite(load.radios()));
      Fleet fleet = Fleet.signIn(rig, server, load.radios());
      Figures figures =
          new Figures(
              "Direct messages of %d bytes, %,d a second among %,d radios, for %d s",
              load.bytes(), load.rate(), fleet.size(), load.measured().toSeconds());
      return measure(
          rig, server, fleet, fleet.directTraffic(load.rate(), load.bytes()), load, figures);
    };
  }

  /** The group has one more member than {@code recipients}, and they take turns at sending. */
  public static Scenario group(Load load, int recipients) {
    int size = recipients + 1;
    Route route = Route.toGroup(GROUP, 0, size);
    return rig -> {
      ServerProcess server =
          rig.serve(new BenchSite(size).group(GROUP, 0, BenchSite.radios(0, size)));
      Fleet fleet = Fleet.signIn(rig, server, size);
      Figures figures =
          new Figures(
              "Group messages of %d bytes, %,d a second to %,d recipients, for %d s",
              load.bytes(), load.rate(), recipients, load.measured().toSeconds());
      Pacer pacer =
          Pacer.start(
              rig,
              load.rate(),
              (number, due) -> {
                int sender = (int) (number % size);
                fleet.send(sender, route, fleet.compose(sender, route, load.bytes()), due);
              });
      return measure(rig, server, fleet, pacer, load, figures);
    };
  }

  private static Figures measure(
      Rig rig, ServerProcess server, Fleet fleet, Pacer pacer, Load load, Figures figures) {
    rig.remark(
        "Warming up for %d s, then measuring for %d s.",
        load.warmUp().toSeconds(), load.measured().toSeconds());
    rig.pause(load.warmUp());
    Window window = new Window(server, fleet.ledger());
    rig.pause(load.measured());
    double accepted = window.addTo(figures);
    pacer.stop();
    long stopped = System.nanoTime();
    fleet.settle();
    double behind = Rig.secondsSince(stopped);
    fleet.ledger().addTimes(figures);
    server.addHeap(figures);
    figures.add("Data folder", (double) server.diskBytes() / Figures.MB, "MB");
    figures.target(
        "It keeps up with the offered rate", accepted >= KEEPING_UP * load.rate() && behind < 1);
    fleet.ledger().addVerdicts(figures);
    return figures;
  }
}
