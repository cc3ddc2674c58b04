package org.mcdata.packaging;

import java.nio.file.Files;
import java.io.IOException;
import org.mcdata.console.command.Commands;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import java.nio.file.Path;

/** Opens the exercise in the working folder and ends once it is usable, to load what a start does. */
final class Rehearsal {
  private static final Path LOG = Path.of("logs", "training.log");
  private static final String READY = "The console is ready for use";
  private static final int POLL_MILLIS = 50;

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Thread program = new Thread(() -> Commands.run("demo", "--data", "."), "rehearsal");
    program.start();
    while (program.isAlive() && !isReady()) {
      program.join(POLL_MILLIS);
    }
    System.exit(0);
  }

  private static boolean isReady() throws IOException {
    return Files.exists(LOG) && Files.readString(LOG, ISO_8859_1).contains(READY);
  }
}
