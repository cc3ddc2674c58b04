package org.mcdata.store.console;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.wire.Json;
import org.mcdata.store.jdbc.Database;
import org.mcdata.store.jdbc.Sql;

/** History from the user's message store: what this console was not there to send or receive. */
public final class Backlog {
  /**
   * How far the console has caught up.
   *
   * @param since nothing older is fetched
   */
  public record Bookmark(String cursor, Instant since) {}

  /** A message, with the time that the server gave it. */
  public record Entry(ReceivedSds message, Instant at) {}

  private final Database database;

  Backlog(Database database) {
    this.database = database;
  }

  /** Empty on a new console. */
  public Optional<Bookmark> bookmark() {
    return new Account(database)
        .get(Account.Setting.BOOKMARK)
        .map(json -> Json.read(json, Bookmark.class));
  }

  /**
   * Adds messages as already read, in one commit with the bookmark if that has moved. Gives those
   * that the console had from nowhere else.
   */
  public List<ReceivedSds> add(McDataId self, List<Entry> entries, @Nullable Bookmark reached) {
    return database.writeAndGet(
        sql -> {
          List<ReceivedSds> added = new ArrayList<>();
          for (Entry entry : entries.stream().sorted(Comparator.comparing(Entry::at)).toList()) {
            if (add(sql, self, entry.message(), entry.at())) {
              added.add(entry.message());
            }
          }
          if (reached != null) {
            Account.put(sql, Account.Setting.BOOKMARK, Json.write(reached));
          }
          return added;
        });
  }

  private static boolean add(Sql sql, McDataId self, ReceivedSds message, Instant at) {
    Sds sds = message.sds();
    Optional<StoredMessage> known = Messages.find(sql, message.from(), sds.messageId());
    if (known.isPresent()) {
      StoredMessage here = known.get();
      sql.update("UPDATE message SET placed_at = ? WHERE seq = ?", at, here.seq());
      boolean renewed =
          here.fromStore() && here.file() != null && here.file().stage().isOnlyHeardOf();
      if (renewed) {
        keepFile(sql, here.seq(), sds);
      }
      return renewed;
    }
    boolean own = message.from().equals(self);
    Target conversation = own ? sds.to() : message.replyTarget();
    long seq = Order.at(sql, conversation.id(), at);
    Messages.insert(
        sql,
        seq,
        conversation,
        message,
        own ? StoredMessage.Progress.ACCEPTED : StoredMessage.Progress.SEEN,
        at);
    keepFile(sql, seq, sds);
    Receipts.recount(sql, message.from(), sds.messageId());
    return true;
  }

  private static void keepFile(Sql sql, long seq, Sds sds) {
    sds.file()
        .ifPresent(
            offer ->
                KeptFiles.put(
                    sql,
                    seq,
                    offer,
                    offer.url().isEmpty() ? KeptFile.Stage.GONE : KeptFile.Stage.IN_STORE));
  }
}
