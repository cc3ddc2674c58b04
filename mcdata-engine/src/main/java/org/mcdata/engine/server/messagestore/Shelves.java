package org.mcdata.engine.server.messagestore;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.StoreAction;
import org.mcdata.engine.model.store.StoreRefusal;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.content.FileStore;
import org.mcdata.engine.server.disposition.SentMessageStore;

/** Finds and changes the objects of accounts, on the writer's thread. */
public record Shelves(ObjectStore store, FileStore files, SentMessageStore sent) {
  /** What one piece of work may load, past which it stops short. */
  public static final int MAX_LOADED_BYTES = 2 << 20;

  /** Each is indexed in full, so their number must not be a way to fill the disk. */
  private static final int MAX_COPIES = 20;

  public void checkMayCopy(Held object) {
    if (store.filingsOf(object.body().number(), object.account()).size() >= MAX_COPIES) {
      throw new StoreRefusal(
          StoreRefusal.Reason.TOO_MANY,
          "an account has at most " + MAX_COPIES + " copies of a message");
    }
  }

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

  void keepContents(StoredBody body) {
    Optional.ofNullable(body.file())
        .flatMap(files::find)
        .ifPresent(file -> files.keep(body.number(), file));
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

  static Set<String> plus(Set<String> flags, String flag) {
    return new StoreAction.Flag(List.of(), flag, true).applyTo(flags);
  }
}
