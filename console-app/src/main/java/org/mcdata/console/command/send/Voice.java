package org.mcdata.console.command.send;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.client.Errand;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Refusal;

/** Speaks as a functional alias for the length of one command. */
final class Voice implements AutoCloseable {
  private static final int RELEASE_SECONDS = 5;

  private final McDataClient client;
  private final Terminal terminal;

  /** The alias, if the user did not hold it before. */
  private @Nullable McDataId borrowed;

  Voice(McDataClient client, Terminal terminal) {
    this.client = client;
    this.terminal = terminal;
  }

  /** Activates the alias if need be, but never takes it from another user. */
  void assume(String name, Errand errand) {
    McDataId alias = errand.directory().alias(name);
    // Word of the aliases comes before that of the link.
    errand.await(errand.directory().signedIn(), "nothing was sent");
    if (!errand.directory().holds(alias)) {
      if (errand.await(client.aliases().activate(alias), "nothing was sent")
          instanceof Outcome.Refused refused) {
        throw new Problem(
            refused.reason() == Refusal.ALIAS_TAKEN
                ? "Another user holds the alias " + name + ": ask them to give it up."
                : "This user may not activate the alias " + name + ": ask the administrator.");
      }
      borrowed = alias;
    }
    client.aliases().speakAs(alias);
  }

  /** Otherwise messages to the alias would go on coming to this user. */
  @Override
  public void close() {
    if (borrowed != null
        && !client
            .aliases()
            .deactivate(borrowed)
            .handle((outcome, failure) -> outcome instanceof Outcome.Accepted)
            .completeOnTimeout(false, RELEASE_SECONDS, TimeUnit.SECONDS)
            .join()) {
      terminal.remark("This user may still hold the alias " + borrowed.name() + ".");
    }
  }
}
