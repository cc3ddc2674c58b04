package org.mcdata.store.server;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.server.emergency.EmergencyStore;
import org.mcdata.engine.wire.Json;
import org.mcdata.store.jdbc.Row;
import org.mcdata.store.jdbc.Sql;

/** Alarms and groups' states. An alarm is read and written whole, so it is one JSON document. */
record EmergencyTables(Supplier<Sql> sql) implements EmergencyStore {
  @Override
  public List<Alarm> alarms(int closed) {
    List<Alarm> alarms =
        new ArrayList<>(
            sql.get()
                .list(
                    "SELECT document FROM alarm WHERE closed_at IS NOT NULL ORDER BY closed_at DESC LIMIT ?",
                    EmergencyTables::alarm,
                    closed));
    Collections.reverse(alarms);
    alarms.addAll(
        sql.get()
            .list("SELECT document FROM alarm WHERE closed_at IS NULL", EmergencyTables::alarm));
    return alarms;
  }

  @Override
  public void put(Alarm alarm) {
    Instant closedAt =
        alarm.isOpen() ? null : alarm.timeline().get(alarm.timeline().size() - 1).at();
    String document = Json.write(alarm);
    if (sql.get()
            .update(
                "UPDATE alarm SET closed_at = ?, document = ? WHERE id = ?",
                closedAt,
                document,
                alarm.id())
        == 0) {
      sql.get().update("INSERT INTO alarm VALUES (?, ?, ?)", alarm.id(), closedAt, document);
    }
  }

  @Override
  public List<StoredState> states() {
    return sql.get()
        .list(
            "SELECT * FROM group_state",
            row ->
                new StoredState(
                    new GroupState(
                        row.id("group_id"),
                        row.constant("urgency", Urgency.class),
                        row.id("started_by"),
                        row.instant("since")),
                    row.flag("upgraded")));
  }

  @Override
  public void put(StoredState stored) {
    GroupState state = stored.state();
    removeState(state.group());
    sql.get()
        .update(
            "INSERT INTO group_state VALUES (?, ?, ?, ?, ?)",
            state.group(),
            state.urgency(),
            state.startedBy(),
            state.since(),
            stored.upgraded());
  }

  @Override
  public void removeState(McDataId group) {
    sql.get().update("DELETE FROM group_state WHERE group_id = ?", group);
  }

  private static Alarm alarm(Row row) {
    return Json.read(row.text("document"), Alarm.class);
  }
}
