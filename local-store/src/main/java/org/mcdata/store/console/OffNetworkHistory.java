package org.mcdata.store.console;

import java.util.List;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Sds;
import org.mcdata.store.console.StoredMessage.Progress;
import org.mcdata.store.jdbc.Database;

/** The messages that no server has seen, and which of them the message store is still owed. */
public final class OffNetworkHistory {
  /** Stored by name. */
  enum Copy {
    /** The user has yet to return, and decide. */
    UNDECIDED,
    OWED,
    UPLOADED,
    DECLINED
  }

  private final Database database;

  OffNetworkHistory(Database database) {
    this.database = database;
  }

  /** A message from the outbox has gone off-network. */
  public void sent(McDataId self, Sds sds) {
    database.write(
        sql ->
            sql.update(
                "UPDATE message SET stage = ?, off_network = ? WHERE message_id = ? AND sender = ? AND stage = ?",
                Progress.ACCEPTED,
                Copy.UNDECIDED,
                sds.messageId(),
                self,
                Progress.WAITING));
  }

  /** The oldest that come after that place. */
  public List<StoredMessage> owedAfter(long seq, int limit) {
    return database.read(
        sql ->
            MessageRows.select(
                sql,
                "USE INDEX (message_off_network) WHERE off_network = ? AND seq > ? ORDER BY seq LIMIT ?",
                Copy.OWED,
                seq,
                limit));
  }

  /** The user's own since they last returned, newest first. */
  public List<StoredMessage> lastSent(int limit) {
    return database.read(
        sql ->
            MessageRows.select(
                sql,
                "USE INDEX (message_off_network) WHERE off_network = ? AND stage = ? ORDER BY seq DESC LIMIT ?",
                Copy.UNDECIDED,
                Progress.ACCEPTED,
                limit));
  }

  public int countOwed() {
    return database.read(
        sql ->
            sql.first(
                    "SELECT COUNT(*) AS n FROM message WHERE off_network = ?",
                    row -> row.integer("n"),
                    Copy.OWED)
                .orElse(0));
  }

  public void uploaded(StoredMessage message) {
    database.write(
        sql ->
            sql.update(
                "UPDATE message SET off_network = ? WHERE seq = ?", Copy.UPLOADED, message.seq()));
  }

  /** For all that was said since the user last returned. */
  public void decide(boolean upload) {
    database.write(
        sql ->
            sql.update(
                "UPDATE message SET off_network = ? WHERE off_network = ?",
                upload ? Copy.OWED : Copy.DECLINED,
                Copy.UNDECIDED));
  }

  /** Puts one of the user's own back in the outbox, for the server. */
  public void requeue(StoredMessage message) {
    database.write(
        sql ->
            sql.update(
                "UPDATE message SET stage = ?, off_network = NULL WHERE seq = ?",
                Progress.WAITING,
                message.seq()));
  }
}
