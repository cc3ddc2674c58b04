package org.mcdata.console.command.send;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.mcdata.console.command.client.Directory;
import org.mcdata.console.command.terminal.StopSignal;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Refusal;

/** Sees a file out: shows its progress, and calls it off on Ctrl+C or when it stands still. */
record TransferWatch(Terminal terminal, Directory directory, Duration patience) {
  private static final int TICK_MILLIS = 200;

  Outcome follow(Transfer transfer, Payload.File file) {
    CompletableFuture<Outcome> outcome = transfer.outcome();
    CompletableFuture<Void> stop = StopSignal.await();
    try (ProgressLine progress = new ProgressLine(terminal, file)) {
      long bytes = 0;
      Instant moved = Instant.now();
      while (!outcome.isDone()) {
        Instant now = Instant.now();
        // The server has its own limit on the queue.
        if (transfer.bytesDone() != bytes || transfer.state() == Transfer.State.QUEUED) {
          bytes = transfer.bytesDone();
          moved = now;
        }
        progress.show(transfer.state(), bytes, now);
        if (stop.isDone()) {
          return callOff(transfer, file, "It was interrupted");
        } else if (now.isAfter(moved.plus(patience))) {
          return callOff(transfer, file, "Nothing moved for " + patience.toSeconds() + " s");
        }
        outcome.copy().completeOnTimeout(null, TICK_MILLIS, TimeUnit.MILLISECONDS).join();
      }
      if (outcome.join() instanceof Outcome.Accepted) {
        progress.show(Transfer.State.RUNNING, file.bytes(), Instant.now());
      }
      return outcome.join();
    }
  }

  /** Returns only if the server's answer came first. */
  private Outcome callOff(Transfer transfer, Payload.File file, String cause) {
    transfer.cancel();
    Outcome outcome = transfer.outcome().join();
    if (!(outcome instanceof Outcome.Refused refused && refused.reason() == Refusal.CANCELLED)) {
      return outcome;
    }
    throw new Problem(
        cause
            + (transfer.bytesDone() < file.bytes()
                ? ", so the file was not sent: send it again."
                : ", and it is not known whether the server has the file: ask the recipient before you send it again.")
            + directory.trouble().map(" "::concat).orElse(""));
  }
}
