package org.mcdata.console.map;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.Fix;

/**
 * An open alarm, as a map needs it.
 *
 * @param calling whether nobody has acknowledged it
 * @param ended whether the call for help no longer stands
 * @param fix the position that came with it
 */
public record Distress(
    McDataId user, Urgency urgency, boolean calling, boolean ended, @Nullable Fix fix) {
  /** Those that still stand, and among them the most urgent. */
  static final Comparator<Distress> GRAVEST_FIRST =
      Comparator.comparing(Distress::ended)
          .thenComparing(Distress::urgency, Comparator.reverseOrder());

  static Distress of(Alarm alarm) {
    Position position = alarm.signal().position();
    Instant at = alarm.signal().positionAt();
    return new Distress(
        alarm.origin().user(),
        alarm.urgency(),
        alarm.isUnacknowledged(),
        !alarm.signal().active(),
        position == null || at == null ? null : new Fix(position, at));
  }
}
