package org.mcdata.console.bench.rig;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.mcdata.engine.client.Attempt;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Report;
import org.mcdata.engine.model.Sds;
import org.slf4j.LoggerFactory;

/** The numbered radios: real clients, which enter all that they send and are shown in a ledger. */
public final class Fleet {
  private static final int SIGNING_IN_AT_ONCE = 64;
  private static final int CLOSING_AT_ONCE = 64;

  /** Longer than a client's longest back-off and a SIP transaction together. */
  private static final Duration PATIENCE = Duration.ofSeconds(45);

  private final Rig rig;
  private final ServerProcess server;
  private final UnaryOperator<ClientSettings> settings;
  private final Ledger ledger = new Ledger();
  private final AtomicReferenceArray<McDataClient> clients;
  private final Set<Integer> up = ConcurrentHashMap.newKeySet();
  private final AtomicLong deliveryReports = new AtomicLong();
  private final AtomicLong linksLost = new AtomicLong();

  private Fleet(Rig rig, ServerProcess server, int size, UnaryOperator<ClientSettings> settings) {
    this.rig = rig;
    this.server = server;
    this.settings = settings;
    clients = new AtomicReferenceArray<>(size);
  }

  public static Fleet signIn(Rig rig, ServerProcess server, int size) {
    return signIn(rig, server, size, UnaryOperator.identity());
  }

  public static Fleet signIn(
      Rig rig, ServerProcess server, int size, UnaryOperator<ClientSettings> settings) {
    rig.remark("Signing in %,d radios.", size);
    Fleet fleet = new Fleet(rig, server, size, settings);
    rig.atEnd(fleet::close);
    for (int number = 0; number < size; number++) {
      fleet.requireUp(number - SIGNING_IN_AT_ONCE);
      fleet.switchOn(number);
    }
    fleet.requireUp(size);
    return fleet;
  }

  public Ledger ledger() {
    return ledger;
  }

  public int size() {
    return clients.length();
  }

  public int signedIn() {
    return up.size();
  }

  public long linksLost() {
    return linksLost.get();
  }

  public long deliveryReports() {
    return deliveryReports.get();
  }

  public McDataClient radio(int number) {
    return clients.get(number);
  }

  /** As the same device each time. */
  public void switchOn(int number) {
    ClientSettings own =
        server
            .settingsOf(BenchSite.radio(number))
            .withClientId(new UUID(0x4000, Long.MIN_VALUE | number));
    clients.set(number, McDataClient.connect(settings.apply(own), new Radio(number)));
  }

  public void switchOff(int number) {
    radio(number).close();
    up.remove(number);
  }

  /** A text, to be given to {@link #send} or {@link #sendOnce} with the same route. */
  public Sds compose(int sender, Route route, int bytes) {
    return radio(sender).compose(route.to(), List.of(new Payload.Text(Texts.of(bytes))));
  }

  public CompletableFuture<?> send(int sender, Route route, Sds sds, long due) {
    ledger.sending(sds, route.recipientsFrom(sender), route.priority(), due);
    return radio(sender).send(sds).thenAccept(outcome -> ledger.decided(sds, outcome));
  }

  public CompletableFuture<Attempt> sendOnce(int sender, Route route, Sds sds, long due) {
    ledger.sending(sds, route.recipientsFrom(sender), route.priority(), due);
    return radio(sender)
        .sendOnce(sds)
        .exceptionally(linkDown -> new Attempt.Unanswered())
        .whenComplete(
            (attempt, failure) -> {
              if (attempt instanceof Attempt.Decided decided) {
                ledger.decided(sds, decided.outcome());
              } else {
                ledger.givenUp();
              }
            });
  }

  /** To the next radio, so that each sends and receives alike. */
  public Route onward(int sender) {
    return Route.toRadio((sender + 1) % size());
  }

  /** The radios take turns at sending direct messages. */
  public Pacer directTraffic(double rate, int bytes) {
    return Pacer.start(
        rig,
        rate,
        (number, due) -> {
          int sender = (int) (number % size());
          send(sender, onward(sender), compose(sender, onward(sender), bytes), due);
        });
  }

  /** Waits until nothing is owed, or nothing moves any more. */
  public void settle() {
    while (!ledger.counts().isSettled()) {
      Ledger.Counts before = ledger.counts();
      if (!rig.await(PATIENCE, () -> !ledger.counts().equals(before) || before.isSettled())) {
        return;
      }
    }
  }

  private void requireUp(int count) {
    for (int now = signedIn(); now < count; now = signedIn()) {
      int before = now;
      if (!rig.await(PATIENCE.multipliedBy(2), () -> signedIn() > before)) {
        throw new Problem(
            "Only "
                + before
                + " radios could sign in: check the limit on open files (ulimit -n), or run it again with --verbose.");
      }
    }
  }

  private void close() {
    ExecutorService closers = Executors.newFixedThreadPool(CLOSING_AT_ONCE);
    CompletableFuture.allOf(
            IntStream.range(0, size())
                .mapToObj(clients::get)
                .filter(Objects::nonNull)
                .map(client -> CompletableFuture.runAsync(client::close, closers))
                .toArray(CompletableFuture<?>[]::new))
        .whenComplete((closed, failure) -> closers.shutdown())
        .join();
  }

  private final class Radio implements ClientListener {
    private final int number;

    Radio(int number) {
      this.number = number;
    }

    @Override
    public void linkChanged(Link link) {
      if (link instanceof Link.Up) {
        up.add(number);
      } else if (!(link instanceof Link.Connecting)) {
        LoggerFactory.getLogger(Fleet.class).debug("Radio {}: {}", number, link);
        linksLost.addAndGet(up.remove(number) ? 1 : 0);
      }
    }

    @Override
    public void messageReceived(ReceivedSds message) {
      ledger.shown(number, message);
    }

    @Override
    public void reportsReceived(List<Report> reports) {
      deliveryReports.addAndGet(
          reports.stream().filter(report -> report.disposition() == Disposition.DELIVERED).count());
    }
  }
}
