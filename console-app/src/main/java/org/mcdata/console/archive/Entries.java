package org.mcdata.console.archive;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.mcdata.console.session.Directory;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Times;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.StoredObject;

/** Draws stored objects in full, as the preview and the timeline list them. */
final class Entries {
  private Entries() {}

  /** What must be seen before its text: that nobody vouches for it, its urgency and its kind. */
  static List<Node> marks(StoredObject object) {
    List<Node> marks = new ArrayList<>();
    if (object.uploaded()) {
      marks.add(Nodes.whole(Words.of("archive.uploaded"), "stale", "detail"));
    }
    if (ObjectWords.mark(object) != Urgency.NORMAL) {
      marks.add(Marks.of(ObjectWords.mark(object)));
    }
    ObjectWords.icon(object).ifPresent(icon -> marks.add(icon.node()));
    return marks;
  }

  /** The time and the sender above the text. */
  static Node stacked(StoredObject object, Directory directory, String search) {
    HBox head =
        Nodes.row(
            "entry-head",
            Nodes.whole(Times.brief(object.at()), "time"),
            Nodes.label(ObjectWords.sender(object), "sender"));
    head.getChildren().addAll(marks(object));
    return Nodes.column(
        "message", head, Highlights.paragraph(ObjectWords.text(object, directory), search));
  }

  /** The time, the sender, the addressee and the text side by side. */
  static Node columns(StoredObject object, Directory directory) {
    Region text = Nodes.wide(Scripts.paragraph(ObjectWords.text(object, directory)));
    text.setPrefWidth(0);
    HBox row =
        Nodes.styled(
            new HBox(
                Nodes.whole(Times.brief(object.at()), "time"),
                Nodes.label(ObjectWords.sender(object), "sender"),
                Nodes.label(ObjectWords.name(object.to()), "muted", "addressee")),
            "columns");
    row.getChildren().addAll(marks(object));
    row.getChildren().add(text);
    return Nodes.column("message", row);
  }
}
