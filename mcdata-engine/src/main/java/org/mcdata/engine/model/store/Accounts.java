package org.mcdata.engine.model.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.field.Status;

/**
 * The stores that a user may read.
 *
 * @param own null if the user's profile gives them no store
 * @param others every look into which is journalled
 * @param record the account that holds the control room's record; null if the user may not read it
 * @param recorded the groups of which they can read the record
 * @param labels of the statuses in those stores, which may be of groups that the user is not in
 */
public record Accounts(
    @Nullable Party own,
    List<Party> others,
    @Nullable McDataId record,
    List<Party> recorded,
    List<Labels> labels) {
  /** The groups that have the same statuses. */
  public record Labels(List<McDataId> groups, List<Status> statuses) {
    public Labels {
      groups = List.copyOf(groups);
      statuses = List.copyOf(statuses);
    }
  }

  public Accounts {
    others = List.copyOf(others);
    recorded = List.copyOf(recorded);
    labels = List.copyOf(labels);
  }

  /** None for a user, or for a group that has gone. */
  public List<Status> statusesOf(McDataId group) {
    return labels.stream()
        .filter(shared -> shared.groups().contains(group))
        .findFirst()
        .map(Labels::statuses)
        .orElse(List.of());
  }
}
