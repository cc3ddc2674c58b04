package org.mcdata.console.command.roster;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.client.Errand;
import org.mcdata.console.command.options.Converters;
import org.mcdata.console.command.options.DatabaseOption;
import org.mcdata.console.command.options.SignInOptions;
import org.mcdata.console.hosting.StoppedSite;
import org.mcdata.console.roster.Plan;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.admin.SiteView;
import org.mcdata.engine.server.OfflineSite;
import org.mcdata.store.jdbc.FolderInUse;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where a site is: in the data folder of a server that is stopped, or on one that runs. */
final class SiteOptions {
  private static final int SECONDS = 60;

  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init")
  private CommandSpec command;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder of a server that is stopped.")
  private @Nullable Path data;

  @Mixin private DatabaseOption database = new DatabaseOption();

  @ArgGroup(exclusive = false, heading = "%nFor a running server, as an administrator:%n")
  private @Nullable SignInOptions signIn;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Converters.ToCount.class,
      description = "How long to try a running server (default: " + SECONDS + ").")
  private int timeout = SECONDS;

  /** Is given the site as it is, and the way to change it. */
  interface Work {
    void on(SiteView site, Plan.Applier applier);

    default void on(OfflineSite site) {
      on(site.view(), site::apply);
    }
  }

  /** Empty for a running server. */
  private Optional<Path> folder() {
    if ((data == null) == (signIn == null) || (signIn != null && database.postgres().isPresent())) {
      throw new ParameterException(
          command.commandLine(), "Give either --data DIR, or --server URL with --user NAME");
    }
    return Optional.ofNullable(data).map(Path::toAbsolutePath);
  }

  /** The folder, if no server has been set up in it. */
  Optional<Path> newFolder() {
    return folder().filter(folder -> !siteIn(folder).exists());
  }

  /** Writes nothing in a folder, so any change must be a dry run. */
  void look(Work work) {
    folder()
        .ifPresentOrElse(
            folder -> unlessInUse(folder, () -> work.on(siteIn(folder).copy())),
            () -> visit(true, work));
  }

  /** {@code domain} is for a new folder. */
  void change(String domain, Work work) {
    folder()
        .ifPresentOrElse(
            folder -> unlessInUse(folder, () -> siteIn(folder).change(domain, work::on)),
            () -> visit(false, work));
  }

  private StoppedSite siteIn(Path folder) {
    return new StoppedSite(folder, database.postgres().orElse(null));
  }

  private void visit(boolean onlyLooks, Work work) {
    String nothing = "nothing was changed";
    Errand errand = new Errand(requireNonNull(signIn), timeout);
    errand.run(
        false,
        nothing,
        client ->
            work.on(
                errand.await(client.administration().site(), nothing),
                change ->
                    errand.await(
                        client.administration().apply(change),
                        onlyLooks ? nothing : "it is not known whether the roster was imported")));
  }

  private static void unlessInUse(Path folder, Runnable work) {
    try {
      work.run();
    } catch (FolderInUse e) {
      throw new Problem(
          "A running server is using "
              + folder
              + ": give --server URL and --user NAME in place of --data, or stop it first.",
          e);
    }
  }
}
