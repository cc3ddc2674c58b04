package org.mcdata.engine.model.store;

import java.util.List;

/**
 * What a search found. Large messages make a page shorter than was asked for.
 *
 * @param cursor empty on the last page
 * @param total how many there are in all, counted up to {@link #MAX_COUNTED}
 */
public record Page(List<StoredObject> objects, String cursor, int total) {
  public static final int MAX_COUNTED = 1_000;

  public Page {
    objects = List.copyOf(objects);
  }

  public boolean hasMore() {
    return !cursor.isEmpty();
  }
}
