package org.mcdata.console.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.mcdata.console.session.ScriptedClient.Call;
import org.mcdata.engine.client.MessageStore;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.store.Accounts;
import org.mcdata.engine.model.store.Changes;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Hold;
import org.mcdata.engine.model.store.Page;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.model.store.Receipt;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StorageChoices;
import org.mcdata.engine.model.store.StoreAction;
import org.mcdata.engine.model.store.StoredObject;

/** A message store whose every answer the test gives by hand. */
public final class ScriptedStore implements MessageStore {
  public final List<Call<Boolean, Accounts>> accounts = new CopyOnWriteArrayList<>();
  public final List<Call<Selection, Page>> searches = new CopyOnWriteArrayList<>();
  public final List<Call<StoreAction, List<String>>> actions = new CopyOnWriteArrayList<>();
  public final List<Call<Map.Entry<String, Criteria>, Changes>> syncs =
      new CopyOnWriteArrayList<>();
  public final List<ScriptedClient.Moving> downloads = new CopyOnWriteArrayList<>();

  /** A text in the inbox, that many seconds before {@link Desk#NOW}. The text is also its ID. */
  public static StoredObject message(McDataId from, Target to, String text, int secondsAgo) {
    return stored(
        text,
        from,
        Sds.of(to, Desk.NOW.minusSeconds(secondsAgo), List.of(new Payload.Text(text)))
            .asking(DispositionRequest.READ));
  }

  public static StoredObject stored(String id, McDataId from, Sds sds) {
    return new StoredObject(
        id,
        Folder.INBOX,
        Set.of(),
        sds.sentAt(),
        party(from),
        new Party(sds.to().id(), sds.to().id().name(), sds.to() instanceof Target.ToGroup),
        new StoredObject.Message(sds),
        false);
  }

  public static Party party(McDataId user) {
    return new Party(user, user.name(), false);
  }

  public static Page page(String cursor, StoredObject... objects) {
    return new Page(List.of(objects), cursor, objects.length);
  }

  @Override
  public CompletableFuture<Accounts> accounts() {
    return call(accounts, true);
  }

  @Override
  public CompletableFuture<List<Folder>> folders(McDataId account) {
    return new CompletableFuture<>();
  }

  @Override
  public CompletableFuture<Page> search(McDataId account, Selection selection) {
    return call(searches, selection);
  }

  @Override
  public CompletableFuture<Map<String, List<Receipt>>> receipts(
      McDataId account, List<String> objects) {
    return new CompletableFuture<>();
  }

  @Override
  public Transfer download(StoredObject object, Path target) {
    ScriptedClient.Moving download =
        new ScriptedClient.Moving(
            "store", object.sds().orElseThrow(), target, new CompletableFuture<>());
    downloads.add(download);
    return download;
  }

  @Override
  public CompletableFuture<Outcome> forward(Sds offer) {
    throw new UnsupportedOperationException();
  }

  @Override
  public CompletableFuture<List<String>> change(StoreAction action) {
    return call(actions, action);
  }

  @Override
  public CompletableFuture<Changes> changes(String cursor, Criteria filter) {
    return call(syncs, Map.entry(cursor, filter));
  }

  @Override
  public CompletableFuture<StorageChoices> choices() {
    throw new UnsupportedOperationException();
  }

  @Override
  public CompletableFuture<Outcome> storeAll(boolean wanted) {
    throw new UnsupportedOperationException();
  }

  @Override
  public CompletableFuture<Outcome> store(Target with, boolean wanted) {
    throw new UnsupportedOperationException();
  }

  @Override
  public CompletableFuture<List<Hold>> holds() {
    throw new UnsupportedOperationException();
  }

  @Override
  public CompletableFuture<Hold> place(Hold hold) {
    throw new UnsupportedOperationException();
  }

  @Override
  public CompletableFuture<List<Hold>> lift(UUID hold) {
    throw new UnsupportedOperationException();
  }

  private static <Q, A> CompletableFuture<A> call(List<Call<Q, A>> calls, Q request) {
    Call<Q, A> call = new Call<>(request, new CompletableFuture<>());
    calls.add(call);
    return call.answer();
  }

  @Override
  public CompletableFuture<List<String>> upload(StoreAction.Upload offer, Path contents) {
    return change(offer);
  }
}
