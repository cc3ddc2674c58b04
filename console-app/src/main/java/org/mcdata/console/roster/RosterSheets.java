package org.mcdata.console.roster;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.mcdata.console.export.SpreadsheetText;
import org.mcdata.console.files.PathForm;
import org.mcdata.console.files.SaveAs;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.frame.Sheets;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Administration;

/** The console's import and export of a roster. */
public final class RosterSheets {
  private RosterSheets() {}

  /** Asks for a file, and shows what it would change before anything does. */
  public static void openImport(Frame frame, Administration administration) {
    Sheets sheets = frame.sheets();
    AtomicReference<Node> content = new AtomicReference<>();
    BooleanSupplier onShow = () -> Sheets.shows(requireNonNull(content.get()));
    Consumer<String> tellIfClosed =
        sentence -> {
          if (!onShow.getAsBoolean()) {
            frame.tell(sentence);
          }
        };
    PathForm form =
        new PathForm(
            "roster",
            sheets,
            RosterSheets::choose,
            chosen -> {
              Path file = chosen.get(0);
              ImportPreview preview =
                  new ImportPreview(file, administration, Platform::runLater, tellIfClosed);
              return preview
                  .load()
                  .thenRun(
                      () -> {
                        if (onShow.getAsBoolean()) {
                          ImportSheet sheet = new ImportSheet(preview, sheets::close);
                          content.set(sheet);
                          sheets.open(
                              Words.of(
                                  "roster.preview.title",
                                  Words.line(String.valueOf(file.getFileName()), 80)),
                              sheet);
                        }
                      });
            });
    content.set(form);
    sheets.open(Words.of("path.roster.title"), form);
  }

  /** With the byte-order mark and the separator that this PC's spreadsheet expects. */
  public static void export(Frame frame, Administration administration) {
    SaveAs.write(
        frame,
        Words.of("roster.export.file", LocalDate.now(ZoneId.systemDefault()).toString()),
        target -> {
          List<String> lines =
              RosterExport.lines(
                  administration.site().join(), SpreadsheetText.separator(Locale.getDefault()));
          Files.writeString(target, '\uFEFF' + String.join("\r\n", lines) + "\r\n");
        });
  }

  private static List<File> choose(FileChooser chooser, Window window) {
    chooser
        .getExtensionFilters()
        .addAll(
            new FileChooser.ExtensionFilter(
                Words.of("roster.files"), "*.csv", "*.xlsx", "*.tsv", "*.txt", "*.CSV"),
            new FileChooser.ExtensionFilter(Words.of("roster.files.all"), "*"));
    return Stream.ofNullable(chooser.showOpenDialog(window)).toList();
  }
}
