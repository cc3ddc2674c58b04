package org.mcdata.console.bench.load;

import java.time.Duration;
import java.util.List;
import org.mcdata.console.bench.rig.BenchSite;
import org.mcdata.console.bench.rig.ConsoleProcess;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Fleet;
import org.mcdata.console.bench.rig.Pacer;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.Route;
import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.bench.rig.ScreenProbe.Question;
import org.mcdata.console.bench.rig.ServerProcess;

/** The real console under a stream of messages, half of them in the conversation that is open. */
public record BusyConsole(Load load, String consoleJava) implements Scenario {
  private static final int PERIODS = 10;
  private static final int TARGET_MILLIS = 50;
  private static final double FLAT = 1.1;

  /** The first in the console's list, which is the one that it opens. */
  private static final String OPEN = "a-incident";

  @Override
  public Figures run(Rig rig) {
    int radios = load.radios() / 2 * 2;
    BenchSite site = new BenchSite(radios);
    for (int first = 0; first < radios; first += 2) {
      site.group(
          groupOf(first),
          0,
          List.of(BenchSite.CONTROL, BenchSite.radio(first), BenchSite.radio(first + 1)));
    }
    ServerProcess server = rig.serve(site);
    Fleet fleet = Fleet.signIn(rig, server, radios);
    ConsoleProcess console = new ConsoleProcess(rig, server, consoleJava);
    Figures figures =
        new Figures(
            "A console that receives %,d messages a second, for %d s",
            load.rate(), load.measured().toSeconds());
    rig.remark(
        "Warming up for %d s, then measuring for %d s.",
        load.warmUp().toSeconds(), load.measured().toSeconds());
    Pacer pacer = Pacer.start(rig, load.rate(), (number, due) -> send(fleet, number, due));
    rig.pause(load.warmUp());
    figures.add(
        "Longest pause in the warm-up", (double) console.ask(Question.LONGEST_PAUSE) / 1e6, "ms");
    double before = (double) console.ask(Question.LIVE_HEAP) / Figures.MB;
    watch(rig, server, console, figures);
    pacer.stop();
    double after = (double) console.ask(Question.LIVE_HEAP) / Figures.MB;
    figures.add("Console's live heap after the warm-up", before, "MB");
    figures.add("Console's live heap at the end", after, "MB");
    figures.add("Console's data folder", (double) console.diskBytes() / Figures.MB, "MB");
    figures.target("The live heap grows by less than a tenth", after < FLAT * before);
    fleet.settle();
    fleet.ledger().addVerdicts(figures);
    return figures;
  }

  private void watch(Rig rig, ServerProcess server, ConsoleProcess console, Figures figures) {
    // The forced collection was a pause of the benchmark's own making.
    rig.pause(Duration.ofSeconds(1));
    console.ask(Question.LONGEST_PAUSE);
    console.ask(Question.LONG_PAUSES);
    console.ask(Question.MOST_WORK);
    double mostWork = 0;
    Duration cpu = console.cpu();
    long began = System.nanoTime();
    double longest = 0;
    double backlog = 0;
    for (int period = 1; period <= PERIODS; period++) {
      rig.pause(load.measured().dividedBy(PERIODS));
      double pause = (double) console.ask(Question.LONGEST_PAUSE) / 1e6;
      double heap = (double) console.ask(Question.LOWEST_HEAP) / Figures.MB;
      double waiting = server.metric("mcdata_queue_longest");
      double work = (double) console.ask(Question.MOST_WORK) / 1e6;
      rig.remark(
          "Longest pause %.0f ms, most work in one %.0f ms, lowest heap %.0f MB, %,.0f messages waiting.",
          pause, work, heap, waiting);
      mostWork = Math.max(mostWork, work);
      figures.add("Lowest heap in use, period " + period + " of " + PERIODS, heap, "MB");
      longest = Math.max(longest, pause);
      backlog = Math.max(backlog, waiting);
    }
    figures.add(
        "Console's CPU",
        (double) console.cpu().minus(cpu).toMillis() / 10 / Rig.secondsSince(began),
        "% of a core");
    figures.count("Most messages seen waiting at the server", (long) backlog);
    figures.add("Longest pause of the JavaFX thread", longest, "ms");
    figures.add("Most processor time of that thread in one pause", mostWork, "ms");
    figures.count("Pauses over " + TARGET_MILLIS + " ms", console.ask(Question.LONG_PAUSES));
    figures.target("The console is never a second behind", backlog < load.rate());
    figures.target("No pause over " + TARGET_MILLIS + " ms", longest <= TARGET_MILLIS);
  }

  /** The rest are shared between the other groups and direct conversations. */
  private void send(Fleet fleet, long number, long due) {
    int sender = (int) (number % 2 == 0 ? number / 2 % 2 : 2 + number / 4 % (fleet.size() - 2));
    int first = sender / 2 * 2;
    Route route =
        number % 4 == 3
            ? new Route(BenchSite.toUser(BenchSite.CONTROL), 0, 0, 0)
            : Route.toGroup(groupOf(first), first, first + 2);
    fleet.send(sender, route, fleet.compose(sender, route, load.bytes()), due);
  }

  private static String groupOf(int first) {
    return first == 0 ? OPEN : "sector" + first / 2;
  }
}
