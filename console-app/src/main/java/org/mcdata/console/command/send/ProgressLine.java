package org.mcdata.console.command.send;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.model.Payload;

/** A transfer's progress on standard error: one moving line on a terminal, or else a few. */
final class ProgressLine implements AutoCloseable {
  private static final int BAR = 20;
  private static final int PLAIN_STEP = 25;

  private final Terminal terminal;
  private final Payload.File file;
  private int plainStep;
  private boolean queued;
  private long firstBytes;
  private @Nullable Instant firstSeen;

  ProgressLine(Terminal terminal, Payload.File file) {
    this.terminal = terminal;
    this.file = file;
    terminal.remark("Sending " + file.name() + " (" + Words.size(file.bytes()) + ").");
  }

  void show(Transfer.State state, long bytes, Instant now) {
    if (state == Transfer.State.QUEUED && !queued) {
      terminal.remark("The server has no capacity for it yet, and has put it in the queue.");
    }
    queued = state == Transfer.State.QUEUED;
    int percent = file.bytes() == 0 ? 0 : (int) Math.min(100, 100 * bytes / file.bytes());
    String amount =
        "%d%%, %s of %s".formatted(percent, Words.size(bytes), Words.size(file.bytes()));
    if (terminal.isScreen()) {
      int filled = percent * BAR / 100;
      terminal.status(
          "["
              + "#".repeat(filled)
              + "-".repeat(BAR - filled)
              + "] "
              + amount
              + pace(state, bytes, now));
    } else if (percent / PLAIN_STEP > plainStep) {
      plainStep = percent / PLAIN_STEP;
      terminal.remark("Sent " + amount + ".");
    }
  }

  @Override
  public void close() {
    terminal.status("");
  }

  /** The mean since the transfer last began to run. */
  private String pace(Transfer.State state, long bytes, Instant now) {
    if (state != Transfer.State.RUNNING) {
      firstSeen = null;
      return ", waiting";
    }
    if (firstSeen == null) {
      firstSeen = now;
      firstBytes = bytes;
    }
    long millis = Duration.between(firstSeen, now).toMillis();
    return millis <= 0 || bytes <= firstBytes
        ? ""
        : ", " + Words.size((bytes - firstBytes) * 1000 / millis) + "/s";
  }
}
