package org.mcdata.console.field;

import java.util.HashSet;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.Formation;

/** Joins some of the user's groups into one, for the length of an incident. */
final class JoinSheet extends VBox {
  JoinSheet(Session session, Frame frame, Consumer<Target> talk) {
    Directory directory = session.state().directory();
    ObservableSet<McDataId> ticked = FXCollections.observableSet(new HashSet<>());
    VBox boxes = Nodes.column("checks");
    directory.groups().stream()
        .filter(group -> !group.isTemporary())
        .map(Profile.GroupView::id)
        .sorted(directory.byName())
        .forEach(
            group -> {
              String name = directory.nameOf(group);
              CheckBox box =
                  new CheckBox(
                      session
                          .field()
                          .joinedInto(group)
                          .map(
                              joined ->
                                  Words.of("join.already", name, directory.nameOf(joined.id())))
                          .orElse(name));
              box.setMnemonicParsing(false);
              Scripts.fitFont(box, box.textProperty());
              box.selectedProperty()
                  .subscribe(
                      on -> {
                        if (on) {
                          ticked.add(group);
                        } else {
                          ticked.remove(group);
                        }
                      });
              boxes.getChildren().add(box);
            });
    ScrollPane scroll = new ScrollPane(boxes);
    scroll.setFitToWidth(true);
    Submission submission =
        new Submission(
            session,
            frame,
            "joinGroups",
            Bindings.size(ticked).greaterThan(1),
            (name, broadcast) -> {
              Formation joining = Formation.joining(ticked).named(name);
              return session.field().form(broadcast ? joining.asBroadcast() : joining);
            },
            talk);
    getStyleClass().add("sheet-form");
    getChildren()
        .addAll(
            Nodes.paragraph(Words.of("join.help"), "muted"),
            Nodes.tall(scroll),
            submission.foot(true));
    Nodes.withKeys(this, Action.of("joinGroups", "Enter", submission::submit));
  }
}
