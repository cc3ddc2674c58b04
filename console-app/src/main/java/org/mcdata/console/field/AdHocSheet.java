package org.mcdata.console.field;

import java.time.Duration;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Lists;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.model.field.UnitCriteria;

/** Chooses an ad hoc group's members, and shows who they are before anybody is told. */
public final class AdHocSheet extends VBox {
  private static final Duration REFRESH = Duration.ofSeconds(3);

  private final Session session;
  private final AdHocDraft draft;
  private final Candidates candidates;
  private final TextField query = Nodes.named("adHocQuery", new TextField());
  private final ListView<Choice> offers =
      Lists.of(
          "choices",
          FXCollections.observableArrayList(),
          Choice::row,
          choice -> choice.title() + ", " + choice.detail());
  private final Label noOffer = Nodes.paragraph("", "muted", "placeholder");
  private final ListView<AdHocDraft.Member> members;
  private final Submission submission;

  /** {@code talk} opens the group's conversation once it has been formed. */
  public static void open(
      Session session, Frame frame, Formation formation, Consumer<Target> talk) {
    frame
        .sheets()
        .open(
            Words.of("adHoc.title"),
            new AdHocSheet(session, frame, new AdHocDraft(session, formation, null), true, talk));
  }

  static void change(Session session, Frame frame, TemporaryGroup group) {
    String name = session.state().directory().nameOf(group.id());
    frame
        .sheets()
        .open(
            Words.of("adHoc.changeTitle", name),
            new AdHocSheet(
                session,
                frame,
                new AdHocDraft(session, group.formation(), group),
                false,
                changed -> frame.tell(Words.of("told.groupChanged", name))));
  }

  private AdHocSheet(
      Session session, Frame frame, AdHocDraft draft, boolean isNew, Consumer<Target> done) {
    this.session = session;
    this.draft = draft;
    candidates = new Candidates(session, draft);
    members =
        Lists.of(
            "adHocMembers",
            draft.members(),
            AdHocSheet::draw,
            member -> member.name() + ", " + member.note());
    submission =
        new Submission(
            session,
            frame,
            isNew ? "formGroup" : "changeGroup",
            draft.ready(),
            draft::submit,
            done);
    ObservableValue<AdHocDraft.Member> selected =
        members.getSelectionModel().selectedItemProperty();
    ObservableValue<Boolean> any = selected.map(member -> true).orElse(false);
    Action leaveOut =
        Action.of("leaveOut", "Alt+X", () -> draft.leaveOut(selected.getValue().id())).when(any);
    Action require =
        Action.of("require", "Alt+R", () -> draft.toggleRequired(selected.getValue().id()))
            .when(any);
    HBox onMember = Nodes.row("tools", Nodes.unfocused(leaveOut.button()));
    if (isNew) {
      onMember.getChildren().add(Nodes.unfocused(require.button()));
      Nodes.withKeys(this, require);
    }
    members
        .focusedProperty()
        .subscribe(
            focused -> {
              if (focused && members.getSelectionModel().isEmpty()) {
                members.getSelectionModel().selectFirst();
              }
            });
    VBox left =
        Nodes.column(
            "half",
            query,
            Nodes.tall(offers),
            Nodes.paragraph(Words.of("adHoc.help"), "muted", "detail"));
    VBox right =
        Nodes.column(
            "half",
            verdict(),
            Nodes.tall(members),
            Nodes.showing(draft.note(), Nodes.paragraph("", "muted", "detail")),
            onMember);
    setUpSearch();
    getStyleClass().add("ad-hoc");
    getChildren()
        .addAll(
            Nodes.tall(Nodes.styled(new HBox(Nodes.wide(left), Nodes.wide(right)), "halves")),
            conditions(),
            submission.foot(isNew));
    Nodes.withKeys(this, leaveOut);
    addEventFilter(KeyEvent.KEY_PRESSED, this::enter);
    Nodes.every(REFRESH, this, draft::preview);
  }

  private Node verdict() {
    Label verdict = Nodes.paragraph("", "verdict");
    verdict.setId("adHocVerdict");
    verdict.textProperty().bind(draft.verdict());
    draft
        .faulty()
        .subscribe(
            faulty -> {
              verdict.getStyleClass().removeAll("problem");
              if (faulty) {
                verdict.getStyleClass().add("problem");
              }
            });
    return verdict;
  }

  /** A button for each, which takes it off. */
  private Node conditions() {
    FlowPane chips = Nodes.styled(new FlowPane(), "filters");
    chips.setId("adHocConditions");
    chips.setMinHeight(USE_PREF_SIZE);
    draft
        .formation()
        .subscribe(
            now -> {
              chips.getChildren().clear();
              for (UnitCriteria.Term term : draft.terms()) {
                Button chip =
                    new Button(
                        Words.line(FieldWords.term(session.state().directory(), term), 100),
                        Icon.CLOSE.node());
                chip.setMnemonicParsing(false);
                chip.setContentDisplay(ContentDisplay.RIGHT);
                chip.setAccessibleText(Words.of("adHoc.drop", chip.getText()));
                Scripts.fitFont(chip, chip.textProperty());
                chip.setOnAction(
                    event -> {
                      query.requestFocus();
                      draft.remove(term);
                    });
                chips.getChildren().add(chip);
              }
            });
    return chips;
  }

  private void setUpSearch() {
    query.setPromptText(Words.of("adHoc.prompt"));
    query.textProperty().subscribe(this::search);
    offers.setPlaceholder(noOffer);
    Lists.steerFrom(
        query,
        offers,
        wanted -> {
          // Above the first row nothing is selected, so that Enter sends the form.
          int index = Math.min(offers.getItems().size() - 1, wanted);
          offers.getSelectionModel().clearAndSelect(index);
          Lists.reveal(offers, index);
        },
        click -> {
          if (click.getClickCount() == 1) {
            add();
          }
        });
  }

  private void search(String text) {
    try {
      offers.getItems().setAll(candidates.matching(text));
      noOffer.setText(Words.of("picker.empty"));
    } catch (IllegalArgumentException unreadable) {
      offers.getItems().clear();
      noOffer.setText(Words.of("adHoc.unreadable", String.valueOf(unreadable.getMessage())));
    }
    offers.getSelectionModel().clearSelection();
    if (!text.isBlank()) {
      offers.getSelectionModel().selectFirst();
    }
    Lists.reveal(offers, 0);
  }

  /** Enter adds what the search has found, and with nothing half typed it sends the form. */
  private void enter(KeyEvent event) {
    if (event.getCode() == KeyCode.ENTER && !(event.getTarget() instanceof Button)) {
      event.consume();
      if (query.getText().isBlank() && offers.getSelectionModel().isEmpty()) {
        submission.submit();
      } else {
        add();
      }
    }
  }

  private void add() {
    Choice choice = offers.getSelectionModel().getSelectedItem();
    if (choice != null) {
      query.clear();
      offers.getSelectionModel().clearSelection();
      choice.work().run();
    }
  }

  private static Node draw(AdHocDraft.Member member) {
    return Nodes.row(
        "choice", Nodes.wide(Nodes.label(member.name())), Nodes.label(member.note(), "muted"));
  }
}
