package org.mcdata.console.command.listen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.client.Directory;
import org.mcdata.console.command.client.Refusals;
import org.mcdata.console.command.client.Transcript;
import org.mcdata.console.command.options.Converters;
import org.mcdata.console.command.options.OffNetworkOptions;
import org.mcdata.console.command.options.SignInOptions;
import org.mcdata.console.command.terminal.StopSignal;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.OffNetworkClient;
import org.mcdata.engine.client.OffNetworkSettings;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mcdata listen}: a device that prints what it receives. */
@Command(
    name = "listen",
    customSynopsis = {
      "mcdata listen --server URL --user NAME [OPTIONS]",
      "       mcdata listen --off-network INTERFACE --site FILE --user NAME [OPTIONS]"
    },
    description = {
      "Prints the messages, files and alerts that a user receives.",
      "Says 'ready' on standard error once it is affiliated to the user's groups. What it does not print stays on the server.",
      ""
    },
    defaultValueProvider = OffNetworkOptions.ServerOptional.class,
    footer = SignInOptions.PASSWORD_HELP)
public final class ListenCommand implements Runnable {
  private static final int SIGN_IN_SECONDS = 5;

  private final Terminal terminal;

  @Mixin private SignInOptions signIn = new SignInOptions();
  @Mixin private OffNetworkOptions offNetwork = new OffNetworkOptions();

  @Option(names = "--json", description = "Prints one JSON object a line.")
  private boolean json;

  @Option(
      names = "--count",
      paramLabel = "N",
      converter = Converters.ToCount.class,
      description = "Ends after N messages, files and alerts.")
  private @Nullable Integer count;

  @Option(
      names = "--save",
      paramLabel = "DIR",
      description =
          "Downloads every file into this folder, deferred ones too. Without it, files are deferred.")
  private @Nullable Path save;

  @Option(
      names = "--join",
      paramLabel = "GROUP",
      description =
          "Affiliates to this group in place of all the user's, which another vendor's server does not tell. May be repeated.")
  private List<String> groups = new ArrayList<>();

  public ListenCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Optional<OffNetworkSettings> direct = offNetwork.settings(true, "--join");
    Directory directory = new Directory();
    Receiver receiver =
        new Receiver(
            terminal,
            new Transcript(terminal, json),
            directory,
            count == null ? Long.MAX_VALUE : count);
    StopSignal.await().thenRun(receiver::stop);
    direct.ifPresentOrElse(
        settings -> listenOffNetwork(settings, receiver), () -> listen(receiver, directory));
    if (count != null && !receiver.isSatisfied()) {
      throw new Problem(
          "Stopped after "
              + receiver.printed()
              + " of "
              + count
              + " messages, files and alerts: listen again for the rest.");
    }
  }

  private void listen(Receiver receiver, Directory directory) {
    // Listeners that shared an ID but not their groups would undo each other's affiliations.
    UUID device = signIn.clientId("listen " + new TreeSet<>(groups));
    ClientSettings settings =
        signIn.settings().withClientId(device).withGroups(group -> groups.isEmpty());
    try (SaveFolder folder = save == null ? null : SaveFolder.claim(save, signIn.clientId("save"));
        McDataClient client = McDataClient.connect(settings, receiver)) {
      receiver.handleFiles(client.files(), folder);
      CompletableFuture<Void> ready =
          client.ready().thenCompose(up -> affiliate(client, directory));
      CompletableFuture.anyOf(ready, receiver.ended()).join();
      if (receiver.printed() > 0) {
        // Held messages come during the sign-in. Finish it, so that the groups hold later ones too.
        ready
            .exceptionally(failure -> null)
            .completeOnTimeout(null, SIGN_IN_SECONDS, TimeUnit.SECONDS)
            .join();
      }
      if (ready.isDone() || receiver.isSatisfied()) {
        terminal.remark("ready");
      }
      if (!receiver.hasEnded()) {
        receiver.resumeFiles();
      }
      receiver.ended().join();
    }
  }

  private void listenOffNetwork(OffNetworkSettings settings, Receiver receiver) {
    receiver.profileChanged(settings.profile());
    UUID saver =
        UUID.nameUUIDFromBytes(("off-network " + settings.profile().self().id()).getBytes(UTF_8));
    try (SaveFolder folder = save == null ? null : SaveFolder.claim(save, saver);
        OffNetworkClient client = OffNetworkClient.open(settings, receiver)) {
      receiver.handleFiles(client.files(), folder);
      terminal.remark("ready");
      receiver.resumeFiles();
      receiver.ended().join();
    }
    terminal.remark(receiver.dropped());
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
