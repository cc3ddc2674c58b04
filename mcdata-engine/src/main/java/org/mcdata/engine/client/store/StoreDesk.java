package org.mcdata.engine.client.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.mcdata.engine.client.MessageStore;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.client.core.Calls;
import org.mcdata.engine.client.core.LinkFailure;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.files.FileDesk;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.store.Accounts;
import org.mcdata.engine.model.store.Changes;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Hold;
import org.mcdata.engine.model.store.Page;
import org.mcdata.engine.model.store.Receipt;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StorageChoices;
import org.mcdata.engine.model.store.StoreAction;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.support.Futures;
import org.mcdata.engine.wire.nms.Answers;
import org.mcdata.engine.wire.nms.NmsPaths;
import org.mcdata.engine.wire.nms.Requests;
import org.mcdata.engine.wire.nms.Search;
import org.mcdata.engine.wire.xml.StorageControl;

/** Turns the program's calls on the message store into requests. */
public record StoreDesk(Scheduler loop, Calls calls, FileDesk files) implements MessageStore {
  private static final String HOLDS = "/api/v1/holds";

  @Override
  public CompletableFuture<Accounts> accounts() {
    return ask(store -> store.get("/api/v1/store/accounts", Accounts.class));
  }

  @Override
  public CompletableFuture<List<Folder>> folders(McDataId account) {
    return ask(
        store ->
            store
                .get(NmsPaths.account(account) + "/folders", Answers.FolderList.class)
                .thenApply(Answers.FolderList::folders));
  }

  @Override
  public CompletableFuture<Page> search(McDataId account, Selection selection) {
    return ask(store -> store.search(account, selection));
  }

  @Override
  public CompletableFuture<Map<String, List<Receipt>>> receipts(
      McDataId account, List<String> objects) {
    Requests.Bulk listed = Requests.Bulk.of(objects);
    return ask(
        store ->
            store
                .post(
                    NmsPaths.account(account) + "/objects/operations/receipts",
                    listed,
                    Answers.Receipts.class)
                .thenApply(Answers.Receipts::receipts));
  }

  @Override
  public Transfer download(StoredObject object, Path target) {
    return files.fetch(
        object.file().orElseThrow(() -> new IllegalArgumentException("the object has no file")),
        target);
  }

  @Override
  public CompletableFuture<Outcome> forward(Sds offer) {
    return files.forward(offer);
  }

  @Override
  public CompletableFuture<List<String>> upload(StoreAction.Upload offer, Path contents) {
    ReceivedSds message = offer.message();
    Payload.File file =
        message
            .sds()
            .file()
            .orElseThrow(() -> new IllegalArgumentException("the message offers no file"));
    return files
        .deposit(contents)
        .thenApply(url -> message.sds().carrying(List.of(file.at(url.orElse(""), null))))
        .thenCompose(
            placed ->
                change(
                    new StoreAction.Upload(
                        new ReceivedSds(message.from(), placed), offer.folder())));
  }

  @Override
  public CompletableFuture<List<String>> change(StoreAction action) {
    if (action instanceof StoreAction.Flag flag) {
      return bulk("bulkUpdate", new Requests.Bulk(flag.objects(), null, flag.flag(), flag.set()));
    } else if (action instanceof StoreAction.Copy copy) {
      return bulk("copyToFolder", new Requests.Bulk(copy.objects(), copy.folder(), null, null));
    } else if (action instanceof StoreAction.Move move) {
      return bulk("moveToFolder", new Requests.Bulk(move.objects(), move.folder(), null, null));
    } else if (action instanceof StoreAction.Delete delete) {
      return bulk("bulkDelete", Requests.Bulk.of(delete.objects()));
    } else if (action instanceof StoreAction.KeepFile keep) {
      return ask(
          store ->
              store
                  .call("PUT", NmsPaths.file(store.session().user(), keep.object()), null)
                  .thenApply(kept -> List.of(keep.object())));
    } else if (action instanceof StoreAction.Upload upload) {
      Requests.Upload body =
          new Requests.Upload(Requests.NewObject.of(upload.message(), upload.folder()));
      return ask(
          store ->
              store
                  .post(store.own() + "/objects", body, Answers.OneObject.class)
                  .thenApply(made -> List.of(made.object().id())));
    } else if (action instanceof StoreAction.CreateFolder create) {
      return placeFolder(
          "", new Requests.Placing(null, create.id(), create.parent(), create.name()));
    } else if (action instanceof StoreAction.MoveFolder move) {
      return placeFolder(
          "/operations/moveToFolder",
          new Requests.Placing(move.folder(), null, move.parent(), move.name()));
    } else if (action instanceof StoreAction.CopyFolder copy) {
      return placeFolder(
          "/operations/copyToFolder",
          new Requests.Placing(copy.folder(), copy.copy(), copy.parent(), copy.name()));
    }
    return deleteFolder(((StoreAction.DeleteFolder) action).folder());
  }

  @Override
  public CompletableFuture<Changes> changes(String cursor, Criteria filter) {
    return ask(
        store ->
            store
                .post(
                    store.own() + "/objects/operations/search",
                    Search.since(cursor, filter),
                    Answers.Changed.class)
                .thenApply(Answers.Changed::changes));
  }

  @Override
  public CompletableFuture<StorageChoices> choices() {
    return ask(store -> store.get("/api/v1/store/choices", StorageChoices.class));
  }

  @Override
  public CompletableFuture<Outcome> storeAll(boolean wanted) {
    return control(new StorageControl(wanted, wanted, Map.of()));
  }

  @Override
  public CompletableFuture<Outcome> store(Target with, boolean wanted) {
    return control(new StorageControl(null, null, Map.of(with, wanted)));
  }

  @Override
  public CompletableFuture<List<Hold>> holds() {
    return ask(
        store -> store.get(HOLDS, Answers.HoldList.class).thenApply(Answers.HoldList::holds));
  }

  @Override
  public CompletableFuture<Hold> place(Hold hold) {
    return ask(store -> store.post(HOLDS, hold, Hold.class));
  }

  @Override
  public CompletableFuture<List<Hold>> lift(UUID hold) {
    return ask(
        store ->
            store
                .call("DELETE", HOLDS + '/' + hold, null)
                .thenApply(answer -> answer.as(Answers.HoldList.class).holds()));
  }

  private CompletableFuture<List<String>> bulk(String operation, Requests.Bulk objects) {
    return ask(store -> store.bulk(operation, objects));
  }

  private CompletableFuture<List<String>> placeFolder(String operation, Requests.Placing placing) {
    return ask(
        store ->
            store
                .post(store.own() + "/folders" + operation, placing, Answers.OneFolder.class)
                .thenApply(placed -> List.of(placed.folder().id())));
  }

  private CompletableFuture<List<String>> deleteFolder(String folder) {
    return ask(
        store ->
            store
                .call("DELETE", store.own() + "/folders/" + NmsPaths.segment(folder), null)
                .thenApply(deleted -> List.of(folder))
                .exceptionallyCompose(
                    failure ->
                        Futures.unwrap(failure) instanceof StoreRefusal refusal
                                && refusal.reason() == StoreRefusal.Reason.UNKNOWN_FOLDER
                            ? CompletableFuture.completedFuture(List.of())
                            : CompletableFuture.failedFuture(failure)));
  }

  private CompletableFuture<Outcome> control(StorageControl request) {
    return calls.whileUp(
        session ->
            session
                .send(session.request("MESSAGE", Service.SDS).with(request.toBody()))
                .thenApply(
                    answer -> {
                      if (answer.isLost() || answer.isTemporary()) {
                        throw LinkFailure.of("choice of what to store", answer);
                      }
                      return Outcomes.of(answer);
                    }));
  }

  private <T> CompletableFuture<T> ask(Function<StoreCalls, CompletableFuture<T>> call) {
    return calls.whileUp(session -> call.apply(new StoreCalls(loop, session)));
  }
}
