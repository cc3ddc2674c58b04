package org.mcdata.store.server;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.server.ServerStorage;
import org.mcdata.engine.server.affiliation.AffiliationStore;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.server.content.FileBodies;
import org.mcdata.engine.server.content.FileStore;
import org.mcdata.engine.server.delivery.QueueStore;
import org.mcdata.engine.server.disposition.SentMessageStore;
import org.mcdata.engine.server.distribution.OfferStore;
import org.mcdata.engine.server.emergency.EmergencyStore;
import org.mcdata.engine.server.journal.Journal;
import org.mcdata.engine.server.location.TrackStore;
import org.mcdata.engine.server.messagestore.ObjectStore;
import org.mcdata.engine.server.operations.DataFolder;
import org.mcdata.engine.server.site.SiteStore;
import org.mcdata.store.jdbc.Database;
import org.mcdata.store.jdbc.Schema;
import org.mcdata.store.jdbc.Sql;
import org.mcdata.store.jdbc.Transactor;
import org.mcdata.store.postgres.Leadership;

/** All that a server keeps, in one database. */
public final class ServerDatabase implements ServerStorage, AutoCloseable {
  static final String NAME = "server";
  static final Schema SCHEMA = new Schema("db/server", 5);

  static final String INDEX = "index";

  private final Transactor database;
  private final Path folder;
  private final FileBodies bodies;
  private final Function<Boolean, DataFolder> whole;
  private final @Nullable Leadership leadership;
  private final ChangeNumbers changes = new ChangeNumbers();
  private boolean disposable;

  /**
   * The last batch that is known to be stored, if there is one, and then the last that was tried.
   */
  private volatile List<UUID> lastBatches = List.of();

  /** Set only while a transaction runs, which the database's own lock keeps to one at a time. */
  private @Nullable Sql current;

  private ServerDatabase(Database database, Path folder) {
    this.folder = folder;
    this.database = database;
    FileFolder files = new FileFolder(folder.resolve(ServerBackup.FILES));
    bodies = files;
    whole = thrownAway -> new ServerFolder(folder, database, files, thrownAway);
    leadership = null;
  }

  ServerDatabase(SharedTerm term) {
    folder = term.folder();
    database = term;
    bodies = term.bodies();
    whole = thrownAway -> term;
    leadership = term.leadership();
    leadership.requireOnReturn(this::hasLastCommit);
  }

  /** Data of an earlier version is first backed up into {@code backups} beside the folder. */
  public static ServerDatabase open(Path given) {
    Path folder = given.toAbsolutePath().normalize();
    SharedFolder.refuseIfShared(folder);
    return new ServerDatabase(
        Database.open(folder, NAME, SCHEMA, sql -> ServerBackup.beforeUpgrade(folder, sql)),
        folder);
  }

  /** Before a server starts on it: it will be thrown away, and so gets no scheduled backups. */
  public void markDisposable() {
    disposable = true;
  }

  /**
   * Completes with the reason when this server leads no more, so never on the embedded database.
   */
  public CompletableFuture<String> termOver() {
    return leadership == null ? new CompletableFuture<>() : leadership.over();
  }

  @Override
  public Optional<Long> term() {
    return Optional.ofNullable(leadership).map(Leadership::term);
  }

  @Override
  public void commit(UUID batchId, Runnable work) {
    database.write(
        sql -> {
          lastBatches = lastBatches.isEmpty() ? lastBatches : List.of(lastBatches.get(0), batchId);
          if (sql.update("UPDATE last_batch SET id = ? WHERE id <> ?", batchId, batchId) > 0) {
            within(sql, work);
          }
        });
    lastBatches = List.of(batchId);
  }

  @Override
  public void read(Runnable work) {
    database.read(sql -> within(sql, work));
  }

  @Override
  public void tidy() {
    database.compact();
  }

  @Override
  public SiteStore site() {
    return new SiteTable(this::sql);
  }

  @Override
  public Journal journal() {
    return new JournalTable(this::sql);
  }

  @Override
  public AffiliationStore affiliations() {
    return new AffiliationTable(this::sql);
  }

  @Override
  public QueueStore queue() {
    return new QueueTables(this::sql);
  }

  @Override
  public SentMessageStore sentMessages() {
    return new SentMessageTables(this::sql);
  }

  @Override
  public EmergencyStore emergencies() {
    return new EmergencyTables(this::sql);
  }

  @Override
  public FileStore files() {
    return new FileTable(this::sql);
  }

  @Override
  public OfferStore offers() {
    return new OfferTables(this::sql);
  }

  @Override
  public ObjectStore objects() {
    return new ObjectTables(this::sql, changes);
  }

  @Override
  public <T> Documents<T> documents(String kind, Class<T> type) {
    return new DocumentTable<>(this::sql, kind, type);
  }

  @Override
  public TrackStore tracks() {
    return new TrackTable(this::sql);
  }

  @Override
  public FileBodies fileBodies() {
    return bodies;
  }

  @Override
  public DataFolder dataFolder() {
    return whole.apply(disposable);
  }

  @Override
  public Optional<Path> indexFolder() {
    return Optional.of(folder.resolve(INDEX));
  }

  @Override
  public void close() {
    database.close();
  }

  /**
   * The rules' memory would otherwise be ahead of a replica that lagged, or of a restored backup.
   */
  private boolean hasLastCommit(Sql sql) {
    return lastBatches.isEmpty()
        || lastBatches.containsAll(sql.list("SELECT id FROM last_batch", row -> row.uuid("id")));
  }

  private boolean within(Sql sql, Runnable work) {
    current = sql;
    try {
      changes.within(sql, work);
      return true;
    } finally {
      current = null;
    }
  }

  private Sql sql() {
    return requireNonNull(current, "a store was called outside a transaction");
  }
}
