package org.mcdata.packaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.regex.Pattern;
import org.mcdata.console.command.Commands;

/**
 * Opens the exercise in the working folder and ends once it is usable, to load what a start does.
 */
final class Rehearsal {
  private static final Path LOG = Path.of("logs", "training.log");

  /** Where no window opens, or none in time, the classes loaded so far are still worth having. */
  private static final Pattern OVER =
      Pattern.compile("The console is ready for use|Playing the exercise as text| ERROR ");

  private static final Duration LIMIT = Duration.ofSeconds(40);
  private static final int POLL_MILLIS = 50;

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Files.deleteIfExists(LOG);
    Instant deadline = Instant.now().plus(LIMIT);
    Thread program = new Thread(() -> Commands.run("demo", "--data", "."), "rehearsal");
    program.start();
    while (program.isAlive() && !isOver() && Instant.now().isBefore(deadline)) {
      program.join(POLL_MILLIS);
    }
    System.exit(0);
  }

  private static boolean isOver() throws IOException {
    return Files.exists(LOG) && OVER.matcher(Files.readString(LOG, ISO_8859_1)).find();
  }
}
