package org.mcdata.engine.model.store;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.mcdata.engine.model.ReceivedSds;

/**
 * A change to the user's own account. Each can be repeated without harm, and passes over objects
 * that have gone. One takes at most {@link #MAX_OBJECTS}.
 */
public sealed interface StoreAction {
  int MAX_OBJECTS = 200;

  /** Sets or clears a flag. */
  record Flag(List<String> objects, String flag, boolean set) implements StoreAction {
    public Set<String> applyTo(Set<String> flags) {
      Set<String> changed = new HashSet<>(flags);
      changed.remove(flag);
      if (set) {
        changed.add(flag);
      }
      return changed;
    }
  }

  /** An object whose message is in that folder already stays where it is. */
  record Copy(List<String> objects, String folder) implements StoreAction {}

  record Move(List<String> objects, String folder) implements StoreAction {}

  /** For good. The control room's record does not change. */
  record Delete(List<String> objects) implements StoreAction {}

  /** Keeps the contents of an offered file, while they are still on the content server. */
  record KeepFile(String object) implements StoreAction {}

  /** Adds a message that the server has not seen, such as one that was sent off the network. */
  record Upload(ReceivedSds message, String folder) implements StoreAction {}

  /** A name that is taken gets a number. */
  record CreateFolder(UUID id, String parent, String name) implements StoreAction {}

  /** Also renames, within the same parent. */
  record MoveFolder(String folder, String parent, String name) implements StoreAction {}

  /** With its objects and the folders below it. */
  record CopyFolder(String folder, UUID copy, String parent, String name) implements StoreAction {}

  /** With its objects and the folders below it. */
  record DeleteFolder(String folder) implements StoreAction {}
}
