package org.mcdata.engine.server.operations;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.net.http.HttpCall;
import org.mcdata.engine.net.http.HttpRefusal;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.net.stream.DiskFile;
import org.mcdata.engine.net.stream.Source;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.server.site.SiteStore;
import org.mcdata.engine.wire.api.Pulse;
import org.slf4j.LoggerFactory;

/** The routes for health, backups and the support bundle. Each needs the right to configure. */
public final class OperationsApi {
  private static final Duration SITE_WAIT = Duration.ofSeconds(5);

  private final Core core;
  private final Checkup checkup;
  private final BackupKeeper backups;
  private final SiteStore site;
  private final DataFolder data;
  private final Disk disk;
  private CompletableFuture<Bytes> bundling = CompletableFuture.completedFuture(Bytes.EMPTY);

  public OperationsApi(
      Core core,
      Checkup checkup,
      BackupKeeper backups,
      SiteStore site,
      DataFolder data,
      Disk disk) {
    this.core = core;
    this.checkup = checkup;
    this.backups = backups;
    this.site = site;
    this.data = data;
    this.disk = disk;
  }

  /** For anyone. A busy leader must stay in its load balancer, or no alert would reach it. */
  public void pulse(HttpCall call, @Nullable Long term) {
    String well = core.commits().isCongested() ? "busy" : "ok";
    boolean stores = !core.commits().isOutOfOrder();
    call.respond(stores ? 200 : 503, new Pulse(stores ? well : "cannot store", term));
  }

  public void health(ApiCall call) {
    call.require(Permission.CONFIGURE);
    answer(call.http(), checkup.health(), call::respond);
  }

  public void listBackups(ApiCall call) {
    call.require(Permission.CONFIGURE);
    call.respond(backups.status());
  }

  /** One that began earlier may lack what the caller wants saved, so it is not shared. */
  public void backUp(ApiCall call) {
    call.require(Permission.CONFIGURE);
    if (backups.isRunning()) {
      throw new HttpRefusal(409, "backup_running", "another backup is being written");
    }
    backups.begin(call.user().id());
    call.http().respond(202, backups.status());
  }

  public void download(ApiCall call) {
    call.require(Permission.CONFIGURE);
    String name = call.arguments().get(0);
    HttpRefusal unknown = new HttpRefusal(404, "not_found", "it has no backup of that name");
    DiskFile file = DiskFile.reading(disk, backups.find(name).orElseThrow(() -> unknown));
    answer(
        call.http(),
        file.size().exceptionallyCompose(gone -> CompletableFuture.failedFuture(unknown)),
        size -> {
          journal(call, JournalEntry.Action.BACKUP_DOWNLOADED, name);
          Runnable sending =
              () -> send(call, name, file, size).whenComplete((whole, failure) -> file.close());
          // It holds every message and key, so its line comes first, unless nothing can be stored.
          if (core.commits().isOutOfOrder()) {
            sending.run();
          } else {
            core.onceStored(sending);
          }
        });
  }

  public void supportBundle(ApiCall call) {
    call.require(Permission.CONFIGURE);
    if (bundling.isDone()) {
      bundling =
          siteIfReadable()
              .thenCompose(
                  entries ->
                      checkup
                          .health()
                          .thenApply(
                              health ->
                                  new SupportBundle(health, entries, data.path().resolve("logs"))))
              .thenCompose(bundle -> disk.run(bundle::pack));
    }
    answer(
        call.http(),
        bundling,
        zip -> {
          journal(call, JournalEntry.Action.SUPPORT_BUNDLE_MADE, core.site().domain());
          send(call, "mcdata-support.zip", Source.of(zip), zip.size());
          bundling = CompletableFuture.completedFuture(Bytes.EMPTY);
        });
  }

  static <T> void answer(HttpCall call, CompletableFuture<T> work, Consumer<T> then) {
    work.thenAccept(then)
        .exceptionally(
            failure -> {
              if (failure.getCause() instanceof HttpRefusal refusal) {
                refusal.answer(call);
              } else {
                LoggerFactory.getLogger(OperationsApi.class)
                    .error("{} failed", call.path(), failure);
                call.refuse(500, "server_error", "the server failed; its log has the cause");
              }
              return null;
            });
  }

  /** A bundle is wanted most when the storage does not answer. */
  private CompletableFuture<List<SiteStore.StoredEntry>> siteIfReadable() {
    CompletableFuture<List<SiteStore.StoredEntry>> entries = new CompletableFuture<>();
    core.commits().read(site::entries, entries::complete);
    return core.scheduler().completeAfter(SITE_WAIT, entries, List.of());
  }

  private CompletableFuture<Boolean> send(ApiCall call, String name, Source zip, long size) {
    Headers headers =
        Headers.NONE
            .plus("Content-Type", "application/zip")
            .plus("Content-Disposition", "attachment; filename=\"" + name + '"')
            .plus("Cache-Control", "private, no-store");
    return call.http().transfer(core.scheduler()).send(200, headers, zip, 0, size);
  }

  private void journal(ApiCall call, JournalEntry.Action action, String subject) {
    core.journalSoon(new JournalEntry(core.now(), call.user().id(), action, subject, ""));
  }
}
