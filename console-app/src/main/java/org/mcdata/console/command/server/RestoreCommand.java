package org.mcdata.console.command.server;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.mcdata.console.command.options.DataOption;
import org.mcdata.console.command.options.DatabaseOption;
import org.mcdata.console.command.terminal.StopSignal;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.engine.server.journal.JournalAudit;
import org.mcdata.engine.wire.Json;
import org.mcdata.store.postgres.Postgres;
import org.mcdata.store.server.ServerRestore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mcdata restore}: a server's folder from a backup. */
@Command(
    name = "restore",
    description = {
      "Verifies a backup, and makes a server's data from it.",
      "It never overwrites data, and leaves nothing if it fails.",
      ""
    })
@SuppressWarnings("NullAway.Init") // picocli sets the required parameter.
public final class RestoreCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "The backup.")
  private Path file;

  @Mixin private DataOption data = new DataOption();
  @Mixin private DatabaseOption database = new DatabaseOption();

  @Option(names = "--json", description = "Prints the result as a JSON object.")
  private boolean json;

  private record Result(
      String type,
      String data,
      Instant at,
      long entries,
      int files,
      int missingFiles,
      boolean journalWhole) {}

  public RestoreCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Path folder = data.folder();
    Optional<Postgres> postgres = database.postgres();
    if (terminal.isScreen()) {
      terminal.status("Verifying and restoring. A large archive takes minutes.");
    }
    ServerRestore.Restored restored =
        ServerRestore.from(
            file.toAbsolutePath(),
            LocalServer.folderIn(folder),
            postgres.orElse(null),
            StopSignal.checkpoint());
    terminal.status("");
    boolean whole = restored.journal() instanceof JournalAudit.Whole;
    Instant at = restored.at().truncatedTo(ChronoUnit.SECONDS);
    terminal.confirm(
        json
            ? Json.write(
                new Result(
                    "restored",
                    folder.toString(),
                    restored.at(),
                    restored.objects(),
                    restored.files(),
                    restored.missingFiles(),
                    whole))
            : "Restored the backup of %s into %s. Messages and events: %d. Files: %d."
                .formatted(
                    at,
                    postgres.map(shared -> shared + ", with its keys in ").orElse("")
                        + Terminal.printable(folder.toString()),
                    restored.objects(),
                    restored.files()));
    if (restored.missingFiles() > 0) {
      terminal.remark(
          "The backup lacks "
              + restored.missingFiles()
              + " of the stored files: if the old server/files folder has them, copy them into the new one.");
    }
    if (!whole) {
      terminal.remark(
          "The journal was already broken in the backup: 'mcdata journal verify' names the line.");
    }
  }
}
