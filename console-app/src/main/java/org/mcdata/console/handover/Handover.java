package org.mcdata.console.handover;

import java.nio.file.Files;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.VBox;
import org.mcdata.console.files.SaveAs;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;

/** Shows the summary over any view, to be read, copied or saved. */
public final class Handover {
  private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd HHmm");

  private Handover() {}

  public static Action action(Session session, Frame frame, InstantSource clock) {
    return Action.of(
            "handover",
            "Shortcut+Shift+H",
            () -> {
              Instant now = clock.instant();
              Summary.take(session, now, summary -> show(frame, summary, now));
            })
        .evenOverSheets();
  }

  private static void show(Frame frame, Summary summary, Instant now) {
    Action copy =
        Action.of(
            "copySummary",
            "Shortcut+C",
            () -> {
              ClipboardContent content = new ClipboardContent();
              content.putString(summary.text());
              Clipboard.getSystemClipboard().setContent(content);
              frame.tell(Words.of("handover.copied"));
            });
    Action save =
        Action.of(
            "saveSummary",
            "Shortcut+S",
            () ->
                SaveAs.write(
                    frame,
                    Words.of("handover.file", STAMP.format(now.atZone(ZoneId.systemDefault()))),
                    target -> Files.writeString(target, summary.text())));
    VBox lines = Nodes.column("handover-lines");
    summary
        .caveats()
        .forEach(caveat -> lines.getChildren().add(Nodes.paragraph(caveat, "problem")));
    for (Summary.Section section : summary.sections()) {
      lines
          .getChildren()
          .add(
              Nodes.label(
                  section.heading(), "section", section.items().isEmpty() ? "muted" : "strong"));
      section
          .items()
          .forEach(
              item ->
                  lines
                      .getChildren()
                      .add(
                          Nodes.row(
                              "item",
                              Marks.of(item.urgency()),
                              Nodes.wide(Scripts.paragraph(item.text())))));
    }
    ScrollPane scroll = Nodes.named("handoverSummary", new ScrollPane(lines));
    scroll.setFitToWidth(true);
    scroll.setFocusTraversable(true);
    frame
        .sheets()
        .open(
            summary.heading(),
            Nodes.withKeys(
                Nodes.styled(
                    Nodes.column(
                        "sheet-form",
                        Nodes.tall(scroll),
                        Nodes.row("buttons", copy.button(), save.button())),
                    "handover"),
                copy,
                save));
  }
}
