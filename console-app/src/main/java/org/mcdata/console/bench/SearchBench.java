package org.mcdata.console.bench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.TemporaryFolder;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.MessageStore;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Page;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.server.ServerAddress;

/** Grows an archive to a tenth of its size and then to all of it, and searches it at both. */
public final class SearchBench {
  public static final int MIN_MESSAGES = 100;

  private static final int PAGE = 50;
  private static final int REMARK_EVERY = 100_000;
  private static final long RESERVE_BYTES = 500_000_000;

  /** Keeps within a user's rate of calls, so that no sample waits for that. */
  private static final Duration PACE = Duration.ofMillis(11);

  private final int messages;
  private final int samples;
  private final Consumer<String> remarks;
  private final BooleanSupplier stopped;
  private final Traffic traffic;
  private final String password = UUID.randomUUID().toString();
  private final SplittableRandom random = new SplittableRandom(1);

  public SearchBench(int messages, int samples, Consumer<String> remarks, BooleanSupplier stopped) {
    this.messages = messages;
    this.samples = samples;
    this.remarks = remarks;
    this.stopped = stopped;
    traffic = new Traffic(messages, Instant.now());
  }

  public SearchFigures run(Path parent) {
    try (TemporaryFolder folder = TemporaryFolder.in(parent)) {
      SearchFigures.Size small = grow(folder, 0, messages / 10);
      return SearchFigures.of(small, grow(folder, messages / 10, messages));
    }
  }

  private SearchFigures.Size grow(TemporaryFolder folder, int from, int size) {
    long began = System.nanoTime();
    LocalServer.backfill(
        folder.path(),
        IntStream.range(from, size)
            .mapToObj(
                number -> {
                  watch(folder, number, number == from);
                  return traffic.past(number);
                }));
    double loadSeconds = Rig.secondsSince(began);
    remarks.accept(String.format(Locale.ROOT, "Indexing and searching %,d messages.", size));
    began = System.nanoTime();
    double indexSeconds;
    List<SearchFigures.Timing> timings;
    try (LocalServer server =
            LocalServer.start(
                folder.path(), ServerAddress.anyLoopbackPorts(), Traffic.site(password));
        McDataClient client =
            McDataClient.connect(
                ClientSettings.of(server.url(), Traffic.CONTROL.id().name(), password)
                    .withoutReceiving()
                    .withGroups(group -> false),
                new ClientListener() {})) {
      McDataId record =
          requireNonNull(
              client.ready().thenCompose(up -> client.store().accounts()).join().record());
      awaitIndex(client.store(), record, size);
      indexSeconds = Rig.secondsSince(began);
      // Unmeasured, or else the small archive would pay for the compiler and flatter the ratio.
      measure(client.store(), record, size);
      timings = measure(client.store(), record, size);
    }
    long indexBytes = folder.bytesIn("server/index");
    return new SearchFigures.Size(
        size,
        size - from,
        loadSeconds,
        indexSeconds,
        folder.bytesIn("server") - indexBytes,
        indexBytes,
        timings);
  }

  private void watch(TemporaryFolder folder, int number, boolean first) {
    stopIfAsked();
    if (first || number % REMARK_EVERY == 0) {
      remarks.accept(String.format(Locale.ROOT, "Loading: %,d of %,d messages.", number, messages));
    }
    if (number % 1_000 == 0 && folder.path().toFile().getUsableSpace() < RESERVE_BYTES) {
      throw new Problem(
          "The disk is nearly full after "
              + number
              + " messages: ask for fewer, or choose another disk with --in.");
    }
  }

  /** A search is refused while the index is far behind, and waits for it when it is close. */
  private void awaitIndex(MessageStore store, McDataId record, int size) {
    Criteria last = Query.RARE_WORD.about(Traffic.message(Traffic.findable(size - 1)));
    Instant deadline = Instant.now().plusSeconds(60).plusMillis(10L * size);
    while (!store
        .search(record, Selection.newest(last, 1))
        .handle((page, failure) -> failure == null && !page.objects().isEmpty())
        .join()) {
      if (Instant.now().isAfter(deadline)) {
        throw new Problem("The index did not catch up: run it again with --verbose to see why.");
      }
      pauseUntil(System.nanoTime() + 20 * PACE.toNanos());
    }
  }

  /** The kinds take turns, so that whatever else the PC does falls on all alike. */
  private List<SearchFigures.Timing> measure(MessageStore store, McDataId record, int size) {
    List<Series> all =
        Stream.of(Query.values())
            .map(query -> new Series(query, new Histogram(3), new Histogram(3)))
            .toList();
    for (int sample = 0; sample < samples; sample++) {
      for (Series series : all) {
        Query query = series.query();
        Criteria criteria = query.about(Traffic.message(Traffic.findable(random.nextInt(size))));
        long began = System.nanoTime();
        Page page =
            store
                .search(
                    query == Query.FOLDER ? Traffic.CONTROL.id() : record,
                    Selection.newest(criteria, PAGE))
                .join();
        series.nanos().recordValue(System.nanoTime() - began);
        series.hits().recordValue(page.objects().size());
        if (page.objects().isEmpty() != (query == Query.ABSENT_WORD)) {
          throw new Problem(
              "The search for '"
                  + criteria.text()
                  + "' ("
                  + query.label()
                  + ") gave a wrong answer, so no figure counts: report this.");
        }
        pauseUntil(began + PACE.toNanos());
      }
    }
    return all.stream().map(Series::timing).toList();
  }

  private record Series(Query query, Histogram nanos, Histogram hits) {
    SearchFigures.Timing timing() {
      return new SearchFigures.Timing(
          query, millisAt(50), millisAt(95), millisAt(100), hits.getMean());
    }

    private double millisAt(double percentile) {
      return nanos.getValueAtPercentile(percentile) / 1e6;
    }
  }

  private void pauseUntil(long nanoTime) {
    stopIfAsked();
    while (nanoTime - System.nanoTime() > 0) {
      LockSupport.parkNanos(nanoTime - System.nanoTime());
    }
  }

  private void stopIfAsked() {
    if (stopped.getAsBoolean()) {
      throw new Problem("Stopped before there was a result.");
    }
  }
}
