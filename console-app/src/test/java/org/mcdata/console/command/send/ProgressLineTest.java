package org.mcdata.console.command.send;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.model.Payload;

class ProgressLineTest {
  private static final Payload.File FILE = Payload.File.of("plan.pdf", "application/pdf", 8_000);

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void aLogGetsAFewPlainLines() {
    sendOn(terminal(false));

    assertThat(err.toString().lines())
        .containsExactly(
            "Sending plan.pdf (8 kB).",
            "Sent 25%, 2 kB of 8 kB.",
            "Sent 50%, 4 kB of 8 kB.",
            "Sent 75%, 6 kB of 8 kB.",
            "Sent 100%, 8 kB of 8 kB.");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void aScreenGetsOneLineWhichIsClearedAtTheEnd() {
    sendOn(terminal(true));

    assertThat(err.toString())
        .containsOnlyOnce("\n")
        .contains("\r[##########----------] 50%, 4 kB of 8 kB, 1 kB/s")
        .matches("(?s).*\r +\r");
  }

  private Terminal terminal(boolean screen) {
    return new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), screen);
  }

  private static void sendOn(Terminal terminal) {
    try (ProgressLine progress = new ProgressLine(terminal, FILE)) {
      for (int bytes = 0; bytes <= FILE.bytes(); bytes += 100) {
        progress.show(Transfer.State.RUNNING, bytes, Instant.ofEpochMilli(bytes));
      }
    }
  }
}
