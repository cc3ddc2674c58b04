package org.mcdata.console.command;

import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.wire.Json;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mcdata send}: one message. */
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
  private final Terminal terminal;

  @Mixin private Errand errand = new Errand();

  @ArgGroup(multiplicity = "1")
  private Addressee addressee = new Addressee();

  @Mixin private ContentOptions content = new ContentOptions();

  @ArgGroup private Mark mark = new Mark();

  @Option(names = "--json", description = "Prints the result as a JSON object.")
  private boolean json;

  SendCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<Payload> payloads = content.payloads(System.in);
    errand.run(mark.urgency() != Urgency.NORMAL, client -> send(client, payloads));
    return ExitCode.OK;
  }

  private void send(McDataClient client, List<Payload> payloads) {
    Target to = addressee.in(errand.directory());
    Sds message = client.compose(to, payloads).marked(mark.urgency());
    // An urgent message affiliates its sender by itself, even past their limit of groups.
    if (to instanceof Target.ToGroup
        && !message.isUrgent()
        && !errand.await(client.affiliate(to.id()), "nothing was sent").contains(to.id())) {
      throw Refusals.noAffiliation(to.id());
    }
    Outcome outcome =
        errand.await(
            client.send(message),
            "it is not known whether it has the message: ask the recipient before you send it again");
    if (outcome instanceof Outcome.Refused refused) {
      throw Refusals.explain(refused, message, errand.directory().maxBytes(to));
    }
    terminal.confirm(
        json
            ? Json.write(
                new Accepted("accepted", to.id(), message.messageId(), message.conversationId()))
            : "The server accepted message "
                + message.messageId()
                + " for "
                + to.id().name()
                + ".");
  }

  private record Accepted(String type, McDataId to, UUID id, UUID conversation) {}

  private static final class Mark {
    @Option(
        names = "--emergency",
        description = "Marks it as an emergency, which a group is then in until that is ended.")
    private boolean emergency;

    @Option(
        names = "--imminent-peril",
        description = "Marks it as imminent peril, likewise. For groups only.")
    private boolean imminentPeril;

    Urgency urgency() {
      if (emergency) {
        return Urgency.EMERGENCY;
      }
      return imminentPeril ? Urgency.IMMINENT_PERIL : Urgency.NORMAL;
    }
  }
}
