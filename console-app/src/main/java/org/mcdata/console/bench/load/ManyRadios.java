package org.mcdata.console.bench.load;

import java.time.Duration;
import org.mcdata.console.bench.rig.BenchSite;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Fleet;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.Route;
import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.bench.rig.ServerProcess;
import org.mcdata.console.bench.rig.Texts;

/** The heap that signed-in radios take, and their return after the server is killed. */
public record ManyRadios(int radios) implements Scenario {
  private static final int GROUP_SIZE = 50;
  private static final int TARGET_MB = 512;
  private static final int TARGET_SECONDS = 60;
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  @Override
  public Figures run(Rig rig) {
    BenchSite site = new BenchSite(radios);
    for (int first = 0; first < radios; first += GROUP_SIZE) {
      site.group("group" + first, 0, BenchSite.radios(first, Math.min(radios, first + GROUP_SIZE)));
    }
    ServerProcess server = rig.serve(site);
    Figures figures =
        new Figures("%,d radios, each affiliated to a group of up to %d", radios, GROUP_SIZE);
    long began = System.nanoTime();
    Fleet fleet = Fleet.signIn(rig, server, radios);
    figures.add("All are signed in after", Rig.secondsSince(began), "s");
    figures.target("Under " + TARGET_MB + " MB of heap", server.addHeap(figures) < TARGET_MB);

    rig.remark("Killing the server, and starting it again.");
    server.kill();
    began = System.nanoTime();
    figures.promise(
        "Every radio sees that the server has gone",
        rig.await(PATIENCE, () -> fleet.signedIn() == 0));
    server.start();
    figures.add("From the kill, the server is ready after", Rig.secondsSince(began), "s");
    boolean back = rig.await(PATIENCE, () -> fleet.signedIn() == radios);
    double seconds = Rig.secondsSince(began);
    figures.count("Radios that are back", fleet.signedIn());
    figures.add("From the kill, they are back after", seconds, "s");
    figures.add("Server's CPU until then", (double) server.cpu().toMillis() / 1e3, "s");
    figures.target(
        "All are back within " + TARGET_SECONDS + " s", back && seconds <= TARGET_SECONDS);

    for (int first = 0; first + 1 < radios; first += GROUP_SIZE) {
      Route route = Route.toGroup("group" + first, first, Math.min(radios, first + GROUP_SIZE));
      fleet.send(first, route, fleet.compose(first, route, Texts.USUAL_BYTES), System.nanoTime());
    }
    fleet.settle();
    fleet.ledger().addVerdicts(figures);
    return figures;
  }
}
