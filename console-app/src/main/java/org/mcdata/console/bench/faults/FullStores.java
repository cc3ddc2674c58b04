package org.mcdata.console.bench.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcdata.console.bench.rig.Alerter;
import org.mcdata.console.bench.rig.BenchSite;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Fleet;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.bench.rig.ServerProcess;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.McDataClient;

/**
 * Fills all that a server with a small heap keeps only so many of, and offers one more.
 *
 * @param most how many of each to add. A limit above this is left out
 */
record FullStores(int most) implements Scenario {

  /** Twenty of them can form all the temporary groups that a site may have. */
  private static final int DISPATCHERS = 21;

  private static final int QUICK_MILLIS = 1_000;

  @Override
  public Figures run(Rig rig) {
    List<String> desks =
        IntStream.range(0, DISPATCHERS).mapToObj(number -> "desk" + number).toList();
    ServerProcess server =
        rig.serve(
            Shift.site().dispatchers(desks).service("fileQuotaBytes", Stock.QUOTA),
            "-Xmx256m",
            Map.of());
    Shift shift = new Shift(rig, Fleet.signIn(rig, server, Shift.RADIOS), Shift.RATE / 10.0);
    // An alarm is taken from an owner who is at no console.
    McDataClient owner =
        McDataClient.connect(
            ClientSettings.of(server.url(), BenchSite.CONTROL, server.password()).withEvents(),
            new ClientListener() {});
    rig.atEnd(owner::close);
    rig.result("Signing in", Duration.ofMinutes(1), owner.ready());
    Function<String, Caller> as = user -> new Caller(rig, server, user);
    List<Stock> stocks =
        Stream.of(
                Stock.ofAccount(as.apply(BenchSite.CREW), BenchSite.CREW),
                Stock.ofControlRoom(as.apply(BenchSite.CONTROL)),
                Stock.ofGroups(desks.stream().map(as).toList()),
                Stock.ofFiles(as.apply(BenchSite.CREW), as.apply(BenchSite.DESK)))
            .flatMap(List::stream)
            .filter(stock -> stock.room() <= most)
            .toList();

    Figures figures = new Figures("Full stores in a heap of 256 MB: the refusal of one more");
    List<String> wrong = new ArrayList<>();
    double slowest = 0;
    for (Stock stock : stocks) {
      rig.remark("Filling: %s.", stock.name());
      int taken = 0;
      Caller.Reply reply = stock.adding().apply(taken);
      while (reply.isAccepted() && taken < stock.room()) {
        reply = stock.adding().apply(++taken);
      }
      if (taken != stock.room() || reply.answer().status() != stock.refusal()) {
        wrong.add(stock.name() + " got " + reply.answer().status() + " after " + taken);
      }
      figures.add(stock.name(), reply.millis(), "ms");
      slowest = Math.max(slowest, reply.millis());
    }
    figures.promise(
        "Each gets its stated refusal at its limit" + (wrong.isEmpty() ? "" : " " + wrong),
        wrong.isEmpty());
    figures.target("Each is refused within a second", slowest < QUICK_MILLIS);
    server.addHeap(figures);
    figures.promise("No radio loses its link", shift.fleet().linksLost() == 0);

    server.kill();
    server.start();
    shift.awaitService();
    figures.promise(
        "All are still full after a kill",
        stocks.stream()
            .allMatch(
                stock -> stock.adding().apply(stock.room()).answer().status() == stock.refusal()));
    Alerter.raiseOne(rig, server);
    return shift.end(figures);
  }
}
