package org.mcdata.console.command.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.bench.load.Broadcast;
import org.mcdata.console.bench.load.BusyConsole;
import org.mcdata.console.bench.load.DiskGrowth;
import org.mcdata.console.bench.load.Download;
import org.mcdata.console.bench.load.Load;
import org.mcdata.console.bench.load.ManyRadios;
import org.mcdata.console.bench.load.Overload;
import org.mcdata.console.bench.load.SteadyLoad;
import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.bench.rig.Texts;
import org.mcdata.console.command.options.Converters;
import org.mcdata.console.command.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The benchmarks under load. The defaults are the sizes at which the targets are set. */
final class BenchLoadCommands {
  private static final String USUAL = " (default: ${DEFAULT-VALUE}).";
  private static final int MAX_RATE = 100_000;
  private static final int MAX_RADIOS = 100_000;
  private static final int MAX_SECONDS = 86_400;
  private static final int MAX_ROUNDS = 1_000;

  /** The most that goes over SIP by default. */
  private static final int MAX_TEXT = 1_000;

  private BenchLoadCommands() {}

  static List<BenchRun> all(Terminal terminal) {
    return List.of(
        new Direct(terminal),
        new ToGroup(terminal),
        new ToAll(terminal),
        new Alerts(terminal),
        new Radios(terminal),
        new Screen(terminal),
        new Fetch(terminal),
        new Growth(terminal));
  }

  private static OptionalInt given(@Nullable Integer value) {
    return value == null ? OptionalInt.empty() : OptionalInt.of(value);
  }

  /** Traffic at a fixed rate. */
  private abstract static class Paced extends BenchRun {
    @Option(names = "--rate", paramLabel = "N", description = "Messages offered a second" + USUAL)
    private int rate;

    @Option(names = "--bytes", paramLabel = "N", description = "The size of each text" + USUAL)
    private int bytes = Texts.USUAL_BYTES;

    @Option(names = "--seconds", paramLabel = "N", description = "How long it measures" + USUAL)
    private int seconds;

    Paced(Terminal terminal, int rate, int seconds) {
      super(terminal);
      this.rate = rate;
      this.seconds = seconds;
    }

    final Load load(int warmUp) {
      return new Load(
          within("--rate", rate, 1, MAX_RATE),
          within("--bytes", bytes, 1, MAX_TEXT),
          Duration.ofSeconds(within("--warm-up", warmUp, 0, MAX_SECONDS)),
          Duration.ofSeconds(within("--seconds", seconds, 1, MAX_SECONDS)));
    }
  }

  /** Java compiles a program as it runs, so the first seconds say little of the rest. */
  private abstract static class Warmed extends Paced {
    @Option(
        names = "--warm-up",
        paramLabel = "N",
        description = "Seconds of traffic before that" + USUAL)
    private int warmUp = 60;

    Warmed(Terminal terminal, int rate, int seconds) {
      super(terminal, rate, seconds);
    }

    final Load load() {
      return load(warmUp);
    }
  }

  private static final class WindowOptions {
    @Option(
        names = "--console-java",
        paramLabel = "OPTIONS",
        order = 80,
        description = "Options for the console's Java (default: none).")
    private String java = "";
  }

  @Command(name = "direct", description = "Measures direct messages at a fixed rate.")
  private static final class Direct extends Warmed {
    Direct(Terminal terminal) {
      super(terminal, 2_000, 30);
    }

    @Override
    Scenario scenario() {
      return SteadyLoad.direct(load());
    }
  }

  @Command(name = "group", description = "Measures group messages at a fixed rate.")
  private static final class ToGroup extends Warmed {
    @Option(names = "--members", paramLabel = "N", description = "Recipients of each" + USUAL)
    private int members = 50;

    ToGroup(Terminal terminal) {
      super(terminal, 100, 30);
    }

    @Override
    Scenario scenario() {
      return SteadyLoad.group(load(), within("--members", members, 1, MAX_RADIOS));
    }
  }

  @Command(name = "broadcast", description = "Times one message to a large group, and its reports.")
  private static final class ToAll extends BenchRun {
    @Option(names = "--members", paramLabel = "N", description = "Recipients" + USUAL)
    private int members = 3_000;

    @Option(names = "--rounds", paramLabel = "N", description = "Messages measured" + USUAL)
    private int rounds = 10;

    @Option(names = "--warm-up", paramLabel = "N", description = "Messages before those" + USUAL)
    private int warmUp = 10;

    ToAll(Terminal terminal) {
      super(terminal);
    }

    @Override
    Scenario scenario() {
      return new Broadcast(
          within("--members", members, 1, MAX_RADIOS),
          within("--warm-up", warmUp, 0, MAX_ROUNDS),
          within("--rounds", rounds, 1, MAX_ROUNDS));
    }
  }

  @Command(
      name = "alert",
      description = {
        "Times alerts to the console's screen while the server is overloaded.",
        "It opens a window. With no display, start it with xvfb-run."
      })
  private static final class Alerts extends BenchRun {
    @Option(
        names = "--rate",
        paramLabel = "N",
        description = "Ordinary messages offered a second (default: twice what the server takes).")
    private @Nullable Integer rate;

    @Option(names = "--seconds", paramLabel = "N", description = "How long it measures" + USUAL)
    private int seconds = 60;

    @Option(
        names = "--warm-up",
        paramLabel = "N",
        description = "Seconds in which it finds what the server takes" + USUAL)
    private int warmUp = 60;

    @Mixin private WindowOptions window = new WindowOptions();

    Alerts(Terminal terminal) {
      super(terminal);
    }

    @Override
    Scenario scenario() {
      given(rate).ifPresent(offered -> within("--rate", offered, 1, MAX_RATE));
      return new Overload(
          given(rate),
          Duration.ofSeconds(within("--warm-up", warmUp, 1, MAX_SECONDS)),
          Duration.ofSeconds(within("--seconds", seconds, 1, MAX_SECONDS)),
          window.java);
    }
  }

  @Command(
      name = "radios",
      description = "Measures the heap for many radios, and their return after a restart.")
  private static final class Radios extends BenchRun {
    @Option(names = "--radios", paramLabel = "N", description = "How many sign in" + USUAL)
    private int radios = 10_000;

    Radios(Terminal terminal) {
      super(terminal);
    }

    @Override
    Scenario scenario() {
      return new ManyRadios(within("--radios", radios, 2, MAX_RADIOS));
    }
  }

  @Command(
      name = "console",
      description = {
        "Measures the pauses and the heap of a console that receives many messages.",
        "It opens a window. With no display, start it with xvfb-run."
      })
  private static final class Screen extends Warmed {
    @Mixin private WindowOptions window = new WindowOptions();

    Screen(Terminal terminal) {
      super(terminal, 200, 1_800);
    }

    @Override
    Scenario scenario() {
      return new BusyConsole(load(), window.java);
    }
  }

  @Command(name = "download", description = "Measures the rate of a large download.")
  private static final class Fetch extends BenchRun {
    @Option(names = "--bytes", paramLabel = "N", description = "The size of the file" + USUAL)
    private int bytes = 1 << 30;

    @Option(names = "--file", paramLabel = "PATH", description = "A file to use instead.")
    private @Nullable Path file;

    @Option(names = "--rounds", paramLabel = "N", description = "Downloads measured" + USUAL)
    private int rounds = 9;

    @Option(
        names = "--beside",
        paramLabel = "PORT",
        converter = Converters.ToPort.class,
        description =
            "Takes turns with a web server on this port of loopback, which has the same file as /file.")
    private @Nullable Integer beside;

    Fetch(Terminal terminal) {
      super(terminal);
    }

    @Override
    Scenario scenario() {
      return new Download(
          file,
          within("--bytes", bytes, 1, Integer.MAX_VALUE),
          within("--rounds", rounds, 1, MAX_ROUNDS),
          given(beside));
    }
  }

  @Command(
      name = "disk",
      description = "Measures the data folder's growth, before and while retention purges.")
  private static final class Growth extends Paced {
    @Option(
        names = "--purging",
        paramLabel = "N",
        description = "Seconds more, in which the oldest are purged" + USUAL)
    private int purging = 900;

    Growth(Terminal terminal) {
      super(terminal, 500, 1_800);
    }

    @Override
    Scenario scenario() {
      return new DiskGrowth(
          load(0), Duration.ofSeconds(within("--purging", purging, 1, MAX_SECONDS)));
    }
  }
}
