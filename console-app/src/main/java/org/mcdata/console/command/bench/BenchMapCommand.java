package org.mcdata.console.command.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.application.Platform;
import org.mcdata.console.app.ConsoleWindow;
import org.mcdata.console.app.NoDisplayException;
import org.mcdata.console.command.options.Converters;
import org.mcdata.console.command.terminal.Displays;
import org.mcdata.console.command.terminal.Terminal;
import org.mcdata.console.map.MapBench;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.wire.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code mcdata bench map}: how smoothly the map pans on this PC with no graphics card. */
@Command(
    name = "map",
    description = {
      "Measures the frames a second of the Map view in software rendering, while it pans and N units each report every 5 s.",
      "It opens a window for about a minute. With no display, start it with xvfb-run.",
      ""
    })
final class BenchMapCommand implements Runnable {
  private static final int MAX_UNITS = 100_000;
  private static final int MAX_SECONDS = 600;

  private final Terminal terminal;

  @Spec
  @SuppressWarnings("NullAway.Init")
  private CommandSpec command;

  @Option(
      names = "--units",
      paramLabel = "N",
      converter = Converters.ToCount.class,
      description = "How many units report (default: ${DEFAULT-VALUE}).")
  private int units = 2_000;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      converter = Converters.ToCount.class,
      description = "How long it pans at each of four zooms (default: ${DEFAULT-VALUE}).")
  private int seconds = 10;

  @Option(names = "--json", description = "Prints the result as a JSON object.")
  private boolean json;

  BenchMapCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (units > MAX_UNITS || seconds > MAX_SECONDS) {
      throw new ParameterException(
          command.commandLine(),
          "--units is at most " + MAX_UNITS + ", and --seconds at most " + MAX_SECONDS);
    }
    System.setProperty("prism.order", "sw");
    try {
      ConsoleWindow.startJavaFx();
    } catch (NoDisplayException e) {
      throw new Problem(Displays.whatIsMissing() + ", or start it with xvfb-run.", e);
    }
    try {
      MapBench.Figures figures = MapBench.run(units, Duration.ofSeconds(seconds));
      (json ? List.of(Json.write(figures)) : table(figures)).forEach(terminal::result);
    } finally {
      Platform.exit();
    }
  }

  private static List<String> table(MapBench.Figures figures) {
    List<String> lines = new ArrayList<>();
    lines.add("zoom  marks  frames/s  slowest frame  CPU a frame");
    for (MapBench.Pan pan : figures.pans()) {
      lines.add(
          String.format(
              Locale.ROOT,
              "%4d  %5d  %8.1f  %10.0f ms  %8.1f ms",
              pan.zoom(),
              pan.marks(),
              pan.framesPerSecond(),
              pan.slowestFrameMillis(),
              pan.cpuMillisPerFrame()));
    }
    lines.add(
        String.format(
            Locale.ROOT,
            "%d units, %.0f reports a second, %d processors, load average %.1f: the target of %d frames a second is %s.",
            figures.units(),
            figures.reportsPerSecond(),
            figures.processors(),
            figures.loadAverage(),
            MapBench.TARGET,
            figures.slowest() >= MapBench.TARGET ? "met" : "missed"));
    return lines;
  }
}
