package org.mcdata.store.console;

import java.time.Instant;
import java.util.List;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.wire.Json;
import org.mcdata.engine.wire.api.AlarmList;
import org.mcdata.store.jdbc.Database;

/** The alarms as the console last heard of them: all that are open, and the last to be closed. */
public final class KeptAlarms {
  private final Database database;
  private final boolean offNetwork;

  KeptAlarms(Database database, boolean offNetwork) {
    this.offNetwork = offNetwork;
    this.database = database;
  }

  /** The open ones, then the others in the order of their closing. */
  public List<Alarm> all() {
    return database.read(
        sql ->
            sql.list(
                "SELECT document FROM alarm WHERE off_network = ? ORDER BY closed_at NULLS FIRST",
                row -> Json.read(row.text("document"), Alarm.class),
                offNetwork));
  }

  /** Each replaces the one with its ID. If they are {@code complete}, all others go. */
  public void save(List<Alarm> alarms, boolean complete) {
    database.write(
        sql -> {
          if (complete) {
            sql.update("DELETE FROM alarm WHERE off_network = ?", offNetwork);
          }
          for (Alarm alarm : alarms) {
            Instant closedAt =
                alarm.isOpen() ? null : alarm.timeline().get(alarm.timeline().size() - 1).at();
            sql.update(
                "MERGE INTO alarm KEY (id) VALUES (?, ?, ?, ?)",
                alarm.id(),
                closedAt,
                Json.write(alarm),
                offNetwork);
          }
          if (!alarms.stream().allMatch(Alarm::isOpen)) {
            sql.update(
                """
            DELETE FROM alarm WHERE id IN (
              SELECT id FROM alarm WHERE off_network = ? AND closed_at IS NOT NULL
                    ORDER BY closed_at DESC OFFSET ? ROWS)""",
                offNetwork,
                AlarmList.MAX_CLOSED);
          }
        });
  }
}
