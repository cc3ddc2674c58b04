package org.mcdata.console.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.app.ConsoleWindow;
import org.mcdata.console.app.Launch;
import org.mcdata.console.app.NoDisplayException;
import org.mcdata.console.bench.rig.ScreenProbe;
import org.mcdata.console.command.options.DataOption;
import org.mcdata.console.command.options.HostingOptions;
import org.mcdata.console.command.options.SignInOptions;
import org.mcdata.console.command.terminal.Displays;
import org.mcdata.console.command.terminal.Logs;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.server.ServerAddress;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** {@code mcdata} with no command: the console's window. */
@Command(
    name = "mcdata",
    customSynopsis = {
      "mcdata [--data DIR] [--server URL --user NAME]",
      "       mcdata COMMAND [OPTIONS]"
    },
    description = {
      "Opens the dispatcher's console. The first start offers a training exercise, hosting a control room on this PC, or joining a server.",
      ""
    },
    versionProvider = ConsoleCommand.Version.class,
    commandListHeading = "%nCommands:%n",
    footer = {SignInOptions.PASSWORD_HELP, "Exit codes: 0 done, 1 failed, 2 wrong usage."})
final class ConsoleCommand implements Runnable {
  @Mixin private DataOption data = new DataOption();
  @Mixin private HostingOptions hosting = new HostingOptions();

  @ArgGroup(exclusive = false, heading = "%nTo join a server at once:%n")
  private @Nullable SignInOptions signIn;

  @Option(
      names = "--verbose",
      order = 97,
      scope = ScopeType.INHERIT,
      description = "Prints the log on standard error.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 98,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  /** For the benchmark, which starts a console and questions it on standard input. */
  @Option(names = "--probe", hidden = true)
  private boolean probe;

  @Option(names = "--version", versionHelp = true, order = 99, description = "Shows the version.")
  boolean version;

  @Override
  public void run() {
    Path folder = data.folder();
    ServerAddress hostAt = hosting.address();
    Logs.toFile(folder, "console");
    try {
      ConsoleWindow.open(
          signIn == null ? new Launch.Remembered(folder, hostAt) : signIn.launch(folder),
          probe ? ScreenProbe::start : () -> {});
    } catch (NoDisplayException e) {
      throw new Problem(
          Displays.whatIsMissing()
              + ", or use 'mcdata demo --text', 'serve', 'send', 'alert' and 'listen', which need none.",
          e);
    }
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      Properties build = new Properties();
      try (InputStream in =
          Version.class.getResourceAsStream(
              "/META-INF/maven/org.mcdata/console-app/pom.properties")) {
        if (in != null) {
          build.load(in);
        }
      }
      return new String[] {"MCData Console " + build.getProperty("version", "(not packaged)")};
    }
  }
}
