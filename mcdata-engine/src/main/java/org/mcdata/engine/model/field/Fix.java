package org.mcdata.engine.model.field;

import java.time.Instant;
import org.mcdata.engine.model.Position;

/** A position, and when it was taken: by the radio's clock if it says, and never in the future. */
public record Fix(Position position, Instant at) {}
