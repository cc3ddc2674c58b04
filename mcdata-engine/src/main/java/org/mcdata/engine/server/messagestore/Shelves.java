package org.mcdata.engine.server.messagestore;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.StoreAction;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.content.FileStore;
import org.mcdata.engine.server.disposition.SentMessage;
import org.mcdata.engine.server.disposition.SentMessageStore;
import org.mcdata.engine.server.distribution.Offer;

/** Finds and changes the objects of accounts, on the writer's thread. */
public record Shelves(ObjectStore store, FileStore files, SentMessageStore sent) {
  /** What one piece of work may load, past which it stops short. */
  public static final int MAX_LOADED_BYTES = 2 << 20;

  public Optional<Held> find(int account, long id) {
    Optional<ObjectStore.Filing> filing = store.filing(account, id);
    return store
        .body(filing.map(ObjectStore.Filing::body).orElse(id))
        .filter(body -> filing.isPresent() || body.standing().holders().has(account))
        .map(body -> new Held(account, body, filing.orElse(null), contents(account, body, filing)));
  }

  /** Gives whether that changed anything. */
  public boolean file(Held object, String folder, Set<String> flags) {
    if (folder.equals(object.folder()) && flags.equals(object.flags())) {
      return false;
    }
    leaveHolders(object);
    store.put(
        new ObjectStore.Filing(
            object.account(),
            object.id(),
            object.body().number(),
            folder,
            flags,
            store.nextChange()));
    return true;
  }

  /** Gives the copy's ID, unless that folder has the message already. */
  public Optional<Long> copy(Held object, String folder) {
    StoredBody body = object.body();
    if ((folder.equals(Folder.INBOX) && body.standing().holders().has(object.account()))
        || store.filingsOf(body.number(), object.account()).stream()
            .anyMatch(other -> other.folder().equals(folder))) {
      return Optional.empty();
    }
    long id = store.nextChange();
    Set<String> flags = new HashSet<>(object.flags());
    flags.remove(StoredObject.RECENT);
    store.put(new ObjectStore.Filing(object.account(), id, body.number(), folder, flags, id));
    return Optional.of(id);
  }

  /** The body stays for its other holders. Retention takes it once it has none. */
  public void delete(Held object) {
    leaveHolders(object);
    Optional.ofNullable(object.filing())
        .ifPresentOrElse(this::delete, () -> bury(object.account(), object.id(), object.id()));
  }

  public void delete(ObjectStore.Filing filing) {
    store.remove(filing);
    bury(filing.account(), filing.id(), filing.body());
  }

  public void noteFoldersChanged(int account) {
    bury(account, 0, 0);
  }

  /** Gives whether the contents were still there (TS 23.282 7.13.3.20). */
  public boolean keepFile(Held object) {
    if (object.contents().isEmpty()) {
      return false;
    }
    keepContents(object.body());
    file(object, object.folder(), plus(object.flags(), StoredObject.KEPT));
    return true;
  }

  public void keepContents(StoredBody body) {
    Optional.ofNullable(body.file())
        .flatMap(files::find)
        .ifPresent(file -> files.keep(body.number(), file));
  }

  /** The offer was called back. The record, and whoever asked to keep the file, still have it. */
  public void withdraw(Offer offer) {
    sent.find(offer.sender(), offer.signalling().messageId()).stream()
        .filter(message -> message.to().equals(offer.to()))
        .flatMap(message -> store.body(message.storedAs()).stream())
        .filter(body -> offer.file().equals(body.file()))
        .forEach(
            body ->
                store.setStanding(
                    body.number(),
                    new StoredBody.Standing(
                        body.standing().holders(), body.standing().waiting(), true)));
  }

  /**
   * For a lossless message that the queue has given up on. Gives whether it now waits in the store.
   */
  public boolean fallBack(SentMessage message, int account) {
    Optional<Held> object =
        find(account, message.storedAs()).filter(held -> held.body().lossless());
    object.ifPresent(held -> file(held, held.folder(), plus(held.flags(), StoredObject.RECENT)));
    return object.isPresent();
  }

  private void bury(int account, long id, long body) {
    store.add(new ObjectStore.Tombstone(store.nextChange(), id, body, Holders.only(account)));
  }

  private void leaveHolders(Held object) {
    if (object.filing() == null) {
      store.setStanding(object.body().number(), object.body().standing().without(object.account()));
    }
  }

  private Optional<FileStore.StoredFile> contents(
      int account, StoredBody body, Optional<ObjectStore.Filing> filing) {
    UUID file = body.file();
    boolean own =
        account == AccountBook.RECORD
            || filing.filter(known -> known.flags().contains(StoredObject.KEPT)).isPresent();
    if (file == null || (body.standing().withdrawn() && !own)) {
      return Optional.empty();
    }
    return files.keptFor(body.number()).or(() -> files.find(file));
  }

  private static Set<String> plus(Set<String> flags, String flag) {
    return new StoreAction.Flag(List.of(), flag, true).applyTo(flags);
  }
}
