package org.mcdata.console.command.send;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.client.Addressee;
import org.mcdata.console.command.client.Errand;
import org.mcdata.console.command.client.Refusals;
import org.mcdata.console.command.client.Transcript;
import org.mcdata.console.command.options.OffNetworkOptions;
import org.mcdata.console.command.options.SignInOptions;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.OffNetworkSettings;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Target;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** {@code mcdata alert}: the red button, and its cancellation. */
@Command(
    name = "alert",
    customSynopsis = {
      "mcdata alert --server URL --user NAME [--to NAME] [--cancel] [OPTIONS]",
      "       mcdata alert --off-network INTERFACE --site FILE --user NAME ..."
    },
    description = {
      "Raises or cancels the user's emergency alert.",
      "With no --to it goes to the user's default target. Exit code 0 means that the server has accepted it, not that anyone has seen it.",
      ""
    },
    defaultValueProvider = OffNetworkOptions.ServerOptional.class,
    footer = SignInOptions.PASSWORD_HELP)
public final class AlertCommand implements Runnable {
  private final Terminal terminal;

  @Spec
  @SuppressWarnings("NullAway.Init")
  private CommandSpec command;

  @Mixin private Errand errand = new Errand();
  @Mixin private OffNetworkOptions offNetwork = new OffNetworkOptions();

  @ArgGroup private @Nullable Addressee addressee;

  @Option(
      names = "--position",
      paramLabel = "LAT,LON",
      arity = "0..1",
      description =
          "Where the user is, in degrees north and east. If it is unreadable, the alert goes without.")
  private @Nullable String degrees;

  @Option(names = "--cancel", description = "Cancels the alert.")
  private boolean cancel;

  @Option(
      names = "--end-emergency",
      description = "With --cancel: ends the group's emergency too. Both happen, or neither.")
  private boolean endEmergency;

  @Option(names = "--json", description = "Prints the result as a JSON object.")
  private boolean json;

  public AlertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (endEmergency && !cancel) {
      throw new ParameterException(command.commandLine(), "--end-emergency needs --cancel");
    }
    if (cancel && degrees != null) {
      throw new ParameterException(command.commandLine(), "A cancellation has no --position");
    }
    offNetwork
        .settings(false, "--end-emergency")
        .ifPresentOrElse(
            this::alertOffNetwork,
            () -> errand.run(true, cancel ? this::cancelWith : this::raiseWith));
  }

  private void alertOffNetwork(OffNetworkSettings settings) {
    try (OffNetworkErrand direct = new OffNetworkErrand(settings, errand.patience())) {
      Target to = addressee == null ? null : addressee.in(direct.directory());
      Position position = position();
      String reached =
          direct.alert(to, !cancel, position).stream()
              .map(McDataId::name)
              .collect(Collectors.joining(", "));
      confirm(
          to,
          position,
          cancel
              ? "The cancellation has reached " + reached + "."
              : "The alert "
                  + Transcript.describe(position)
                  + " has reached "
                  + reached
                  + ", and is no longer repeated. It is not known whether anyone has seen it.");
    }
  }

  private void raiseWith(McDataClient client) {
    Target to = named().or(errand.directory()::emergencyTarget).orElse(null);
    Position position = position();
    require(client.emergencies().raiseAlert(to, position), "alert");
    confirm(
        to,
        position,
        "The server accepted the alert for "
            + (to == null ? "a target of its choice" : to.id().name())
            + " "
            + Transcript.describe(position)
            + ". It is not known whether anyone has seen it.");
  }

  /** The server also accepts the cancellation of an alert that is not there. */
  private void cancelWith(McDataClient client) {
    Target to = named().orElse(null);
    require(client.emergencies().cancelAlert(to, endEmergency), "cancellation");
    confirm(
        to,
        null,
        "The server accepted the cancellation"
            + (to == null ? "" : " for " + to.id().name())
            + (endEmergency ? ", and the end of any emergency there." : "."));
  }

  private Optional<Target> named() {
    return Optional.ofNullable(addressee).map(whom -> whom.in(errand.directory()));
  }

  /** A script whose receiver has no fix must still be able to call for help. */
  private @Nullable Position position() {
    try {
      return degrees == null ? null : new ContentOptions.ToPosition().convert(degrees);
    } catch (TypeConversionException e) {
      terminal.remark(e.getMessage() + ", so the alert goes with its position unknown.");
      return null;
    }
  }

  private void require(CompletableFuture<Outcome> request, String what) {
    String unknown = "it is not known whether it has the " + what + ", which is safe to repeat";
    if (errand.await(request, unknown) instanceof Outcome.Refused refused) {
      throw Refusals.explain(refused, what);
    }
  }

  private void confirm(@Nullable Target to, @Nullable Position position, String sentence) {
    ObjectNode line =
        JsonNodeFactory.instance
            .objectNode()
            .put("type", "accepted")
            .put("to", to == null ? null : to.id().uri())
            .put("active", !cancel);
    terminal.confirm(json ? Transcript.withPosition(line, position).toString() : sentence);
  }
}
