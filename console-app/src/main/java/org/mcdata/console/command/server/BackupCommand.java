package org.mcdata.console.command.server;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.client.Errand;
import org.mcdata.console.command.options.DataOption;
import org.mcdata.console.command.options.DatabaseOption;
import org.mcdata.console.command.options.SignInOptions;
import org.mcdata.console.command.terminal.StopSignal;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Operations;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.operations.Backup;
import org.mcdata.engine.model.operations.Health;
import org.mcdata.engine.net.stream.PrivateFiles;
import org.mcdata.engine.wire.Json;
import org.mcdata.store.backup.Archive;
import org.mcdata.store.server.ServerBackup;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mcdata backup}: a server's database, files and keys in one archive. */
@Command(
    name = "backup",
    customSynopsis = {
      "mcdata backup FILE [--data DIR] [--database JDBC_URL] [--json]",
      "       mcdata backup FILE --server URL --user NAME [OPTIONS]"
    },
    description = {
      "Writes a server's database, files and keys to one checksummed archive.",
      "It holds every message and key unencrypted, so keep it as safe as the server.",
      ""
    },
    footer = SignInOptions.PASSWORD_HELP)
@SuppressWarnings("NullAway.Init") // picocli sets the required fields.
public final class BackupCommand implements Runnable {

  private final Terminal terminal;

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "FILE",
      description = "Where it goes. An earlier backup there is replaced.")
  private Path file;

  @Mixin private DataOption data = new DataOption();
  @Mixin private DatabaseOption database = new DatabaseOption();

  @Option(names = "--json", description = "Prints the result as a JSON object.")
  private boolean json;

  @ArgGroup(exclusive = false, heading = "%nWhile the server runs, as an administrator:%n")
  private @Nullable SignInOptions signIn;

  private record Written(String type, String path, long bytes) {}

  public BackupCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (signIn != null
        && Stream.of("--data", "--database")
            .anyMatch(command.commandLine().getParseResult()::hasMatchedOption)) {
      throw new ParameterException(
          command.commandLine(),
          "Give --data for a server that is stopped or --server for one that runs, but not both");
    }
    Path target = file.toAbsolutePath();
    try {
      requireReplaceable(target);
      if (signIn == null) {
        int missing =
            ServerBackup.of(
                LocalServer.folderIn(data.folder()),
                database.postgres().orElse(null),
                target,
                StopSignal.checkpoint());
        if (missing > 0) {
          terminal.remark(
              "The backup lacks "
                  + missing
                  + " of the stored files, which are gone from the disk: keep the earlier backups.");
        }
      } else {
        fetch(signIn.visitorSettings(), target);
      }
      long bytes = Files.size(target);
      terminal.confirm(
          json
              ? Json.write(new Written("backup", target.toString(), bytes))
              : "Backed up to "
                  + Terminal.printable(target.toString())
                  + " ("
                  + Words.size(bytes)
                  + ").");
    } catch (IOException e) {
      throw new Problem(
          target
              + " cannot be written: check that its folder exists and may be written to, and that the disk has room.",
          e);
    }
  }

  private static void requireReplaceable(Path target) throws IOException {
    if (Files.isDirectory(target)) {
      throw new Problem(
          target
              + " is a folder: give the name of a file, like "
              + target.resolve("backup.zip")
              + '.');
    } else if (Files.exists(target)
        && (!Files.isRegularFile(target) || (Files.size(target) > 0 && !Archive.isOne(target)))) {
      throw new Problem(
          target + " exists and is not a backup, so it was left alone: choose another name.");
    }
  }

  /** The earlier file stays until the new one has come and its checksum has been found right. */
  private void fetch(ClientSettings settings, Path target) throws IOException {
    CompletableFuture<Void> stop = StopSignal.await();
    Path draft = PrivateFiles.draftOf(target);
    try (McDataClient client = McDataClient.connect(settings, new ClientListener() {})) {
      unless(stop, client.ready());
      try {
        Operations operations = client.operations();
        show("The server is writing the backup");
        Backup backup = unless(stop, operations.backUp());
        unless(
            stop,
            operations.download(
                backup, draft, bytes -> show("Fetching: " + 100 * bytes / backup.bytes() + '%')));
        unless(stop, operations.health()).warnings().stream()
            .filter(warning -> warning.concern() == Health.Concern.BACKUP_INCOMPLETE)
            .forEach(warning -> terminal.remark(warning.text()));
      } finally {
        terminal.status("");
        Errand.logOff(client);
      }
      Archive.open(draft, StopSignal.checkpoint(stop)).close();
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      PrivateFiles.sync(requireNonNull(target.getParent()));
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void show(String progress) {
    if (terminal.isScreen()) {
      terminal.status(progress);
    }
  }

  private static <T> T unless(CompletableFuture<Void> stop, CompletableFuture<T> step) {
    CompletableFuture.anyOf(stop, step).join();
    if (stop.isDone()) {
      step.cancel(false);
    }
    StopSignal.checkpoint(stop).run();
    return step.join();
  }
}
