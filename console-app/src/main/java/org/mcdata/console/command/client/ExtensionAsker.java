package org.mcdata.console.command.client;

import java.util.UUID;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.engine.client.Communications;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseNotice;

/** Answers each warning of a release by asking for more time, and says what happens. */
public record ExtensionAsker(Terminal terminal, Communications communications) {
  public void hear(ReleaseNotice notice) {
    switch (notice.kind()) {
      case WARNED -> {
        terminal.remark(
            "Warned that this will be released"
                + Refusals.aside(notice.text())
                + ": asking for an extension.");
        ask(notice.subject());
      }
      case GRANTED -> terminal.remark("The extension was granted.");
      case REFUSED -> terminal.remark("The extension was refused.");
      // The outcome tells of the end, and the other two are for whoever warned.
      case ENDED, REMAINING, EXTENSION_ASKED -> {}
    }
  }

  private void ask(UUID subject) {
    communications
        .askExtension(subject)
        .whenComplete(
            (outcome, failure) -> {
              if (failure != null) {
                terminal.remark("The request for an extension did not reach the server.");
              } else if (outcome instanceof Outcome.Refused refused
                  && refused.reason() != Refusal.COMMUNICATION_ENDED) {
                terminal.remark(
                    "The server did not take the request" + Refusals.aside(refused.detail()) + ".");
              }
            });
  }
}
