package org.mcdata.console.alarms;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Lists;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Urgency;

/** The list of the Alarms view, under the buttons that start something new. */
final class ListingView extends VBox {
  private static final PseudoClass OPEN = PseudoClass.getPseudoClass("open");
  private static final PseudoClass CALLING = PseudoClass.getPseudoClass("calling");

  private final Listing listing;
  private final Board board;
  private final ListView<Listing.Row> list;

  /** {@code write} moves the keyboard to the reply box. */
  ListingView(Listing listing, Board board, List<Action> actions, Runnable write) {
    this.listing = listing;
    this.board = board;
    list = Lists.of("alarmList", listing.rows(), this::draw, ListingView::spoken);
    list.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          switch (event.getCode()) {
            case UP -> listing.step(-1);
            case DOWN -> listing.step(1);
            case ENTER -> write.run();
            default -> {
              return;
            }
          }
          event.consume();
        });
    listing
        .selected()
        .subscribe(
            subject -> {
              list.getSelectionModel().select(listing.selectedIndex());
              list.refresh();
              reveal();
            });
    VBox head = Nodes.column("panel-head");
    for (Action action : actions) {
      Button button = Nodes.styled(action.buttonWhileEnabled(), "search");
      button.setMaxWidth(Double.MAX_VALUE);
      head.getChildren().add(button);
    }
    getStyleClass().addAll("side-panel", "alarm-list");
    getChildren().addAll(Nodes.tall(list), head);
  }

  void focus() {
    list.requestFocus();
  }

  void reveal() {
    int index = listing.selectedIndex();
    Lists.reveal(list, index == 1 ? 0 : index);
  }

  private Node draw(Listing.Row row) {
    if (!(row instanceof Listing.Entry entry)) {
      return Nodes.label(spoken(row), row instanceof Listing.Heading ? "heading" : "nothing");
    }
    Label time = Nodes.whole(Words.briefTime(entry.time()), "muted");
    if (entry.urgency() != Urgency.NORMAL) {
      time.textProperty().bind(board.age(entry.time()));
    }
    Label where = Nodes.wide(Nodes.label(entry.where(), "muted"));
    where.setPrefWidth(0);
    VBox drawn =
        Nodes.column(
            "conversation",
            Nodes.row(
                "top",
                Nodes.label(entry.name(), "strong"),
                where,
                Nodes.whole(entry.activity(), "detail"),
                time),
            Nodes.row(
                "bottom",
                Marks.of(entry.urgency()),
                Nodes.wide(Nodes.label(entry.handling(), "detail"))));
    Marks.colour(drawn, entry.urgency());
    drawn.pseudoClassStateChanged(OPEN, entry.subject().equals(listing.selected().get()));
    drawn.pseudoClassStateChanged(CALLING, entry.calling());
    // On the press, since the row may be redrawn before the release.
    drawn.setOnMousePressed(event -> listing.select(entry.subject()));
    return drawn;
  }

  private static String spoken(Listing.Row row) {
    if (row instanceof Listing.Entry entry) {
      return Marks.spoken(
          entry.urgency(),
          Words.of(
              "alarms.spoken", entry.name(), entry.where(), entry.activity(), entry.handling()));
    }
    return row instanceof Listing.Heading heading ? heading.text() : ((Listing.Nothing) row).text();
  }
}
