package org.mcdata.console.roster;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.files.PathForm;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Administration;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.admin.Difference;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteRefusal;

/** An import that has not happened yet. What it carries out is the very plan that it shows. */
final class ImportPreview {
  private final Path file;
  private final Administration administration;
  private final Executor screen;
  private final Consumer<String> tell;
  private final ObjectProperty<Shown> shown = new SimpleObjectProperty<>();
  private final ObjectProperty<Phase> phase = new SimpleObjectProperty<>(Phase.READING);
  private final StringProperty problem = new SimpleStringProperty("");
  private final StringProperty credentials = new SimpleStringProperty("");
  private Options options = new Options(null, null, true);
  private int readings;

  enum Phase {
    READING,
    /** What is on show is out of date, and reading it again failed. */
    STALE,
    READY,
    IMPORTING,
    DONE
  }

  /** Its outcome is null while the roster has faults, or if the site would refuse it. */
  record Shown(Roster.Source source, Plan plan, @Nullable Outcome outcome, String refusal) {}

  private record Options(@Nullable Charset encoding, @Nullable String sheet, boolean generates) {}

  /** {@code tell} gets the result too, since the sheet may be closed by then. */
  ImportPreview(Path file, Administration administration, Executor screen, Consumer<String> tell) {
    this.file = file;
    this.administration = administration;
    this.screen = screen;
    this.tell = tell;
  }

  ObservableValue<Shown> shown() {
    return shown;
  }

  ObservableValue<Phase> phase() {
    return phase;
  }

  ObservableValue<String> problem() {
    return problem;
  }

  /** The typed path of the file for generated passwords. */
  StringProperty credentials() {
    return credentials;
  }

  /** Reads the file and the site anew. Completes on the screen's thread. */
  CompletableFuture<Void> load() {
    int reading = ++readings;
    Options asked = options;
    phase.set(Phase.READING);
    return Background.supply(() -> work(asked))
        .whenCompleteAsync(
            (result, failure) -> {
              if (reading == readings) {
                show(result, failure);
              }
            },
            screen)
        .thenAccept(result -> {});
  }

  void readAs(Charset encoding) {
    choose(new Options(encoding, options.sheet, options.generates));
  }

  void readSheet(String sheet) {
    choose(new Options(options.encoding, sheet, options.generates));
  }

  void generate(boolean passwords) {
    choose(new Options(options.encoding, options.sheet, passwords));
  }

  boolean canImport() {
    Outcome outcome = shown.get().outcome;
    return phase.get() == Phase.READY && outcome != null && !outcome.changes().isEmpty();
  }

  void carryOut() {
    Plan plan = shown.get().plan;
    String typed = credentials.get();
    phase.set(Phase.IMPORTING);
    problem.set("");
    Background.supply(
            () -> plan.carryOut(this::apply, plan.generatesPasswords() ? path(typed) : null))
        .whenCompleteAsync(
            (outcome, failure) -> {
              if (failure == null) {
                shown.set(new Shown(shown.get().source, plan, outcome, ""));
                phase.set(Phase.DONE);
                tell.accept(result(outcome));
              } else {
                failed(Words.explain(failure));
              }
            },
            screen);
  }

  /** What was done, and where the passwords are. */
  String result(Outcome outcome) {
    return outcome.summary(true)
        + (outcome.generated() == 0
            ? ""
            : ' '
                + Words.of(
                    "roster.credentials.written", outcome.generated(), path(credentials.get())));
  }

  /** The site may have changed, so another try needs another plan. */
  private void failed(String why) {
    tell.accept(why);
    problem.set(why);
    load().whenComplete((done, failure) -> problem.set(why));
  }

  private void choose(Options chosen) {
    options = chosen;
    load();
  }

  private void show(@Nullable Shown result, @Nullable Throwable failure) {
    if (result == null) {
      problem.set(Words.explain(requireNonNull(failure)));
      phase.set(Phase.STALE);
      return;
    }
    if (credentials.get().isEmpty()) {
      credentials.set(unusedFile().toString());
    }
    problem.set(result.refusal);
    shown.set(result);
    phase.set(Phase.READY);
  }

  private Shown work(Options asked) {
    Roster roster = read(RosterFile.open(file), asked);
    Plan plan = Plan.of(roster, administration.site().join(), asked.generates);
    try {
      return new Shown(
          roster.source(), plan, plan.faultCount() > 0 ? null : plan.rehearse(this::apply), "");
    } catch (SiteRefusal e) {
      return new Shown(roster.source(), plan, null, Words.explain(e));
    }
  }

  private static Roster read(RosterFile source, Options asked) {
    try {
      return source.read(asked.encoding, asked.sheet);
    } catch (RosterFile.WhichSheet several) {
      return source.read(null, several.sheets().get(0));
    }
  }

  private List<Difference> apply(SiteChange change) {
    return administration.apply(change).join();
  }

  private static Path path(String typed) {
    try {
      if (typed.isBlank()) {
        throw new Problem(Words.of("roster.credentials.required"));
      }
      return PathForm.parse(typed);
    } catch (InvalidPathException e) {
      throw new Problem(Words.of("roster.credentials.unwritable", typed), e);
    }
  }

  /** In the home folder, since the roster's own may well be shared. */
  private static Path unusedFile() {
    String today = LocalDate.now(ZoneId.systemDefault()).toString();
    return Stream.iterate(1, number -> number + 1)
        .map(
            number ->
                Path.of(
                    System.getProperty("user.home"),
                    Words.of(
                        "roster.credentials.file", number == 1 ? today : today + '-' + number)))
        .filter(candidate -> !Files.exists(candidate))
        .findFirst()
        .orElseThrow();
  }
}
