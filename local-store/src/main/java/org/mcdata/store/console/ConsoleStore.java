package org.mcdata.store.console;

import java.nio.file.Path;
import org.mcdata.engine.model.Problem;
import org.mcdata.store.jdbc.Database;
import org.mcdata.store.jdbc.Schema;

/**
 * What one user's console keeps about one server. Any thread may call it, every call may block on
 * the disk, and a change has been synced when its call returns.
 */
public final class ConsoleStore implements AutoCloseable {
  private static final Schema SCHEMA = new Schema("db/console", 5);

  private final Path folder;
  private final Database database;

  private ConsoleStore(Path folder, Database database) {
    this.folder = folder;
    this.database = database;
  }

  /** Throws a {@link Problem} if the folder is locked, damaged or cannot be written. */
  public static ConsoleStore open(Path folder) {
    return new ConsoleStore(folder, Database.open(folder, "console", SCHEMA));
  }

  public Path folder() {
    return folder;
  }

  public Account account() {
    return new Account(database);
  }

  public KeptAlarms alarms() {
    return new KeptAlarms(database, false);
  }

  /** Those that no server has. */
  public KeptAlarms offNetworkAlarms() {
    return new KeptAlarms(database, true);
  }

  public Backlog backlog() {
    return new Backlog(database);
  }

  public Conversations conversations() {
    return new Conversations(database);
  }

  public Messages messages() {
    return new Messages(database);
  }

  public KeptFiles files() {
    return new KeptFiles(database);
  }

  public OffNetworkHistory offNetwork() {
    return new OffNetworkHistory(database);
  }

  public Pages pages() {
    return new Pages(database);
  }

  public Receipts receipts() {
    return new Receipts(database);
  }

  @Override
  public void close() {
    database.close();
  }
}
