package org.mcdata.console.admin;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.mcdata.console.files.SaveAs;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Times;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.operations.Backup;
import org.mcdata.engine.model.operations.Backups;
import org.mcdata.engine.model.operations.Health;

/** The server's warnings, its figures and its backups. */
final class HealthPage extends VBox implements Page {
  private static final Duration REFRESH = Duration.ofSeconds(3);

  private final Upkeep upkeep;
  private final Label verdict = Nodes.label("", "title");
  private final VBox warnings = Nodes.column("health-warnings");
  private final GridPane cards = Nodes.styled(new GridPane(), "health-cards");
  private final Label schedule = Nodes.paragraph("", "muted");
  private final TextTable<Backup> backups =
      new TextTable<>("backups", FXCollections.observableArrayList());
  private final List<Action> actions;

  HealthPage(Upkeep upkeep, Frame frame, InstantSource clock) {
    this.upkeep = upkeep;
    addColumns();
    BooleanBinding idle = upkeep.progress().isEmpty();
    Action backUp = Action.of("backUp", "F3", upkeep::backUp).when(idle);
    Action save =
        Action.of(
                "saveBackup",
                "Shortcut+S",
                () -> {
                  Backup backup =
                      requireNonNullElse(
                          backups.getSelectionModel().getSelectedItem(), backups.getItems().get(0));
                  saveAs(frame, backup.name(), target -> upkeep.save(backup, target));
                })
            .when(idle.and(Bindings.isNotEmpty(backups.getItems())));
    Action bundle =
        Action.of(
                "supportBundle",
                "Shortcut+E",
                () ->
                    saveAs(
                        frame,
                        Words.of(
                            "admin.bundleName",
                            LocalDate.ofInstant(clock.instant(), ZoneId.systemDefault())),
                        upkeep::saveBundle))
            .when(idle);
    actions = List.of(backUp, save, bundle);
    verdict.setId("healthVerdict");
    addCards();
    Label progress =
        Nodes.showing(
            upkeep
                .progress()
                .flatMap(doing -> doing.isEmpty() ? upkeep.outcome() : upkeep.progress()),
            Nodes.wide(Nodes.paragraph("", "job")));
    progress.setId("upkeep");
    setMinSize(0, 0);
    getChildren()
        .addAll(
            Nodes.row(
                "admin-head",
                Nodes.wide(verdict),
                Nodes.unfocused(backUp.button()),
                Nodes.unfocused(save.button()),
                Nodes.unfocused(bundle.button())),
            warnings,
            cards,
            Nodes.label(Words.of("admin.health.backups"), "heading"),
            Nodes.styled(schedule, "schedule"),
            Nodes.tall(backups),
            progress);
    upkeep
        .warnings()
        .subscribe(
            all ->
                warnings
                    .getChildren()
                    .setAll(
                        all.stream()
                            .map(warning -> Nodes.paragraph(warning.text(), "problem", "caveat"))
                            .toList()));
    upkeep.health().value().subscribe(this::refresh);
    upkeep.health().problem().subscribe(this::refresh);
    refresh();
    Nodes.every(REFRESH, this, upkeep.health()::load);
  }

  @Override
  public Node node() {
    return this;
  }

  @Override
  public List<Action> actions() {
    return actions;
  }

  @Override
  public Fetched<?> source() {
    return upkeep.health();
  }

  @Override
  public void enter() {
    backups.enter();
  }

  private void addColumns() {
    backups.add("time", 24, backup -> Times.full(backup.at()));
    backups.add("occasion", 18, backup -> Words.of("admin.occasion", backup.occasion()));
    backups.add("size", 12, backup -> Words.size(backup.bytes()));
    backups.add("file", 46, Backup::name);
    backups.setPlaceholder(Nodes.paragraph(Words.of("admin.noBackup"), "muted", "placeholder"));
  }

  private void addCards() {
    cards.setId("health");
    addCard(
        "server",
        health -> Words.of("admin.health.devices", health.devices(), health.users()),
        health ->
            Words.of(
                "admin.health.running",
                health.version(),
                Words.time(health.at().minus(health.uptime()))));
    addCard(
        "queues",
        health -> Words.of("admin.health.owed", health.queues().deliveries()),
        health ->
            Words.of(
                "admin.health.queueFacts",
                health.queues().recipients(),
                health.queues().longest(),
                health.queues().writes()));
    addCard(
        "disk",
        health -> Words.of("admin.health.free", Words.size(health.disk().freeBytes())),
        health ->
            Words.of(
                "admin.health.diskFacts",
                Words.size(health.disk().totalBytes()),
                Words.size(health.disk().databaseBytes()),
                Words.size(health.disk().reserveBytes())));
    addCard("certificate", HealthPage::validity, HealthPage::certificate);
  }

  private void addCard(String id, Function<Health, String> figure, Function<Health, String> facts) {
    Label top = Nodes.paragraph("", "title");
    Label rest = Nodes.paragraph("", "muted", "detail");
    top.textProperty().bind(upkeep.health().value().map(figure).orElse("…"));
    rest.textProperty().bind(upkeep.health().value().map(facts).orElse(""));
    ColumnConstraints share = new ColumnConstraints();
    share.setPercentWidth(25);
    cards.addRow(
        0,
        Nodes.column(
            "health-card", Nodes.label(Words.of("admin.health." + id), "heading"), top, rest));
    cards.getColumnConstraints().add(share);
  }

  private void refresh() {
    Health health = upkeep.health().value().get();
    if (health == null) {
      verdict.setText(Words.of("admin.loading"));
      return;
    }
    verdict.setText(
        upkeep.health().problem().get().isEmpty()
            ? Words.of("admin.health.verdict", health.warnings().size())
            : Words.of("admin.health.stale", Words.time(health.at())));
    Backups kept = health.backups();
    schedule.setText(
        Words.of(
            "admin.health.schedule",
            kept.last()
                .map(last -> Words.of("admin.health.last", Words.time(last.at())))
                .orElse(Words.of("admin.health.never")),
            kept.running() != null
                ? Words.of("admin.backingUp")
                : kept.next() == null
                    ? Words.of("admin.health.noNext")
                    : Words.of("admin.health.next", Words.time(kept.next())),
            kept.folder()));
    if (!backups.getItems().equals(kept.kept())) {
      backups.getItems().setAll(kept.kept());
      backups.getSelectionModel().selectFirst();
    }
  }

  private static String validity(Health health) {
    Health.Certificate certificate = health.certificate();
    if (certificate == null) {
      return Words.of("admin.health.clearText");
    }
    return certificate.expiresAt().isBefore(health.at())
        ? Words.of("admin.health.expired")
        : Words.of(
            "admin.health.valid", Duration.between(health.at(), certificate.expiresAt()).toDays());
  }

  private static String certificate(Health health) {
    Health.Certificate certificate = health.certificate();
    return certificate == null
        ? Words.of("admin.health.noCertificate")
        : Words.of(
            certificate.own() ? "admin.health.ownCertificate" : "admin.health.siteCertificate",
            certificate.subject(),
            Times.typed(certificate.expiresAt()),
            // Eight pairs to a line, as a joining console shows it.
            certificate.fingerprint().replaceAll("(.{23}):", "$1\n"));
  }

  private static void saveAs(Frame frame, String name, Consumer<Path> start) {
    SaveAs.ask(
        frame,
        name,
        target -> {
          start.accept(target);
          return CompletableFuture.completedFuture(target);
        });
  }
}
