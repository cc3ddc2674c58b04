package org.mcdata.engine.model.field;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.UUID;
import org.mcdata.engine.model.McDataId;

/**
 * An area that the control room has saved under a name, which is unique whatever its case.
 *
 * @param watched whether entering and leaving are reported
 */
public record Zone(UUID id, String name, Area area, boolean watched) {
  public static final int MAX_NAME = 100;

  public Zone {
    requireNonNull(id, "a zone needs an id");
    requireNonNull(area, "a zone needs an area");
    name = requireNonNullElse(name, "").strip();
    if (name.isEmpty()
        || name.length() > MAX_NAME
        || name.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "a zone needs a name: one line of at most " + MAX_NAME + " characters");
    }
  }

  /**
   * A unit has entered or left a watched zone, or was first seen inside it.
   *
   * @param number rises with each, and so tells a repeat
   */
  public record Crossing(
      long number, UUID zone, String zoneName, McDataId user, boolean entered, Fix fix) {}
}
