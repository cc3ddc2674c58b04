package org.mcdata.console.roster;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Lists;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;

/** Shows an {@link ImportPreview}: the changes or else the faults, and where the passwords go. */
final class ImportSheet extends VBox {
  private final ImportPreview preview;
  private final ObservableList<Line> lines = FXCollections.observableArrayList();
  private final StringProperty notes = new SimpleStringProperty("");
  private final StringProperty warning = new SimpleStringProperty("");
  private final Label summary = Nodes.paragraph("", "strong");
  private final ComboBox<Charset> encoding = Nodes.named("rosterEncoding", new ComboBox<>());
  private final ComboBox<String> sheet = Nodes.named("rosterSheet", new ComboBox<>());
  private final CheckBox generate = Nodes.named("rosterGenerate", new CheckBox());
  private final ObservableValue<Boolean> open;

  private record Line(String lead, String subject, String details) {}

  ImportSheet(ImportPreview preview, Runnable close) {
    this.preview = preview;
    open =
        preview
            .phase()
            .map(
                phase ->
                    phase != ImportPreview.Phase.IMPORTING && phase != ImportPreview.Phase.DONE);
    ObservableValue<Boolean> done = preview.phase().map(phase -> phase == ImportPreview.Phase.DONE);
    Action again = Action.of("rosterAgain", "Alt+R", preview::load).when(open);
    // Not Enter alone, which has just opened this sheet.
    Action confirm =
        Action.of("rosterImport", "Shortcut+Enter", preview::carryOut)
            .when(
                Bindings.createObjectBinding(preview::canImport, preview.phase(), preview.shown()));
    Action finish = Action.of("rosterDone", "Enter", close).when(done);
    ListView<Line> list =
        Lists.of(
            "rosterLines",
            lines,
            ImportSheet::draw,
            line -> String.join(" ", line.lead, line.subject, line.details));
    list.setPlaceholder(new Region());
    summary.setId("rosterSummary");
    getStyleClass().add("roster");
    getChildren()
        .addAll(
            summary,
            Nodes.tall(list),
            Nodes.showing(notes, Nodes.paragraph("", "muted")),
            passwords(),
            Nodes.showing(warning, Nodes.paragraph("", "strong")),
            Nodes.showing(preview.problem(), Nodes.paragraph("", "problem")),
            Nodes.row(
                "buttons",
                chooser(encoding, preview.shown().map(shown -> shown.source().encoding() != null)),
                chooser(sheet, preview.shown().map(shown -> shown.source().sheets().size() > 1)),
                Nodes.wide(new Region()),
                Nodes.shownWhen(
                    preview
                        .phase()
                        .map(
                            phase ->
                                phase == ImportPreview.Phase.READING
                                    || phase == ImportPreview.Phase.IMPORTING),
                    Nodes.label(Words.of("path.working"), "muted")),
                again.buttonWhileEnabled(),
                Nodes.shownWhen(done.map(over -> !over), Nodes.styled(confirm.button(), "accent")),
                Nodes.styled(finish.buttonWhileEnabled(), "accent")));
    Nodes.withKeys(this, again, confirm, finish);
    offerReadings(preview.shown().getValue().source());
    preview.shown().subscribe(this::refresh);
    preview
        .phase()
        .subscribe(
            phase -> {
              refresh();
              if (phase == ImportPreview.Phase.IMPORTING) {
                // The control that has the keyboard is about to go.
                list.requestFocus();
              }
            });
  }

  private Node chooser(ComboBox<?> box, ObservableValue<Boolean> relevant) {
    Label label = Nodes.whole(box.getAccessibleText(), "muted");
    label.setLabelFor(box);
    return Nodes.shownWhen(
        open.flatMap(editable -> relevant.map(wanted -> editable && wanted)),
        Nodes.row("reading", label, box));
  }

  private void offerReadings(Roster.Source source) {
    encoding
        .getItems()
        .setAll(
            Stream.of(
                    Stream.of(UTF_8, UTF_16LE, UTF_16BE),
                    CodePages.all().stream(),
                    Stream.ofNullable(source.encoding()))
                .flatMap(some -> some)
                .distinct()
                .toList());
    encoding.setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable Charset charset) {
            return charset == null ? "" : CodePages.describe(charset);
          }

          @Override
          public Charset fromString(String name) {
            return Charset.forName(name);
          }
        });
    encoding
        .valueProperty()
        .addListener(
            (property, before, chosen) -> {
              if (chosen != null
                  && !chosen.equals(preview.shown().getValue().source().encoding())) {
                preview.readAs(chosen);
              }
            });
    sheet
        .valueProperty()
        .addListener(
            (property, before, chosen) -> {
              if (chosen != null && !chosen.equals(preview.shown().getValue().source().sheet())) {
                preview.readSheet(chosen);
              }
            });
  }

  private Node passwords() {
    TextField path = Nodes.named("rosterCredentials", new TextField());
    path.textProperty().bindBidirectional(preview.credentials());
    path.disableProperty().bind(generate.selectedProperty().not());
    generate.setSelected(true);
    generate.setMinWidth(Region.USE_PREF_SIZE);
    generate.selectedProperty().addListener((property, before, wanted) -> preview.generate(wanted));
    return Nodes.shownWhen(
        open.flatMap(
            editable -> preview.shown().map(shown -> editable && lackingPasswords(shown) > 0)),
        Nodes.row("passwords", generate, Nodes.wide(path)));
  }

  private static int lackingPasswords(ImportPreview.Shown shown) {
    Outcome outcome = shown.outcome();
    return outcome == null ? 0 : outcome.generated() + outcome.withoutPassword().size();
  }

  private void refresh() {
    ImportPreview.Shown shown = preview.shown().getValue();
    ImportPreview.Phase phase = preview.phase().getValue();
    Outcome outcome = shown.outcome();
    if (phase == ImportPreview.Phase.READY) {
      encoding.setValue(shown.source().encoding());
      Lists.update(sheet.getItems(), shown.source().sheets());
      sheet.setValue(shown.source().sheet());
    }
    generate.setText(Words.of("roster.generate", lackingPasswords(shown)));
    notes.set(phase == ImportPreview.Phase.DONE ? "" : String.join("\n", shown.plan().notes()));
    if (outcome == null) {
      summary.setText(
          shown.refusal().isEmpty() ? shown.plan().verdict() : Words.of("roster.summary.refused"));
      warning.set("");
      Lists.update(
          lines,
          shown.plan().faults().stream()
              .map(fault -> new Line("", fault.place(), fault.sentence()))
              .toList());
    } else {
      summary.setText(
          phase == ImportPreview.Phase.DONE ? preview.result(outcome) : outcome.summary(false));
      warning.set(outcome.warning().orElse(""));
      List<Line> changes =
          outcome.changes().stream()
              .map(change -> new Line(change.verb(), change.subject(), change.details()))
              .toList();
      if (!changes.equals(lines)) {
        lines.setAll(changes);
      }
    }
  }

  private static Node draw(Line line) {
    HBox row =
        Nodes.row(
            "roster-line",
            Nodes.paragraph(Scripts.legible(line.subject), "subject"),
            Nodes.wide(Nodes.paragraph(Scripts.legible(line.details))));
    if (!line.lead.isEmpty()) {
      row.getChildren().add(0, Nodes.label(line.lead, "muted", "lead"));
    }
    return row;
  }
}
