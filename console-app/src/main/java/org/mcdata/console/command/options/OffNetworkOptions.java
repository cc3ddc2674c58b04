package org.mcdata.console.command.options;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.OffNetworkSettings;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.server.site.SiteFile;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** What takes the place of a server. A command that has these also names {@link ServerOptional}. */
public final class OffNetworkOptions {
  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init")
  private CommandSpec command;

  @Option(
      names = "--off-network",
      paramLabel = "INTERFACE",
      description =
          "In place of --server: talks directly to the devices on this network interface.")
  private @Nullable String networkInterface;

  @Option(
      names = "--site",
      paramLabel = "FILE",
      description = "With --off-network: the users, and the groups with their addresses.")
  private @Nullable Path site;

  /**
   * An option that has a default is not required. {@link #settings} sees that this is never used.
   */
  public static final class ServerOptional implements IDefaultValueProvider {
    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
      return argument instanceof OptionSpec option && option.longestName().equals("--server")
          ? "http://server.invalid"
          : null;
    }
  }

  /** Empty if the command is to use a server. The options that are listed need one. */
  public Optional<OffNetworkSettings> settings(boolean receives, String... needServer) {
    ParseResult given = command.commandLine().getParseResult();
    if (networkInterface == null) {
      refuseIf(site != null, "--site needs --off-network");
      refuseIf(
          !given.hasMatchedOption("--server"),
          "Missing required option: '--server=URL', or '--off-network=INTERFACE'");
      return Optional.empty();
    }
    Stream.concat(Stream.of("--server", "--sip", "--fingerprint", "--ca"), Stream.of(needServer))
        .forEach(
            option ->
                refuseIf(
                    given.hasMatchedOption(option), option + " does not go with --off-network"));
    refuseIf(site == null, "--off-network needs --site");
    Profile profile =
        SiteFile.read(requireNonNull(site)).profileOf(given.matchedOptionValue("--user", ""));
    return Optional.of(new OffNetworkSettings(networkInterface, profile, receives, Set.of()));
  }

  private void refuseIf(boolean wrong, String cause) {
    if (wrong) {
      throw new ParameterException(command.commandLine(), cause);
    }
  }
}
