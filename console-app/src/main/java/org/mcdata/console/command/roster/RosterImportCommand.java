package org.mcdata.console.command.roster;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.options.Converters;
import org.mcdata.console.command.options.SignInOptions;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.console.roster.Change;
import org.mcdata.console.roster.Credentials;
import org.mcdata.console.roster.Fault;
import org.mcdata.console.roster.Outcome;
import org.mcdata.console.roster.Plan;
import org.mcdata.console.roster.Roster;
import org.mcdata.console.roster.RosterFile;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.admin.SiteEntry;
import org.mcdata.engine.model.admin.SiteView;
import org.mcdata.engine.server.OfflineSite;
import org.mcdata.engine.wire.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mcdata roster import}: users and groups from a spreadsheet. */
@Command(
    name = "import",
    customSynopsis = {
      "mcdata roster import FILE --data DIR [--database JDBC_URL] [OPTIONS]",
      "       mcdata roster import FILE --server URL --user NAME [OPTIONS]"
    },
    description = {
      "Adds and updates the users that a CSV or xlsx file lists, and makes the groups and aliases that are missing. It does all of it or nothing, and leaves other users alone.",
      ""
    },
    footer = {
      "%nThe columns are name, display name, role (field, dispatcher or administrator), groups (separated by | ; or a comma) and optionally aliases and password.",
      SignInOptions.PASSWORD_HELP
    })
final class RosterImportCommand implements Runnable {
  private static final String USUAL_DOMAIN = "mcdata.internal";

  private final Terminal terminal;

  @Spec
  @SuppressWarnings("NullAway.Init")
  private CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "The roster.")
  @SuppressWarnings("NullAway.Init")
  private Path file;

  @Mixin private SiteOptions site = new SiteOptions();

  @Option(
      names = "--domain",
      paramLabel = "DOMAIN",
      description =
          "What follows the @ in addresses, for a new data folder. It cannot change later (default: "
              + USUAL_DOMAIN
              + ").")
  private @Nullable String domain;

  @Option(names = "--dry-run", description = "Prints what would change, and changes nothing.")
  private boolean dryRun;

  @Option(
      names = "--credentials",
      paramLabel = "OUT",
      description =
          "Makes a password for each listed user who has none, and writes them to this new file.")
  private @Nullable Path credentials;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = ToCharset.class,
      description = "Of a CSV file, like windows-1250 (default: worked out).")
  private @Nullable Charset encoding;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "Of a workbook that has several rosters.")
  private @Nullable String sheet;

  @Option(names = "--json", description = "Prints the result as a JSON object.")
  private boolean json;

  RosterImportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  private record Imported(
      String type,
      String domain,
      List<Changed> changes,
      int unchanged,
      List<String> withoutPassword,
      @Nullable String credentials) {}

  private record Changed(
      String kind,
      String name,
      boolean added,
      String displayName,
      @Nullable String role,
      List<String> joins,
      List<String> leaves,
      List<String> gainsAliases,
      List<String> losesAliases,
      @Nullable String password) {
    static Changed of(Change change) {
      boolean user = change.kind() == SiteEntry.Kind.USER;
      return new Changed(
          lower(change.kind()),
          change.name(),
          change.added(),
          change.displayName(),
          user ? change.role() : null,
          change.joins(),
          change.leaves(),
          change.gainsAliases(),
          change.losesAliases(),
          user ? lower(change.password()) : null);
    }

    private static String lower(Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT);
    }
  }

  private record Faulty(String type, int count, List<Fault> faults) {}

  @Override
  public void run() {
    boolean founds = site.newFolder().isPresent();
    String named = domain == null ? null : checked(domain);
    Roster roster = read();
    if (founds) {
      found(roster, requireNonNullElse(named, USUAL_DOMAIN));
      return;
    }
    SiteOptions.Work work =
        (view, applier) -> {
          if (named != null && !named.equals(view.domain())) {
            throw new Problem(
                "That site's domain is "
                    + view.domain()
                    + " and cannot change: leave out --domain, or choose another data folder.");
          }
          Plan plan = plan(roster, view);
          report(
              dryRun ? plan.rehearse(applier) : plan.carryOut(applier, credentials), view.domain());
        };
    if (dryRun) {
      site.look(work);
    } else {
      site.change(requireNonNullElse(named, USUAL_DOMAIN), work);
    }
  }

  /** The folder is made only once the roster is known to be good. */
  private void found(Roster roster, String newDomain) {
    OfflineSite imagined = OfflineSite.imagined(newDomain);
    Plan plan = plan(roster, imagined.view());
    Outcome expected = plan.rehearse(imagined::apply);
    if (expected.changes().isEmpty()) {
      throw new Problem(file + " lists nobody, so no site was made: add a row for each user.");
    } else if (dryRun) {
      report(expected, newDomain);
    } else {
      site.change(
          newDomain, (view, applier) -> report(plan.carryOut(applier, credentials), newDomain));
    }
    terminal.remark(
        (dryRun ? "This would be" : "This is") + " a new site, with the domain " + newDomain + ".");
    if (expected.changes().stream().noneMatch(change -> change.role().equals("administrator"))) {
      terminal.remark("It has no administrator: import one too, to manage it while it runs.");
    }
  }

  private String checked(String typed) {
    try {
      return OfflineSite.imagined(typed).view().domain();
    } catch (Problem e) {
      throw new ParameterException(
          command.commandLine(), "--domain must be a host name such as fire.example.org", e);
    }
  }

  private Roster read() {
    try {
      return RosterFile.open(file).read(encoding, sheet);
    } catch (RosterFile.WhichSheet e) {
      throw new Problem(e.getMessage() + " Choose one with --sheet NAME.", e);
    }
  }

  private Plan plan(Roster roster, SiteView view) {
    Plan plan = Plan.of(roster, view, credentials != null);
    if (plan.faultCount() > 0) {
      plan.faults().forEach(fault -> terminal.remark(fault.describe()));
      if (json) {
        terminal.confirm(Json.write(new Faulty("faulty", plan.faultCount(), plan.faults())));
      }
      throw new Problem(plan.verdict());
    }
    if (credentials != null && plan.generatesPasswords()) {
      Credentials.check(credentials);
    }
    plan.notes().forEach(terminal::remark);
    if (roster.source().guessed()) {
      terminal.remark(
          "If the letters are wrong, import it again with --encoding, or save it as UTF-8.");
    }
    return plan;
  }

  private void report(Outcome outcome, String siteDomain) {
    String written =
        credentials == null || outcome.generated() == 0
            ? null
            : credentials.toAbsolutePath().toString();
    if (json) {
      terminal.confirm(
          Json.write(
              new Imported(
                  dryRun ? "preview" : "imported",
                  siteDomain,
                  outcome.changes().stream().map(Changed::of).toList(),
                  outcome.unchanged(),
                  outcome.withoutPassword(),
                  written)));
    } else {
      outcome.changes().forEach(change -> terminal.confirm(Terminal.printable(change.describe())));
      terminal.confirm(outcome.summary(!dryRun));
      if (written != null) {
        terminal.confirm(
            Terminal.printable(
                Words.of(
                    dryRun ? "roster.credentials.planned" : "roster.credentials.written",
                    outcome.generated(),
                    written)));
      }
    }
    if (credentials != null && written == null) {
      terminal.remark("Nobody needs a new password, so " + credentials + " is not written.");
    }
    outcome
        .warning()
        .ifPresent(
            warning ->
                terminal.remark(warning + " Import the file with --credentials OUT to make some."));
  }

  private static final class ToCharset implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String value) {
      try {
        return Charset.forName(value.matches("\\d+") ? "cp" + value : value);
      } catch (IllegalArgumentException e) {
        throw Converters.notA(value, "an encoding like utf-8 or windows-1250");
      }
    }
  }
}
