package org.mcdata.console.bench.load;

import java.time.Duration;
import java.util.UUID;
import org.mcdata.console.bench.rig.BenchSite;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Fleet;
import org.mcdata.console.bench.rig.Pacer;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.bench.rig.ServerProcess;
import org.mcdata.engine.client.sds.SdsRequests;
import org.mcdata.engine.model.Sds;

/**
 * The data folder under steady traffic: while all is kept, and then while retention purges as much
 * as comes. Nothing outlives the retention, which is the load's measured time.
 */
public record DiskGrowth(Load load, Duration purging) implements Scenario {
  private static final int SAMPLES = 6;
  private static final int TARGET_TIMES = 5;
  private static final double LEVEL = 0.1;

  @Override
  public Figures run(Rig rig) {
    long seconds = load.measured().toSeconds();
    ServerProcess server =
        rig.serve(
            new BenchSite(load.radios())
                .service("retentionSeconds", seconds)
                .service("timeToLiveSeconds", seconds)
                .service("historySeconds", 60));
    Fleet fleet = Fleet.signIn(rig, server, load.radios());
    Figures figures =
        new Figures(
            "Disk at %,d direct messages of %d bytes a second: %d s kept, then %d s purging",
            load.rate(), load.bytes(), seconds, purging.toSeconds());
    Pacer pacer = fleet.directTraffic(load.rate(), load.bytes());
    Window window = new Window(server, fleet.ledger());
    double full = sample(rig, server, "Keeping", load.measured(), figures)[SAMPLES - 1];
    double each = full * Figures.MB / (double) Math.max(1, fleet.ledger().counts().accepted());
    window.addTo(figures);
    int sent = bodyBytes(fleet.compose(0, fleet.onward(0), load.bytes()));
    figures.add("Data folder for each message kept", each, "bytes");
    figures.add("A message's body as it is sent", sent, "bytes");
    figures.add("Data folder against the bodies", each / sent, "times");
    figures.add("Data folder against the texts alone", each / load.bytes(), "times");
    figures.target("Within " + TARGET_TIMES + " times the bodies", each <= TARGET_TIMES * sent);
    figures.target(
        "Within " + TARGET_TIMES + " times the texts alone", each <= TARGET_TIMES * load.bytes());

    double[] sizes = sample(rig, server, "Purging", purging, figures);
    double growth =
        (sizes[SAMPLES - 1] - sizes[SAMPLES / 2 - 1]) / ((double) purging.toSeconds() / 2);
    double share = growth / (full / (double) seconds);
    figures.add("Growth in the last half of that, against before", 100 * share, "%");
    figures.target("It grows at less than a tenth of its earlier rate", share < LEVEL);
    pacer.stop();
    fleet.settle();
    fleet.ledger().addTimes(figures);
    server.addHeap(figures);
    fleet.ledger().addVerdicts(figures);
    return figures;
  }

  /** In MB. */
  private static double[] sample(
      Rig rig, ServerProcess server, String phase, Duration time, Figures figures) {
    double[] sizes = new double[SAMPLES];
    for (int sample = 0; sample < SAMPLES; sample++) {
      rig.pause(time.dividedBy(SAMPLES));
      sizes[sample] = (double) server.diskBytes() / Figures.MB;
      String name = phase + ", after " + time.toSeconds() * (sample + 1) / SAMPLES + " s";
      rig.remark("%s: %,.1f MB.", name, sizes[sample]);
      figures.add(name, sizes[sample], "MB");
    }
    return sizes;
  }

  /** The text with its signalling and addressing, and without SIP's headers. */
  private static int bodyBytes(Sds sds) {
    return SdsRequests.body(sds, "urn:uuid:" + UUID.randomUUID()).encode().content().size();
  }
}
