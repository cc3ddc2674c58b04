package org.mcdata.engine.server.messagestore;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.StoredObject;
import org.mcdata.engine.server.content.FileStore;

/**
 * An object as one account has it.
 *
 * @param filing null while it is as it was deposited
 * @param contents of its file, if this account can still have them
 */
public record Held(
    int account,
    StoredBody body,
    ObjectStore.@Nullable Filing filing,
    Optional<FileStore.StoredFile> contents) {
  public long id() {
    return filing == null ? body.number() : filing.id();
  }

  public String folder() {
    return filing == null ? Folder.INBOX : filing.folder();
  }

  public Set<String> flags() {
    if (filing != null) {
      return filing.flags();
    }
    return body.standing().waiting().has(account) ? Set.of(StoredObject.RECENT) : Set.of();
  }
}
