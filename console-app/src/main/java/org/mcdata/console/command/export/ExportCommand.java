package org.mcdata.console.command.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.client.Errand;
import org.mcdata.console.command.client.Parties;
import org.mcdata.console.command.options.Converters;
import org.mcdata.console.command.options.SignInOptions;
import org.mcdata.console.command.terminal.StopSignal;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.console.export.Export;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.MessageStore;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.store.Accounts;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.Page;
import org.mcdata.engine.model.store.Party;
import org.mcdata.engine.wire.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mcdata export}: a search or a timeline, as a file. */
@Command(
    name = "export",
    customSynopsis = "mcdata export --server URL --user NAME [OPTIONS] FILE",
    description = {
      "Writes a search or a timeline of the archive to a file.",
      "It reads the control room's record, or the user's own store if they may not read that. An entry must meet every filter.",
      ""
    },
    footer = {
      "%nA TIME is like '2026-03-01 14:00', 2026-03-01T14:00+01:00, 2026-03-01, 'yesterday 14:00', 14:00 or '2h ago'.",
      SignInOptions.PASSWORD_HELP
    })
public final class ExportCommand implements Runnable {
  private static final String NOTHING = "nothing was exported";
  private static final int PLAIN_STEP = 25;

  private final Terminal terminal;

  @Spec
  @SuppressWarnings("NullAway.Init")
  private CommandSpec command;

  @Parameters(
      paramLabel = "FILE",
      description =
          "Ends in .html for a report, .csv for a spreadsheet, or .zip for both with JSON, the files and their hashes.")
  @SuppressWarnings("NullAway.Init")
  private Path file;

  @Mixin private Errand errand = new Errand();

  @Option(
      names = "--account",
      paramLabel = "NAME",
      description = "Reads this user's store. The server journals a look into another's.")
  private @Nullable String account;

  @Option(names = "--folder", paramLabel = "NAME", description = "Only this folder of that store.")
  private @Nullable String folder;

  @Mixin private SearchOptions search = new SearchOptions();

  @Option(names = "--title", paramLabel = "TEXT", description = "The report's heading.")
  private String title = "";

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      converter = ToZone.class,
      description =
          "For the times that it writes and reads, like Europe/Oslo or UTC (default: this PC's).")
  private ZoneId zone = ZoneId.systemDefault();

  @Option(names = "--force", description = "Replaces FILE if it exists.")
  private boolean force;

  @Option(names = "--json", description = "Prints the result as a JSON object.")
  private boolean json;

  private int plainStep;

  public ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  private record Exported(
      String type, String path, McDataId account, long entries, int files, int missingFiles) {}

  @Override
  public void run() {
    Export.Format format = format();
    Criteria unnamed = search.unnamed(ZonedDateTime.now(zone));
    if (Files.isRegularFile(file) && !force) {
      throw new Problem(file + " exists: choose another name, or add --force to replace it.");
    }
    errand.run(
        false, NOTHING, client -> export(client.store(), request(client.store(), unnamed, format)));
  }

  private Export.Format format() {
    String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html");
    return Stream.of(Export.Format.values())
        .filter(format -> name.endsWith('.' + format.extension()))
        .findFirst()
        .orElseThrow(
            () ->
                new ParameterException(
                    command.commandLine(), "FILE must end in .html, .csv or .zip"));
  }

  private Export.Request request(MessageStore store, Criteria unnamed, Export.Format format) {
    Accounts accounts = errand.await(store.accounts(), NOTHING);
    Parties parties =
        new Parties(
            Stream.of(errand.directory().parties(), accounts.others(), accounts.recorded())
                .flatMap(List::stream)
                .toList());
    Party self = errand.directory().self();
    Party source = source(accounts, parties, self);
    Criteria criteria = search.naming(parties, unnamed);
    if (source.id().equals(accounts.record())) {
      requireRecorded(criteria, accounts);
    }
    Folder within =
        folder == null ? null : folderOf(errand.await(store.folders(source.id()), NOTHING), folder);
    return new Export.Request(
        title,
        source,
        criteria.in(within == null ? null : within.id()),
        parties.known(),
        within == null ? "" : within.name(),
        format,
        zone,
        self,
        accounts::statusesOf);
  }

  private Party source(Accounts accounts, Parties parties, Party self) {
    if (account != null) {
      return parties.user(account);
    }
    return accounts.record() == null
        ? self
        : new Party(accounts.record(), "Control room record", false);
  }

  /** An empty report would read as if nothing had been said. */
  private void requireRecorded(Criteria criteria, Accounts accounts) {
    if (criteria.contact() != null || !criteria.flags().isEmpty() || folder != null) {
      throw new Problem(
          "The record has no direct messages, flags or folders: name a user's store with --account.");
    }
    criteria.targets().stream()
        .filter(
            target -> accounts.recorded().stream().noneMatch(group -> group.id().equals(target)))
        .forEach(
            target ->
                terminal.remark(
                    target.name()
                        + " is not a recorded group, so its messages may only be in users' stores: see --account."));
  }

  private static Folder folderOf(List<Folder> all, String name) {
    List<Folder> found =
        all.stream()
            .filter(
                each ->
                    each.id().equals(name)
                        || Parties.loose(each.name()).equals(Parties.loose(name)))
            .toList();
    if (found.size() > 1) {
      throw new Problem(
          "Several folders are called '"
              + name
              + "': give the ID of one, "
              + found.stream().map(Folder::id).collect(Collectors.joining(" or "))
              + ".");
    }
    return found.stream()
        .findFirst()
        .orElseThrow(() -> new Problem("That store has no folder '" + name + "': check the name."));
  }

  private void export(MessageStore store, Export.Request request) {
    CompletableFuture<Void> stop = StopSignal.await();
    Export export = Export.start(store, request, file, this::show);
    stop.thenRun(export::cancel);
    Export.Result result;
    try {
      result = export.result().join();
    } catch (CancellationException e) {
      throw new Problem("Stopped, so " + NOTHING + ".", e);
    } finally {
      terminal.status("");
    }
    if (result.filesGone() > 0) {
      terminal.remark(
          "The contents of "
              + result.filesGone()
              + " of the files could not be had: the export says which.");
    }
    terminal.confirm(
        json
            ? Json.write(
                new Exported(
                    "exported",
                    result.file().toString(),
                    request.account().id(),
                    result.objects(),
                    result.files(),
                    result.filesGone()))
            : Terminal.printable(
                "Exported "
                    + result.objects()
                    + (result.objects() == 1 ? " entry" : " entries")
                    + " ("
                    + request.account().name()
                    + ") to "
                    + result.file()));
  }

  private void show(Export.Progress progress) {
    int percent = (int) (100 * progress.fraction());
    String line = "Exported " + progress.done() + " entries, about " + percent + "%.";
    if (terminal.isScreen()) {
      terminal.status(
          line + (progress.file().isEmpty() ? "" : " Fetching " + Words.line(progress.file(), 30)));
    } else if (progress.total() >= Page.MAX_COUNTED
        && percent < 100
        && percent / PLAIN_STEP > plainStep) {
      plainStep = percent / PLAIN_STEP;
      terminal.remark(line);
    }
  }

  /** Not an abbreviation such as BST, which stands for several zones. */
  private static final class ToZone implements ITypeConverter<ZoneId> {
    @Override
    public ZoneId convert(String value) {
      String name = value.strip().replace(' ', '_');
      try {
        return ZoneId.of(
            ZoneId.getAvailableZoneIds().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElse(name.toUpperCase(Locale.ROOT)));
      } catch (DateTimeException e) {
        throw Converters.notA(value, "a time zone like Europe/Oslo, UTC or +01:00");
      }
    }
  }
}
