package org.mcdata.console.command.client;

import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Target;
import picocli.CommandLine.Option;

/** To whom something goes. */
public final class Addressee {
  @Option(
      names = "--to",
      paramLabel = "NAME",
      description = "A user, a group or a functional alias, by name, display name or MCData ID.")
  private String name = "";

  @Option(
      names = "--group",
      paramLabel = "NAME",
      description =
          "In place of --to: says that NAME is a group, which another vendor's server does not tell.")
  private @Nullable String group;

  public Target in(Directory directory) {
    return group == null ? directory.target(name) : directory.group(group);
  }
}
