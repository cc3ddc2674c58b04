package org.mcdata.console.people;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.mcdata.console.field.Affiliating;
import org.mcdata.console.field.FieldWords;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Lists;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.field.Unit;

/** The panel. Enter or a double click on a row opens a direct conversation. */
public final class PeopleView extends VBox {
  private final ObjectProperty<Instant> now = new SimpleObjectProperty<>(Instant.now());
  private final FlowPane buttons = Nodes.styled(new FlowPane(), "message-actions");

  /** Each action has a button while it is enabled. */
  public PeopleView(People people, List<Action> onMessage, Consumer<McDataId> write) {
    Label title = Nodes.paragraph("", "title");
    title.setId("peopleTitle");
    title.textProperty().bind(people.title());
    onMessage.forEach(this::add);
    ListView<Person> list =
        Lists.of(
            "people",
            people.rows(),
            this::draw,
            person ->
                Stream.of(person.name(), person.aliases(), person.state(), doing(person))
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", ")));
    Nodes.every(Duration.ofSeconds(1), this, () -> now.set(Instant.now()));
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

  private Node draw(Person person) {
    Node icon = Nodes.styled(person.icon().node(), person.fine() ? "good" : "muted");
    VBox lines =
        new VBox(Nodes.label(person.name()), Nodes.label(person.state(), "muted", "detail"));
    if (person.doing() != null) {
      Label doing = Nodes.label("", "detail");
      doing.textProperty().bind(Bindings.createStringBinding(() -> doing(person), now));
      lines.getChildren().add(1, doing);
    }
    if (!person.aliases().isEmpty()) {
      lines.getChildren().add(1, Nodes.label(person.aliases(), "alias", "detail"));
    }
    HBox row = Nodes.row("person", icon, Nodes.wide(lines));
    Affiliating.dragFrom(row, () -> List.of(person.id()));
    return row;
  }

  private String doing(Person person) {
    Unit.Doing doing = person.doing();
    return doing == null
        ? ""
        : Words.of(
            "pair",
            Scripts.legible(doing.status().label()),
            FieldWords.age(doing.since(), now.get()));
  }
}
