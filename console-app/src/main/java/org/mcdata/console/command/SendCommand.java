package org.mcdata.console.command;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.wire.Json;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mcdata send}: one message, from a device that takes nothing from the user's queue. */
@Command(
    name = "send",
    customSynopsis = "mcdata send --server URL --user NAME --to NAME [OPTIONS] TEXT",
    description = {
      "Sends one message to a user or a group.",
      "Exit code 0 means that the server has accepted it, not that anyone has it.",
      ""
    },
    sortOptions = false,
    separator = " ",
    footer = SignInOptions.PASSWORD_HELP)
final class SendCommand implements Callable<Integer> {
  private static final int LOG_OFF_SECONDS = 2;

  private final Terminal terminal;
  private final Directory directory = new Directory();

  @Mixin private SignInOptions signIn = new SignInOptions();

  @ArgGroup(multiplicity = "1")
  private Addressee addressee = new Addressee();

  @Mixin private ContentOptions content = new ContentOptions();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Converters.ToCount.class,
      description = "How long to try (default: ${DEFAULT-VALUE}).")
  private int timeout = 15;

  @Option(names = "--json", description = "Prints the result as a JSON object.")
  private boolean json;

  private Instant deadline = Instant.MAX;

  SendCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    List<Payload> payloads = content.payloads(System.in);
    ClientSettings settings = signIn.settings().withoutReceiving().withGroups(group -> false);
    deadline = Instant.now().plusSeconds(timeout);
    try (McDataClient client = McDataClient.connect(settings, directory)) {
      await(client.ready(), "nothing was sent: check the address and the network");
      try {
        send(client, payloads);
      } finally {
        // The outcome stands even if this fails.
        client
            .logOff()
            .exceptionally(failure -> null)
            .completeOnTimeout(null, LOG_OFF_SECONDS, TimeUnit.SECONDS)
            .join();
      }
    }
    return ExitCode.OK;
  }

  private void send(McDataClient client, List<Payload> payloads)
      throws InterruptedException, ExecutionException {
    Target to = addressee.in(directory);
    if (to instanceof Target.ToGroup
        && !await(client.affiliate(to.id()), "nothing was sent: try again").contains(to.id())) {
      throw Refusals.noAffiliation(to.id());
    }
    Sds message = client.compose(to, payloads);
    Outcome outcome =
        await(
            client.send(message),
            "it is not known whether it has the message: ask the recipient before you send it again");
    if (outcome instanceof Outcome.Refused refused) {
      throw Refusals.explain(refused, message, directory.maxBytes(to));
    }
    // Unchecked, since a closed output must not make a script send the message again.
    terminal
        .out()
        .println(
            json
                ? Json.write(
                    new Accepted(
                        "accepted", to.id(), message.messageId(), message.conversationId()))
                : "The server accepted message "
                    + message.messageId()
                    + " for "
                    + to.id().name()
                    + ".");
  }

  private <T> T await(CompletableFuture<T> step, String consequence)
      throws InterruptedException, ExecutionException {
    try {
      return step.get(Duration.between(Instant.now(), deadline).toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      String cause =
          directory.link() instanceof Link.Down
              ? "The link to the server was lost and not back"
              : "The server gave no final answer";
      throw new Problem(cause + " within " + timeout + " s, so " + consequence + ".", e);
    }
  }

  private record Accepted(String type, McDataId to, UUID id, UUID conversation) {}

  private static final class Addressee {
    @Option(
        names = "--to",
        paramLabel = "NAME",
        description = "A user or a group, by name or MCData ID.")
    private String name = "";

    @Option(
        names = "--group",
        paramLabel = "NAME",
        description =
            "In place of --to: says that NAME is a group, which another vendor's server does not tell.")
    private @Nullable String group;

    Target in(Directory directory) {
      return group == null ? directory.target(name) : directory.group(group);
    }
  }
}
