package org.mcdata.console.composer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.mcdata.console.frame.Sheets;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.LiveState;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.store.console.Conversation;

/** The sheets that the composer opens: templates, their editor, further groups and the priority. */
final class ComposerSheets {
  private final Session session;
  private final Sheets sheets;
  private final Templates templates;

  ComposerSheets(Session session, Sheets sheets) {
    this.session = session;
    this.sheets = sheets;
    this.templates = new Templates(session);
  }

  void pickTemplate(Consumer<String> insert, Action edit) {
    List<Choice> choices = new ArrayList<>();
    templates
        .all()
        .forEach(
            template ->
                choices.add(
                    new Choice(Icon.TEMPLATE, template, "", () -> insert.accept(template))));
    choices.add(new Choice(Icon.ACTION, edit.title(), edit.keyText(), edit.work()));
    sheets.pick(
        Words.of("templates.title"),
        Words.of("templates.prompt"),
        query -> Choice.matching(query, choices));
  }

  void pickPriority(Composer composer) {
    boolean group = composer.target().filter(Target.ToGroup.class::isInstance).isPresent();
    List<Choice> choices =
        composer.priorities().stream()
            .map(
                priority ->
                    new Choice(
                        Marks.icon(priority),
                        Words.of("priority", priority),
                        priority == Urgency.NORMAL
                            ? ""
                            : Words.of(group ? "priority.group" : "priority.direct", priority),
                        () -> composer.choose(priority)))
            .toList();
    sheets.pick(
        Words.of("priority.title"),
        Words.of("menu.prompt"),
        query -> Choice.matching(query, choices));
  }

  void editTemplates() {
    TextArea lines = Nodes.named("templateLines", new TextArea(String.join("\n", templates.all())));
    Label error = Nodes.paragraph("", "problem");
    Action save =
        Action.of(
            "saveTemplates",
            "Shortcut+Enter",
            () ->
                templates
                    .save(lines.getText())
                    .whenComplete(
                        (saved, failure) -> {
                          if (failure == null) {
                            sheets.close();
                          } else {
                            error.setText(Words.explain(failure));
                          }
                        }));
    sheets.open(
        Words.of("action.editTemplates"),
        form(
            save,
            "templates.help",
            lines,
            Nodes.shownWhen(error.textProperty().isNotEmpty(), error)));
  }

  void chooseGroups(Composer composer) {
    Directory directory = session.state().directory();
    Map<Target, CheckBox> boxes = new LinkedHashMap<>();
    for (Target group : otherGroups(composer)) {
      CheckBox box = new CheckBox(directory.nameOf(group.id()));
      box.setMnemonicParsing(false);
      Scripts.fitFont(box, box.textProperty());
      box.setSelected(composer.alsoTo().contains(group));
      boxes.put(group, box);
    }
    VBox column = Nodes.column("checks", boxes.values().toArray(Node[]::new));
    if (boxes.isEmpty()) {
      column.getChildren().add(Nodes.paragraph(Words.of("groups.none"), "muted"));
    }
    Action done =
        Action.of(
            "useGroups",
            "Enter",
            () -> {
              composer.setAlsoTo(
                  boxes.entrySet().stream()
                      .filter(entry -> entry.getValue().isSelected())
                      .map(Map.Entry::getKey)
                      .toList());
              sheets.close();
            });
    ScrollPane scroll = new ScrollPane(column);
    scroll.setFitToWidth(true);
    sheets.open(Words.of("groups.title"), form(done, "groups.help", scroll));
  }

  private List<Target> otherGroups(Composer composer) {
    LiveState state = session.state();
    Stream<Target> known =
        state.directory().hasProfile()
            ? state.directory().groups().stream().map(group -> new Target.ToGroup(group.id()))
            : state.conversations().stream()
                .map(Conversation::target)
                .filter(Target.ToGroup.class::isInstance);
    return known
        .filter(
            group ->
                !composer.target().equals(Optional.of(group))
                    && !state.isOutOf(group)
                    && state.directory().mayTransmit(group))
        .sorted(Comparator.comparing(Target::id, state.directory().byName()))
        .toList();
  }

  private static Node form(Action submit, String help, Node main, Node... below) {
    VBox form =
        Nodes.column("sheet-form", Nodes.paragraph(Words.of(help), "muted"), Nodes.tall(main));
    form.getChildren().addAll(below);
    form.getChildren().add(Nodes.row("buttons", Nodes.styled(submit.button(), "accent")));
    form.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (submit.key().match(event)) {
            event.consume();
            submit.work().run();
          }
        });
    return form;
  }
}
