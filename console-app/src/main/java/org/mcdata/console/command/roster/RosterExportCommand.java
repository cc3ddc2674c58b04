package org.mcdata.console.command.roster;

import java.util.List;
import org.mcdata.console.command.options.SignInOptions;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.console.roster.RosterExport;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.admin.SiteView;
import org.mcdata.engine.wire.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mcdata roster export}: the users and their groups, as CSV. */
@Command(
    name = "export",
    customSynopsis = {
      "mcdata roster export --data DIR [--database JDBC_URL] [OPTIONS]",
      "       mcdata roster export --server URL --user NAME [OPTIONS]"
    },
    description = {
      "Prints every user's name, display name, role, groups and aliases as CSV, sorted by name. It has no passwords.",
      ""
    },
    footer = SignInOptions.PASSWORD_HELP)
final class RosterExportCommand implements Runnable {
  private final Terminal terminal;

  @Mixin private SiteOptions site = new SiteOptions();

  @Option(names = "--json", description = "Prints a JSON object for each user instead.")
  private boolean json;

  RosterExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  private record Listed(
      String type,
      String name,
      String displayName,
      String role,
      List<String> groups,
      List<String> aliases) {}

  @Override
  public void run() {
    site.newFolder()
        .ifPresent(
            folder -> {
              throw new Problem("No server has been set up in " + folder + ": check the folder.");
            });
    site.look((view, applier) -> lines(view).forEach(terminal::result));
  }

  private List<String> lines(SiteView view) {
    if (!json) {
      return RosterExport.lines(view, ',');
    }
    return RosterExport.users(view).stream()
        .map(
            user ->
                Json.write(
                    new Listed(
                        "user",
                        user.name(),
                        user.displayName(),
                        user.role(),
                        user.groups(),
                        user.aliases())))
        .toList();
  }
}
