package org.mcdata.engine.server.operations;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.FunctionTimer;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.mcdata.engine.model.operations.Health;
import org.mcdata.engine.server.commit.Commits;
import org.mcdata.engine.server.delivery.QueueLoad;

/**
 * Names the readings for Prometheus. The features only count, so Micrometer is not loaded until
 * somebody asks, and is never on a message's way. No label has anything that a user chose.
 */
final class Meters {
  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private Readings latest;

  /** All taken at one moment on the rules thread. */
  record Readings(
      Health health,
      QueueLoad queue,
      Commits.Load commits,
      int openAlarms,
      long unacknowledgedAlarms,
      int inProgress,
      long droppedPackets) {}

  Meters(Readings first) {
    latest = first;
    List.of(
            new JvmMemoryMetrics(),
            new JvmThreadMetrics(),
            new ProcessorMetrics(),
            new FileDescriptorMetrics(),
            new UptimeMetrics())
        .forEach(binder -> binder.bindTo(registry));
    gauge("build", "Always 1, with the version", now -> 1, "version", first.health().version());
    addTraffic();
    addUpkeep();
  }

  String scrape(Readings readings) {
    latest = readings;
    return registry.scrape();
  }

  private void addTraffic() {
    gauge("devices", "Devices that are signed in", now -> now.health().devices());
    gauge("users", "Users with a device that is signed in", now -> now.health().users());
    gauge("alarms.open", "Alarms that have not been closed", Readings::openAlarms);
    gauge("alarms.unacknowledged", "Alarms that nobody owns", Readings::unacknowledgedAlarms);
    gauge("communications", "Sessions and file transfers in progress", Readings::inProgress);
    gauge("queue.deliveries", "Deliveries that are owed", now -> now.queue().owed());
    gauge(
        "queue.longest",
        "Deliveries owed to the user who is owed the most",
        now -> now.queue().longest());
    counter(
        "ip.packets.dropped",
        "Packets of IP links that were not passed on",
        Readings::droppedPackets);
    counter("deliveries.queued", "Deliveries that entered the queue", now -> now.queue().queued());
    counter(
        "deliveries.done",
        "Deliveries that were taken, or outdated by a later one",
        now -> now.queue().done());
    counter(
        "deliveries.expired", "Deliveries whose time to live ended", now -> now.queue().expired());
  }

  private void addUpkeep() {
    gauge("writes.waiting", "Work that waits for the disk", now -> now.commits().waiting());
    FunctionTimer.builder(
            "mcdata.commit",
            this,
            meters -> meters.latest.commits().count(),
            meters -> (double) meters.latest.commits().nanos(),
            TimeUnit.NANOSECONDS)
        .description("Synced commits")
        .register(registry);
    gauge(
        "disk.free.bytes",
        "Free on the disk of the data folder",
        now -> (double) now.health().disk().freeBytes());
    gauge(
        "database.bytes",
        "The size of the database's file",
        now -> (double) now.health().disk().databaseBytes());
    gauge(
        "backup.last.timestamp.seconds",
        "When the newest backup was made; 0 if there is none",
        now ->
            now.health()
                .backups()
                .last()
                .map(last -> (double) last.at().getEpochSecond())
                .orElse(0.0));
    gauge(
        "certificate.expiry.timestamp.seconds",
        "When the certificate expires; 0 in clear text",
        now ->
            Optional.ofNullable(now.health().certificate())
                .map(served -> (double) served.expiresAt().getEpochSecond())
                .orElse(0.0));
    for (Health.Concern concern : Health.Concern.values()) {
      gauge(
          "warning",
          "1 while health has a warning of this concern",
          now ->
              now.health().warnings().stream().anyMatch(warning -> warning.concern() == concern)
                  ? 1
                  : 0,
          "concern",
          concern.name().toLowerCase(Locale.ROOT));
    }
  }

  private void gauge(String name, String help, ToDoubleFunction<Readings> value, String... labels) {
    Gauge.builder("mcdata." + name, this, meters -> value.applyAsDouble(meters.latest))
        .description(help)
        .tags(labels)
        .register(registry);
  }

  private void counter(String name, String help, ToLongFunction<Readings> value) {
    FunctionCounter.builder(
            "mcdata." + name, this, meters -> (double) value.applyAsLong(meters.latest))
        .description(help)
        .register(registry);
  }
}
