package org.mcdata.store.console;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.wire.Json;
import org.mcdata.store.console.KeptFile.Stage;
import org.mcdata.store.jdbc.Database;
import org.mcdata.store.jdbc.Row;
import org.mcdata.store.jdbc.Sql;

/** Moves the files of messages through their {@link Stage}s. Their bytes are not in the store. */
public final class KeptFiles {
  private final Database database;

  KeptFiles(Database database) {
    this.database = database;
  }

  /** Puts offers in the outbox as {@link Messages#queue} does, all or none, in the map's order. */
  public void queue(McDataId self, Map<Sds, KeptFile.Route> offers, Instant now) {
    database.write(
        sql -> {
          Messages.queue(sql, self, List.copyOf(offers.keySet()), null, now);
          offers.forEach(
              (sds, route) ->
                  sql.update(
                      "UPDATE message SET file_source = ?, file_streamed = ?, file_kept = ? WHERE message_id = ? AND sender = ?",
                      route.source(),
                      route.streamed(),
                      route.kept(),
                      sds.messageId(),
                      self));
        });
  }

  /** Gives the message as it then is, or nothing if its file was at none of those stages. */
  public Optional<StoredMessage> move(long seq, Set<Stage> from, Stage to, String problem) {
    return database.writeAndGet(
        sql ->
            MessageRows.bySeq(sql, seq)
                .filter(message -> message.file() != null && from.contains(message.file().stage()))
                .flatMap(
                    message -> {
                      sql.update(
                          "UPDATE message SET file_stage = ?, file_problem = ? WHERE seq = ?",
                          to,
                          problem,
                          seq);
                      return MessageRows.bySeq(sql, seq);
                    }));
  }

  /** The newest first. */
  public List<StoredMessage> at(Stage stage, int limit) {
    return database.read(
        sql ->
            MessageRows.select(
                sql,
                "USE INDEX (message_file) WHERE file_stage = ? ORDER BY seq DESC LIMIT ?",
                stage,
                limit));
  }

  /** A streamed file is offered again once the content server has it, and then has an address. */
  static void renew(Sql sql, McDataId from, Sds repeat) {
    repeat
        .file()
        .filter(offer -> !offer.url().isEmpty())
        .ifPresent(
            offer ->
                sql.update(
                    "UPDATE message SET file_offer = ? WHERE message_id = ? AND sender = ? AND file_stage IN (?, ?, ?, ?, ?)",
                    Json.write(offer),
                    repeat.messageId(),
                    from,
                    Stage.OFFERED,
                    Stage.DEFERRING,
                    Stage.DEFERRED,
                    Stage.FETCHING,
                    Stage.STOPPED));
  }

  static void put(Sql sql, long seq, Payload.File offer, Stage stage) {
    sql.update(
        "UPDATE message SET file_offer = ?, file_stage = ? WHERE seq = ?",
        Json.write(offer),
        stage,
        seq);
  }

  static @Nullable KeptFile in(Row row) {
    return row.isNull("file_offer")
        ? null
        : new KeptFile(
            offer(row),
            row.constant("file_stage", Stage.class),
            row.text("file_problem"),
            new KeptFile.Route(
                row.text("file_source"), row.flag("file_streamed"), row.flag("file_kept")),
            row.integer("downloaded"),
            row.constant("furthest", DeliveryState.class));
  }

  static Payload.File offer(Row row) {
    return Json.read(row.text("file_offer"), Payload.File.class);
  }
}
