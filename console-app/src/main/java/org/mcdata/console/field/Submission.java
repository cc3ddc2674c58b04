package org.mcdata.console.field;

import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.frame.Sheets;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.Formation;

/**
 * The foot of a sheet that forms a group: its name, and the button. A refusal keeps the sheet open.
 */
final class Submission {
  private final TextField name = Nodes.named("groupName", new TextField());
  private final CheckBox broadcast =
      Nodes.named("broadcast", new CheckBox(Words.of("adHoc.broadcast")));
  private final StringProperty problem = new SimpleStringProperty("");
  private final BooleanProperty waiting = new SimpleBooleanProperty();
  private final Action action;

  /** {@code request} is given the name, and whether it is to be a broadcast group. */
  Submission(
      Session session,
      Frame frame,
      String id,
      BooleanExpression ready,
      BiFunction<String, Boolean, CompletableFuture<Target>> request,
      Consumer<Target> done) {
    name.setPromptText(Words.of("adHoc.name"));
    broadcast.setDisable(!session.state().directory().may(Permission.BROADCAST));
    broadcast.setMinWidth(Region.USE_PREF_SIZE);
    action =
        Action.of(
                id,
                "Enter",
                () -> {
                  String chosen = Words.line(name.getText(), Integer.MAX_VALUE);
                  if (chosen.length() > Formation.MAX_NAME) {
                    problem.set(
                        Words.of(
                            "ask.tooLong",
                            Formation.MAX_NAME,
                            chosen.length() - Formation.MAX_NAME));
                    return;
                  }
                  waiting.set(true);
                  problem.set("");
                  request
                      .apply(chosen, broadcast.isSelected())
                      .whenComplete(
                          (group, failure) -> {
                            waiting.set(false);
                            if (failure != null) {
                              problem.set(FieldWords.explain(failure));
                            } else if (Sheets.shows(name)) {
                              frame.sheets().close();
                              done.accept(group);
                            }
                          });
                })
            .when(ready.and(waiting.not()));
  }

  /** A group that exists keeps its name and its kind. */
  Node foot(boolean isNew) {
    ObservableValue<Boolean> asked = new SimpleBooleanProperty(isNew);
    return Nodes.column(
        "half",
        Nodes.showing(problem, Nodes.paragraph("", "problem")),
        Nodes.row(
            "buttons",
            Nodes.shownWhen(asked, Nodes.wide(name)),
            Nodes.shownWhen(asked, broadcast),
            Nodes.styled(action.button(), "accent")));
  }

  void submit() {
    if (action.isEnabled()) {
      action.work().run();
    }
  }
}
