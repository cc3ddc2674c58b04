package org.mcdata.console.people;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Nodes;
import org.mcdata.engine.model.McDataId;

/** The panel. Enter or a double click on a row opens a direct conversation. */
public final class PeopleView extends VBox {
  private final FlowPane buttons = Nodes.styled(new FlowPane(), "message-actions");

  /** Each action has a button while it is enabled. */
  public PeopleView(People people, List<Action> onMessage, Consumer<McDataId> write) {
    Label title = Nodes.paragraph("", "title");
    title.setId("peopleTitle");
    title.textProperty().bind(people.title());
    onMessage.forEach(this::add);
    ListView<Person> list =
        Nodes.list(
            "people",
            people.rows(),
            PeopleView::draw,
            person -> person.name() + ", " + person.state());
    Runnable open =
        () ->
            Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                .map(Person::id)
                .ifPresent(write);
    list.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            open.run();
          }
        });
    list.focusedProperty()
        .subscribe(
            focused -> {
              if (focused && list.getSelectionModel().isEmpty()) {
                list.getSelectionModel().selectFirst();
              }
            });
    list.setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2) {
            open.run();
          }
        });
    getStyleClass().add("side-panel");
    getChildren()
        .addAll(
            Nodes.column(
                "panel-head",
                title,
                Nodes.showing(people.note(), Nodes.paragraph("", "muted")),
                buttons),
            Nodes.tall(list));
  }

  public void add(Action onMessage) {
    buttons.getChildren().add(onMessage.buttonWhileEnabled());
  }

  private static Node draw(Person person) {
    Node icon = Nodes.styled(person.icon().node(), person.fine() ? "good" : "muted");
    return Nodes.row(
        "person",
        icon,
        Nodes.wide(
            new VBox(Nodes.label(person.name()), Nodes.label(person.state(), "muted", "detail"))));
  }
}
