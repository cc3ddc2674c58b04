package org.mcdata.engine.model.store;

import java.util.List;

/**
 * What has happened in an account since a cursor, oldest first.
 *
 * @param objects new or changed, each as it is now
 * @param deleted the IDs of objects that are gone
 * @param folders all that there are now
 * @param cursor where to go on
 * @param more whether to ask again at once
 * @param gap whether deletions are missing because the cursor was very old. To have an exact copy,
 *     start again with none
 */
public record Changes(
    List<StoredObject> objects,
    List<String> deleted,
    List<Folder> folders,
    String cursor,
    boolean more,
    boolean gap) {
  public Changes {
    objects = List.copyOf(objects);
    deleted = List.copyOf(deleted);
    folders = List.copyOf(folders);
  }
}
