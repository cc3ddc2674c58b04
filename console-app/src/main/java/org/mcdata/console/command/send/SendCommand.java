package org.mcdata.console.command.send;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.client.Addressee;
import org.mcdata.console.command.client.Directory;
import org.mcdata.console.command.client.Errand;
import org.mcdata.console.command.client.ExtensionAsker;
import org.mcdata.console.command.client.Refusals;
import org.mcdata.console.command.options.OffNetworkOptions;
import org.mcdata.console.command.options.SignInOptions;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.OffNetworkSettings;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.wire.Json;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code mcdata send}: one message or file. */
@Command(
    name = "send",
    customSynopsis = {
      "mcdata send --server URL --user NAME --to NAME [OPTIONS] TEXT",
      "       mcdata send --server URL --user NAME --to NAME --file PATH [TEXT]",
      "       mcdata send --off-network INTERFACE --site FILE --user NAME --to NAME ..."
    },
    description = {
      "Sends one message or file to a user, a group, or whoever holds a functional alias.",
      "Exit code 0 means that the server has accepted it, not that anyone has it.",
      ""
    },
    defaultValueProvider = OffNetworkOptions.ServerOptional.class,
    footer = SignInOptions.PASSWORD_HELP)
public final class SendCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec
  @SuppressWarnings("NullAway.Init")
  private CommandSpec command;

  @Mixin private Errand errand = new Errand();
  @Mixin private OffNetworkOptions offNetwork = new OffNetworkOptions();

  @ArgGroup(multiplicity = "1")
  private Addressee addressee = new Addressee();

  @Option(
      names = "--as",
      paramLabel = "ALIAS",
      description =
          "Sends as this functional alias. One that the user does not hold is activated for this message only.")
  private @Nullable String alias;

  @Mixin private ContentOptions content = new ContentOptions();

  @ArgGroup(exclusive = false)
  private @Nullable FileOptions file;

  @ArgGroup private Mark mark = new Mark();

  @Option(names = "--json", description = "Prints the result as a JSON object.")
  private boolean json;

  public SendCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (file != null && file.isContradictory()) {
      throw new ParameterException(
          command.commandLine(), "--keep does not go with --stream or --rate");
    }
    Optional<OffNetworkSettings> direct =
        offNetwork.settings(false, "--as", "--keep", "--stream", "--rate");
    List<Payload> payloads =
        file == null
            ? content.payloads(System.in)
            : List.of(file.describe(content.caption(System.in)));
    if (direct.isPresent()) {
      sendOffNetwork(direct.get(), payloads);
      return ExitCode.OK;
    }
    errand.run(
        mark.urgency() != Urgency.NORMAL,
        client -> {
          Target to = addressee.in(errand.directory());
          List<Payload> all = withStatus(payloads, to, errand.directory());
          try (Voice voice = new Voice(client, terminal)) {
            assume(voice);
            send(client, to, all);
          }
        });
    return ExitCode.OK;
  }

  private List<Payload> withStatus(List<Payload> payloads, Target to, Directory directory) {
    return Stream.concat(
            content.status().map(typed -> directory.status(to, typed)).stream(), payloads.stream())
        .toList();
  }

  private void sendOffNetwork(OffNetworkSettings settings, List<Payload> payloads) {
    try (OffNetworkErrand direct =
        new OffNetworkErrand(settings, file == null ? errand.patience() : errand.standstill())) {
      Target to = addressee.in(direct.directory());
      Sds message =
          direct.compose(to, withStatus(payloads, to, direct.directory()), mark.urgency());
      List<McDataId> have = file == null ? direct.send(message) : direct.send(message, file.path());
      String known =
          have.isEmpty()
              ? "Nobody has reported that it came."
              : "It has reached "
                  + have.stream().map(McDataId::name).collect(Collectors.joining(", "))
                  + ".";
      terminal.confirm(
          json
              ? Json.write(
                  new Sent("sent", to.id(), message.messageId(), message.conversationId(), have))
              : "Sent " + message.messageId() + " to " + to.id().name() + " off-network. " + known);
    }
  }

  /** A call for help does not fail for want of its alias. */
  private void assume(Voice voice) {
    try {
      if (alias != null) {
        voice.assume(alias, errand);
      }
    } catch (Problem e) {
      if (mark.urgency() == Urgency.NORMAL) {
        throw e;
      }
      terminal.remark(e.getMessage() + " The message goes without the alias.");
    }
  }

  private void send(McDataClient client, Target to, List<Payload> payloads) {
    Sds message = client.compose(to, payloads).marked(mark.urgency());
    // An urgent message affiliates its sender by itself, even past their limit of groups.
    if (to instanceof Target.ToGroup
        && !message.isUrgent()
        && !errand.await(client.affiliate(to.id()), "nothing was sent").contains(to.id())) {
      throw Refusals.noAffiliation(to.id());
    }
    errand.onReleaseNotice(new ExtensionAsker(terminal, client.communications())::hear);
    if (file == null) {
      sendMessage(client, message);
    } else {
      sendFile(client, message, file);
    }
    terminal.confirm(
        json
            ? Json.write(
                new Accepted("accepted", to.id(), message.messageId(), message.conversationId()))
            : "The server accepted "
                + (file == null ? "message " : "file ")
                + message.messageId()
                + " for "
                + to.id().name()
                + ".");
  }

  private void sendMessage(McDataClient client, Sds message) {
    Outcome outcome =
        errand.await(
            client.send(message),
            "it is not known whether it has the message: ask the recipient before you send it again");
    if (outcome instanceof Outcome.Refused refused) {
      throw Refusals.explain(refused, message, errand.directory().maxBytes(message.to()));
    }
  }

  private void sendFile(McDataClient client, Sds offer, FileOptions route) {
    Payload.File described = offer.file().orElseThrow();
    // The server would refuse it too, but only after the whole file had been read for its hash.
    long limit = errand.directory().maxFileBytes(offer.to()).orElse(Long.MAX_VALUE);
    if (described.bytes() > limit) {
      throw new Problem(
          "The file has %d bytes, and the server takes at most %d for %s: send a smaller one."
              .formatted(described.bytes(), limit, offer.to().id().name()));
    }
    Outcome outcome =
        new TransferWatch(terminal, errand.directory(), errand.standstill())
            .follow(route.start(client.files(), offer), described);
    if (outcome instanceof Outcome.Refused refused) {
      throw Refusals.explain(refused, offer, OptionalInt.empty());
    }
  }

  private record Sent(
      String type, McDataId to, UUID id, UUID conversation, List<McDataId> reached) {}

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
