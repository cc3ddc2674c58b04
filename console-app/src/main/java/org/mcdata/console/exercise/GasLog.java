package org.mcdata.console.exercise;

import static org.mcdata.console.exercise.Unit.HAZMAT_2;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.mcdata.engine.client.Outcome;

/**
 * A gas monitor sends its log over a slow link. That takes longer than the site allows the crew, so
 * the server warns it, and it asks the dispatcher for more time.
 */
final class GasLog implements Scene {
  static final Unit CREW = HAZMAT_2;
  static final int ALLOWED_SECONDS = 12;

  /** Long enough to outlast the wait for a dispatcher who does not decide. */
  private static final int SENDING_SECONDS = 60;

  private static final int READINGS = 7_200;
  private static final int MONITORS = 6;

  @Override
  public Cue play(Cue opening) {
    return opening
        .after(6)
        .tellsControl(
            CREW, "Sending you the gas monitors' log. The link is slow, so we may need more time.")
        .after(2)
        .streamsToControl(
            CREW,
            new Prop("gas-readings.csv", GasLog::writeTo),
            "Six monitors at the cordon, the last 20 minutes.",
            SENDING_SECONDS,
            (cue, outcome) -> cue.after(2).tellsControl(CREW, lastWord(outcome)));
  }

  private static String lastWord(Outcome outcome) {
    return outcome instanceof Outcome.Accepted
        ? "That is the whole log. Carbon monoxide peaked at 41 ppm when the roof fell."
        : "The log was cut off, so in short: carbon monoxide peaked at 41 ppm, and is falling. The rest can wait.";
  }

  private static void writeTo(Path file) throws IOException {
    StringBuilder rows = new StringBuilder("second,monitor,carbon_monoxide_ppm\n");
    for (int reading = 0; reading < READINGS; reading++) {
      int second = reading / MONITORS;
      int monitor = reading % MONITORS + 1;
      double peak = Math.exp(-Math.pow((second - 1_080) / 70.0, 2));
      rows.append(second + "," + monitor + "," + Math.round(5 + 6 * monitor * peak) + "\n");
    }
    Files.writeString(file, rows);
  }
}
