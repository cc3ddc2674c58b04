package org.mcdata.console.command;

import java.util.concurrent.Callable;
import org.mcdata.console.app.ConsoleWindow;
import org.mcdata.console.app.Launch;
import org.mcdata.console.app.NoDisplayException;
import org.mcdata.console.command.client.Transcript;
import org.mcdata.console.command.options.DataOption;
import org.mcdata.console.command.terminal.Displays;
import org.mcdata.console.command.terminal.Logs;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.console.exercise.ScriptedDispatcher;
import org.mcdata.engine.model.Alert;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.ReceivedSds;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mcdata demo}: the training exercise, in the window or else as text. */
@Command(
    name = "demo",
    description = {
      "Opens the console on the training exercise.",
      "Its data is kept apart, and it starts afresh each time.",
      ""
    })
final class DemoCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--text",
      description = "Plays it as text, with a scripted dispatcher and no window.")
  private boolean text;

  @Option(names = "--json", description = "As --text, with one JSON object a line.")
  private boolean json;

  @Mixin private DataOption data = new DataOption();

  DemoCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    if (text || json || !playInWindow()) {
      Transcript transcript = new Transcript(terminal, json);
      ScriptedDispatcher.play(
          data.folder(),
          new ScriptedDispatcher.Audience() {
            @Override
            public void profileChanged(Profile profile) {
              transcript.nameFrom(profile);
            }

            @Override
            public void messageReceived(ReceivedSds message) {
              transcript.print(message);
            }

            @Override
            public void alertReceived(Alert alert) {
              transcript.print(alert);
            }

            @Override
            public void narrate(String remark) {
              transcript.note(remark);
            }
          });
    }
    return ExitCode.OK;
  }

  private boolean playInWindow() {
    Logs.toFile(data.folder(), "training");
    try {
      ConsoleWindow.open(new Launch.Training(data.folder()));
      return true;
    } catch (NoDisplayException e) {
      LoggerFactory.getLogger(DemoCommand.class).info("Playing the exercise as text", e);
      terminal.remark(Displays.whatIsMissing() + ". Here is the exercise as text.");
      return false;
    }
  }
}
