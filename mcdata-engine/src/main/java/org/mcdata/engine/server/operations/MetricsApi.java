package org.mcdata.engine.server.operations;

import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.operations.Health;
import org.mcdata.engine.net.http.HttpCall;
import org.mcdata.engine.net.http.HttpRoutes;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.net.stream.Source;
import org.mcdata.engine.server.access.ApiGate;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.delivery.DeliveryQueue;

/** {@code GET /metrics}: for this machine with no token, and for an administrator elsewhere. */
public final class MetricsApi {
  private static final Headers TEXT =
      Headers.NONE.plus("Content-Type", "text/plain; version=0.0.4; charset=utf-8");

  private final Core core;
  private final Checkup checkup;
  private final Disk disk;
  private final Sources sources;
  private CompletableFuture<Bytes> scraping = CompletableFuture.completedFuture(Bytes.EMPTY);

  /** Touched only by a scrape, and those follow one another. */
  private @Nullable Meters meters;

  /**
   * What is read besides health.
   *
   * @param host the address that the server listens on
   */
  public record Sources(
      DeliveryQueue queue,
      Supplier<List<Alarm>> openAlarms,
      IntSupplier inProgress,
      LongSupplier droppedPackets,
      Supplier<InetAddress> host) {}

  public MetricsApi(Core core, Checkup checkup, Disk disk, Sources sources) {
    this.core = core;
    this.checkup = checkup;
    this.disk = disk;
    this.sources = sources;
  }

  public HttpRoutes.Handler behind(ApiGate gate) {
    HttpRoutes.Handler fromElsewhere =
        gate.to(
            call -> {
              call.require(Permission.CONFIGURE);
              answer(call.http());
            });
    return (call, arguments) -> {
      if (isFromThisMachine(call)) {
        answer(call);
      } else {
        fromElsewhere.handle(call, arguments);
      }
    };
  }

  /** What a proxy on this machine passes on is not. */
  private boolean isFromThisMachine(HttpCall call) {
    return (call.source().isLoopbackAddress() || call.source().equals(sources.host().get()))
        && Stream.of("Forwarded", "X-Forwarded-For", "X-Real-IP")
            .allMatch(name -> call.header(name).isEmpty());
  }

  /** Those who come during a scrape share it, so a flood of them costs no threads. */
  private void answer(HttpCall call) {
    if (scraping.isDone()) {
      scraping =
          checkup
              .health()
              .thenApply(this::read)
              .thenCompose(readings -> disk.run(() -> scrape(readings)));
    }
    OperationsApi.answer(
        call,
        scraping,
        text -> call.transfer(core.scheduler()).send(200, TEXT, Source.of(text), 0, text.size()));
  }

  private Meters.Readings read(Health health) {
    List<Alarm> alarms = sources.openAlarms().get();
    return new Meters.Readings(
        health,
        sources.queue().load(),
        core.commits().load(),
        alarms.size(),
        alarms.stream().filter(Alarm::isUnacknowledged).count(),
        sources.inProgress().getAsInt(),
        sources.droppedPackets().getAsLong());
  }

  private Bytes scrape(Meters.Readings readings) {
    if (meters == null) {
      meters = new Meters(readings);
    }
    return Bytes.utf8(meters.scrape(readings));
  }
}
