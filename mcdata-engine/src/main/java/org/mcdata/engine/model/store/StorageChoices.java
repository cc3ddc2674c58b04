package org.mcdata.engine.model.store;

import java.util.Set;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;

/**
 * What a user wants in their account (TS 24.282 21.3). A lossless group is stored regardless.
 *
 * @param exceptions the contacts and groups for which the opposite holds
 */
public record StorageChoices(boolean direct, boolean groups, Set<McDataId> exceptions) {
  public static final StorageChoices EVERYTHING = new StorageChoices(true, true, Set.of());

  public StorageChoices {
    exceptions = Set.copyOf(exceptions);
  }

  public boolean stores(Target with) {
    return (with instanceof Target.ToGroup ? groups : direct) != exceptions.contains(with.id());
  }
}
