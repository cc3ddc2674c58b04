package org.mcdata.engine.model.field;

import java.time.Duration;
import java.util.List;
import org.mcdata.engine.model.McDataId;

/** Where a user has been, oldest first. A long one is thinned evenly in time. */
public record Track(McDataId user, List<Fix> fixes) {
  public static final Duration LONGEST_SPAN = Duration.ofDays(1);

  public Track {
    fixes = List.copyOf(fixes);
  }
}
