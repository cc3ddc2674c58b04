package org.mcdata.engine.model.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;

/**
 * The stores that a user may read.
 *
 * @param own null if the user's profile gives them no store
 * @param others every look into which is journalled
 * @param record the account that holds the control room's record; null if the user may not read it
 * @param recorded the groups of which they can read the record
 */
public record Accounts(
    @Nullable Party own, List<Party> others, @Nullable McDataId record, List<Party> recorded) {
  public Accounts {
    others = List.copyOf(others);
    recorded = List.copyOf(recorded);
  }
}
