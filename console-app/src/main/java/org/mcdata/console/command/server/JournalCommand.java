package org.mcdata.console.command.server;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.options.Converters;
import org.mcdata.console.command.options.DataOption;
import org.mcdata.console.command.options.DatabaseOption;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.server.journal.JournalAudit;
import org.mcdata.engine.wire.Json;
import org.mcdata.store.server.JournalCheck;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mcdata journal verify}: whether the journal is as the server wrote it. */
@Command(
    name = "verify",
    description = {
      "Checks that no line of the journal was edited, removed, inserted or moved, and prints its head.",
      "A server on the embedded database must be stopped. Nothing is changed. Exit code 1 names the first bad line.",
      ""
    },
    footer =
        "%nWhoever can write the database can also make a new chain. Keep the head elsewhere, and give it as --head next time.")
public final class JournalCommand implements Runnable {
  private final Terminal terminal;

  @Mixin private DataOption data = new DataOption();
  @Mixin private DatabaseOption database = new DatabaseOption();

  @Option(
      names = "--head",
      paramLabel = "HASH",
      converter = ToHash.class,
      description = "A head from an earlier time, which must still be in the chain.")
  private @Nullable String kept;

  @Option(names = "--json", description = "Prints the result as a JSON object.")
  private boolean json;

  private JournalCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  public static CommandLine family(Terminal terminal) {
    return new CommandLine(new Family()).addSubcommand(new JournalCommand(terminal));
  }

  /** The word {@code journal}, which does nothing by itself. */
  @Command(
      name = "journal",
      description = "Checks the server's journal.",
      commandListHeading = "%nCommands:%n")
  private static final class Family {}

  private record Whole(String type, long lines, String head, @Nullable Long keptAt) {}

  private record Broken(String type, @Nullable Long line, String flaw) {}

  @Override
  public void run() {
    JournalAudit.Verdict verdict =
        JournalCheck.of(
            LocalServer.folderIn(data.folder()), database.postgres().orElse(null), kept);
    if (verdict instanceof JournalAudit.Broken broken) {
      throw failure(
          broken.line(),
          broken.flaw().name().toLowerCase(Locale.ROOT),
          "Line " + broken.line() + " of the journal " + describe(broken.flaw()));
    }
    JournalAudit.Whole whole = (JournalAudit.Whole) verdict;
    Long keptAt = whole.keptAt().isPresent() ? whole.keptAt().getAsLong() : null;
    if (kept != null && keptAt == null) {
      throw failure(
          null,
          "kept_head_missing",
          "The journal's "
              + whole.head().number()
              + " lines form a chain, but none has that head, so it was rewritten or cut short, or the head is another journal's");
    }
    if (json) {
      terminal.result(
          Json.write(new Whole("whole", whole.head().number(), whole.head().hash(), keptAt)));
      return;
    }
    terminal.result(
        "The chain is whole: "
            + whole.head().number()
            + " lines."
            + (keptAt == null ? "" : " The head that you kept is line " + keptAt + "."));
    terminal.result("head " + whole.head().hash());
  }

  private Problem failure(@Nullable Long line, String flaw, String cause) {
    if (json) {
      terminal.confirm(Json.write(new Broken("broken", line, flaw)));
    }
    return new Problem(cause + ": keep the folder as it is, and compare it with a backup.");
  }

  private static String describe(JournalAudit.Flaw flaw) {
    return switch (flaw) {
      case MISSING -> "is missing";
      case ALTERED ->
          "does not match its hash, so it was edited, inserted or moved, or the line before it was replaced";
      case ADDED -> "was not written by the server";
      case HEAD_MISSING ->
          "and later ones may be missing, since the record of where it ends was removed";
    };
  }

  private static final class ToHash implements ITypeConverter<String> {
    @Override
    public String convert(String value) {
      String hash =
          value
              .toLowerCase(Locale.ROOT)
              .replaceAll("(?U)\\s|\\uFEFF", "")
              .replaceFirst("^head", "");
      if (!hash.matches("[0-9a-f]{64}")) {
        throw Converters.notA(value, "a head of 64 hexadecimal digits");
      }
      return hash;
    }
  }
}
