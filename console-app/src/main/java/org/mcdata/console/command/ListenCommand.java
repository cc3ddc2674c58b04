package org.mcdata.console.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mcdata listen}: a device that prints what it receives. */
@Command(
    name = "listen",
    customSynopsis = "mcdata listen --server URL --user NAME [OPTIONS]",
    description = {
      "Prints the messages that a user receives.",
      "Says 'ready' on standard error once it is affiliated to the user's groups. What it does not print stays on the server.",
      ""
    },
    sortOptions = false,
    separator = " ",
    footer = SignInOptions.PASSWORD_HELP)
final class ListenCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private SignInOptions signIn = new SignInOptions();

  @Option(names = "--json", description = "Prints one JSON object a line.")
  private boolean json;

  @Option(
      names = "--count",
      paramLabel = "N",
      converter = Converters.ToCount.class,
      description = "Ends after N messages.")
  private @Nullable Integer count;

  @Option(
      names = "--group",
      paramLabel = "NAME",
      description =
          "Affiliates to this group in place of all the user's, which another vendor's server does not tell. May be repeated.")
  private List<String> groups = new ArrayList<>();

  ListenCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    ClientSettings settings = signIn.settings().withGroups(group -> groups.isEmpty());
    Directory directory = new Directory();
    Receiver receiver =
        new Receiver(
            terminal,
            new Transcript(terminal, json),
            directory,
            count == null ? Long.MAX_VALUE : count);
    StopSignal.await().thenRun(receiver::stop);
    try (McDataClient client = McDataClient.connect(settings, receiver)) {
      CompletableFuture<Void> ready =
          client.ready().thenCompose(up -> affiliate(client, directory));
      CompletableFuture.anyOf(ready, receiver.ended()).join();
      if (ready.isDone() || receiver.isSatisfied()) {
        terminal.remark("ready");
      }
      receiver.ended().join();
    }
    if (count != null && !receiver.isSatisfied()) {
      throw new Problem(
          "Stopped after "
              + receiver.printed()
              + " of "
              + count
              + " messages: listen again for the rest.");
    }
    return ExitCode.OK;
  }

  private CompletableFuture<Void> affiliate(McDataClient client, Directory directory) {
    return CompletableFuture.allOf(
        groups.stream()
            .map(name -> directory.group(name).id())
            .map(group -> client.affiliate(group).thenAccept(joined -> require(group, joined)))
            .toArray(CompletableFuture<?>[]::new));
  }

  private static void require(McDataId group, Set<McDataId> joined) {
    if (!joined.contains(group)) {
      throw Refusals.noAffiliation(group);
    }
  }
}
