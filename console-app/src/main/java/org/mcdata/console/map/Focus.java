package org.mcdata.console.map;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.field.Area;

/** What the dispatcher has picked out on the map. */
sealed interface Focus {
  Focus NOTHING = new Nothing();

  record Nothing() implements Focus {}

  /** It may have no position. */
  record OnUnit(McDataId user) implements Focus {}

  record OnPoint(Position position, String title) implements Focus {}

  /** {@code zone} is null for one that has not been saved. */
  record OnArea(Area area, @Nullable UUID zone) implements Focus {}
}
