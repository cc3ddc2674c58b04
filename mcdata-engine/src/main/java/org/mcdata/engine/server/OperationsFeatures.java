package org.mcdata.engine.server;

import org.mcdata.engine.net.http.HttpRoutes;
import org.mcdata.engine.server.access.ApiGate;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.journal.JournalApi;
import org.mcdata.engine.server.operations.BackupKeeper;
import org.mcdata.engine.server.operations.Checkup;
import org.mcdata.engine.server.operations.DataFolder;
import org.mcdata.engine.server.operations.MetricsApi;
import org.mcdata.engine.server.operations.OperationsApi;
import org.mcdata.engine.wire.api.Pulse;

/** Builds what whoever runs the server needs, and gives it its routes. No rule lives here. */
final class OperationsFeatures {
  private final BackupKeeper backups;

  OperationsFeatures(Wiring wiring, Messaging base, MediaFeatures media) {
    Core core = wiring.core();
    ServerStorage storage = wiring.storage();
    Machine machine = wiring.machine();
    HttpRoutes http = wiring.http();
    ApiGate api = wiring.api();
    DataFolder data = storage.dataFolder();
    backups = new BackupKeeper(core, data, machine.disk());
    Checkup checkup =
        new Checkup(
            core,
            new Checkup.Parts(
                data,
                machine.disk(),
                base.devices(),
                base.queue(),
                backups,
                machine.certificate()));
    MetricsApi.Sources sources =
        new MetricsApi.Sources(
            base.queue(),
            base.emergency().open(),
            media::communications,
            media.links()::dropped,
            () -> machine.address().get().host());
    http.add("GET", "/metrics", new MetricsApi(core, checkup, machine.disk(), sources).behind(api));
    OperationsApi operations =
        new OperationsApi(core, checkup, backups, storage.site(), data, machine.disk());
    http.add(
        "GET", Pulse.PATH, (call, none) -> operations.pulse(call, storage.term().orElse(null)));
    http.add("GET", "/api/v1/health", api.to(operations::health));
    http.add("GET", "/api/v1/backups", api.to(operations::listBackups));
    http.add("POST", "/api/v1/backups", api.to(operations::backUp));
    http.add("GET", "/api/v1/backups/{name}", api.to(operations::download));
    http.add("GET", "/api/v1/support-bundle", api.to(operations::supportBundle));
    http.add(
        "GET",
        "/api/v1/journal",
        api.toStored(new JournalApi(core.journal(), core.commits())::list));
  }

  /** From any thread, before the storage closes. */
  void stop() {
    backups.stop();
  }
}
