package org.mcdata.console.bench.rig;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.HdrHistogram.Histogram;

/** What one run measured, and how that stands against its targets. */
public final class Figures {
  public static final double MB = 1e6;

  private final String title;
  private final List<Figure> figures = new ArrayList<>();
  private final List<Verdict> verdicts = new ArrayList<>();

  /** A count has no unit. */
  public record Figure(String name, double value, String unit) {}

  /** One that is {@code required} is a promise of the product, whatever the machine. */
  public record Verdict(String claim, boolean holds, boolean required) {}

  /** {@code loadAverage} is the system's over the last minute, or negative if it has none. */
  public record Result(
      String title,
      List<Figure> figures,
      List<Verdict> verdicts,
      int processors,
      double loadAverage) {
    public boolean keepsPromises() {
      return verdicts.stream().allMatch(verdict -> verdict.holds() || !verdict.required());
    }

    public List<String> table() {
      List<String> lines = new ArrayList<>(List.of(title));
      for (Figure figure : figures) {
        String number = figure.value() >= 1_000 || figure.unit().isEmpty() ? "%,12.0f" : "%12.1f";
        lines.add(
            String.format(
                    Locale.ROOT,
                    "  %-52s" + number + " %s",
                    figure.name(),
                    figure.value(),
                    figure.unit())
                .stripTrailing());
      }
      for (Verdict verdict : verdicts) {
        String no = verdict.required() ? "FAILED" : "MISSED";
        lines.add(verdict.claim() + ": " + (verdict.holds() ? "met" : no) + '.');
      }
      lines.add(
          String.format(Locale.ROOT, "%d processors, load average %.1f.", processors, loadAverage));
      return lines;
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  public Figures(String format, Object... values) {
    title = String.format(Locale.ROOT, format, values);
  }

  public void add(String name, double value, String unit) {
    figures.add(new Figure(name, value, unit));
  }

  public void count(String name, long count) {
    add(name, (double) count, "");
  }

  /** Gives the p99 in milliseconds. */
  public double addTimes(String name, Histogram nanos) {
    add(name + ", p50", millis(nanos, 50), "ms");
    add(name + ", p99", millis(nanos, 99), "ms");
    add(name + ", p99.9", millis(nanos, 99.9), "ms");
    add(name + ", slowest", millis(nanos, 100), "ms");
    return millis(nanos, 99);
  }

  public void target(String claim, boolean holds) {
    verdicts.add(new Verdict(claim, holds, false));
  }

  public void promise(String claim, boolean holds) {
    verdicts.add(new Verdict(claim, holds, true));
  }

  public Result result() {
    java.lang.management.OperatingSystemMXBean system =
        ManagementFactory.getOperatingSystemMXBean();
    return new Result(
        title,
        List.copyOf(figures),
        List.copyOf(verdicts),
        system.getAvailableProcessors(),
        system.getSystemLoadAverage());
  }

  private static double millis(Histogram nanos, double percentile) {
    return (double) nanos.getValueAtPercentile(percentile) / 1e6;
  }
}
