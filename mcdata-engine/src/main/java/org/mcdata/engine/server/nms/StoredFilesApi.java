package org.mcdata.engine.server.nms;

import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.engine.server.commit.Turnstile;
import org.mcdata.engine.server.content.ContentServer;
import org.mcdata.engine.server.content.FileSource;
import org.mcdata.engine.server.content.FileStore;
import org.mcdata.engine.server.messagestore.Held;
import org.mcdata.engine.server.messagestore.Shelves;
import org.mcdata.engine.server.routing.ApiCall;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.nms.Answers;
import org.mcdata.engine.wire.nms.NmsPaths;

/** The contents of the files that objects offer (TS 23.282 7.13.3.20, 7.5.2.2.3). */
record StoredFilesApi(StoreGate gate, Turnstile work, Shelves shelves, ContentServer content)
    implements FileSource {
  CompletableFuture<Reply> download(Visit visit) {
    return work.read(() -> visit.object(shelves).contents().orElseThrow(StoredFilesApi::gone))
        .thenApply(
            file -> {
              content.serveStored(visit.call(), file);
              return Reply.GIVEN;
            });
  }

  CompletableFuture<Reply> keep(Visit visit) {
    return work.write(
            () -> {
              if (!shelves.keepFile(visit.object(shelves))) {
                throw gone();
              }
              return visit.object(shelves);
            })
        .thenApply(
            held ->
                Reply.ok(
                    new Answers.OneObject(visit.show(held), visit.url("/objects/" + held.id()))));
  }

  @Override
  public CompletableFuture<FileStore.StoredFile> reach(ApiCall call, String url) {
    return CompletableFuture.completedFuture(url)
        .thenCompose(
            given -> {
              NmsPaths.Reference named =
                  NmsPaths.fileIn(given)
                      .orElseThrow(
                          () ->
                              new MalformedException(
                                  "this server takes a file only from its own message store"));
              Visit visit =
                  gate.look(call, named.account(), "sent on the file of " + named.object());
              return work.read(
                  () ->
                      visit
                          .find(shelves, named.object())
                          .flatMap(Held::contents)
                          .orElseThrow(StoredFilesApi::gone));
            })
        .exceptionallyCompose(
            failure -> CompletableFuture.failedFuture(StoreGate.refusalOf(failure)));
  }

  private static StoreRefusal gone() {
    return new StoreRefusal(
        StoreRefusal.Reason.UNKNOWN_FILE, "the file's contents are no longer on the server");
  }
}
