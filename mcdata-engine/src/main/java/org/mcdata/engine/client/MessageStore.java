package org.mcdata.engine.client;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.McDataId;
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

/**
 * The message store (TS 23.282 7.13). An {@code account} is a user's ID, or the record's from
 * {@link #accounts}.
 *
 * <p>A call fails with a {@link StoreRefusal} if the server refuses it, and with another {@link
 * Problem} if the link is down or the server cannot answer now. None waits for the link.
 *
 * <p>Lossless messages need no call: the client fetches those that the user has missed when it
 * signs in or affiliates, and gives them to {@link ClientListener#messageReceived}.
 */
public interface MessageStore {
  CompletableFuture<Accounts> accounts();

  /** The root comes first, and each folder before those below it. */
  CompletableFuture<List<Folder>> folders(McDataId account);

  CompletableFuture<Page> search(McDataId account, Selection selection);

  /** Who was sent a message. A field user sees only themselves, unless they sent it. */
  default CompletableFuture<List<Receipt>> receipts(McDataId account, String object) {
    return receipts(account, List.of(object))
        .thenApply(found -> found.getOrDefault(object, List.of()));
  }

  /** For up to {@link StoreAction#MAX_OBJECTS}, by their IDs. */
  CompletableFuture<Map<String, List<Receipt>>> receipts(McDataId account, List<String> objects);

  /**
   * Fetches an object's file as {@link FileTransfers#download} does, but reports nothing to its
   * sender.
   */
  Transfer download(StoredObject object, Path target);

  /**
   * Offers a stored file without fetching it first.
   *
   * @param offer whose payload is the object's file, with the URL that it has there
   */
  CompletableFuture<Outcome> forward(Sds offer);

  /**
   * As {@link StoreAction.Upload}, for an offer whose file only this device has. The account keeps
   * its contents, or just the offer if the server refuses them.
   */
  CompletableFuture<List<String>> upload(StoreAction.Upload offer, Path contents);

  /** Gives the ID of the folder, or those of only the objects that it changed or made. */
  CompletableFuture<List<String>> change(StoreAction action);

  /**
   * What has changed in the user's own account.
   *
   * @param cursor from the last answer, or empty for everything
   * @param filter which objects to keep in step. One that no longer meets it counts as deleted
   */
  CompletableFuture<Changes> changes(String cursor, Criteria filter);

  /** What is stored for this user, once their profile has had its say. */
  CompletableFuture<StorageChoices> choices();

  /** For all direct and all group messages. It ends every exception. */
  CompletableFuture<Outcome> storeAll(boolean wanted);

  /** For one group or contact. */
  CompletableFuture<Outcome> store(Target with, boolean wanted);

  CompletableFuture<List<Hold>> holds();

  CompletableFuture<Hold> place(Hold hold);

  /** Gives the holds that are left. */
  CompletableFuture<List<Hold>> lift(UUID hold);
}
