package org.mcdata.engine.model.admin;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a change did, or would do, to one entry.
 *
 * @param password whether that was set or taken away too
 */
public record Difference(
    SiteEntry.Kind kind, String name, What what, List<Shift> settings, boolean password) {
  public Difference {
    settings = List.copyOf(settings);
  }

  /** What became of the entry as a whole. */
  public enum What {
    ADDED,
    CHANGED,
    REMOVED
  }

  /** One setting. Null stands for its default. */
  public record Shift(String key, @Nullable Value before, @Nullable Value after) {}
}
