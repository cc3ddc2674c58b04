package org.mcdata.console.live;

import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.mcdata.console.live.Approvals.Request;
import org.mcdata.console.live.Approvals.Settled;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Lists;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Urgency;

/** The requests for an extension. The buttons stand above them, and so never move. */
final class ApprovalsView extends VBox {
  private static final PseudoClass OPEN = PseudoClass.getPseudoClass("open");

  /** What a request shows at one moment. */
  private record Card(
      Approvals.Key key,
      Urgency urgency,
      String who,
      String left,
      List<String> facts,
      String otherwise,
      boolean chosen) {}

  private final Session session;
  private final Approvals approvals;
  private final LiveWords words;
  private final InstantSource clock;

  ApprovalsView(
      Session session, Approvals approvals, InstantSource clock, Action approve, Action refuse) {
    this.session = session;
    this.approvals = approvals;
    this.words = new LiveWords(session);
    this.clock = clock;
    ObservableList<Card> cards = FXCollections.observableArrayList();
    ObservableList<Settled> outcomes = FXCollections.observableArrayList();
    ListView<Card> requests =
        Lists.of(
            "requests",
            cards,
            this::draw,
            card ->
                Marks.spoken(
                    card.urgency(),
                    String.join(
                        ". ",
                        card.who(),
                        card.left(),
                        String.join(". ", card.facts()),
                        card.otherwise())));
    ListView<Settled> decided =
        Lists.of(
            "outcomes",
            outcomes,
            ApprovalsView::draw,
            settled -> Words.of("quote", settled.subject(), settled.outcome()));
    Label empty = Nodes.paragraph("", "muted", "placeholder");
    requests.setPlaceholder(empty);
    requests.setPrefHeight(0);
    requests.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
            approvals.step(event.getCode() == KeyCode.UP ? -1 : 1);
            event.consume();
          }
        });
    decided.setPlaceholder(Nodes.label(Words.of("alarms.closed.none"), "muted"));
    approvals.follow(
        () -> {
          empty.setText(Words.of(emptyKey()));
          Optional<Approvals.Key> before =
              cards.stream().filter(Card::chosen).map(Card::key).findFirst();
          Lists.update(cards, approvals.waiting().stream().map(this::card).toList());
          Lists.update(outcomes, approvals.outcomes());
          cards.stream()
              .filter(card -> card.chosen() && !before.equals(Optional.of(card.key())))
              .findFirst()
              .ifPresent(
                  card -> {
                    requests.getSelectionModel().select(card);
                    Lists.reveal(requests, cards.indexOf(card));
                  });
        });
    getStyleClass().addAll("side-panel", "approvals");
    getChildren()
        .addAll(
            Nodes.column(
                "panel-head",
                Nodes.label(Words.of("requests.title"), "title"),
                Nodes.row("answers", Nodes.styled(approve.button(), "accent"), refuse.button())),
            Nodes.tall(requests),
            Nodes.label(Words.of("requests.decided"), "heading"),
            decided);
  }

  private String emptyKey() {
    if (!session.traffic().isCurrent()) {
      return "requests.unknown";
    }
    return session.state().directory().may(Permission.DECIDE_EXTENSIONS)
        ? "requests.none"
        : "requests.notYours";
  }

  private Card card(Request request) {
    Communication communication = request.communication();
    Communication.Warning warning = request.warning();
    boolean current = session.traffic().isCurrent();
    String otherwise =
        warning.grantedByDefault() ? "request.grantedByDefault" : "request.refusedByDefault";
    if (!current) {
      otherwise = "alarm.stale";
    } else if (approvals.isBeingAnswered(request)) {
      otherwise = "ask.waiting";
    }
    return new Card(
        request.key(),
        communication.urgency(),
        words.who(communication),
        current ? Words.countdown(clock.instant(), warning.deadline()) : "",
        List.of(
            Words.of("request.what", LiveWords.what(communication), words.where(communication)),
            LiveWords.remains(communication, warning),
            Words.of("request.given", communication.standing().extensions()),
            Words.of("request.warned", words.said(warning.by(), warning.reason()))),
        Words.of(otherwise),
        approvals.isChosen(request));
  }

  private Node draw(Card card) {
    VBox box =
        Nodes.column(
            "conversation",
            Nodes.row(
                "top",
                Nodes.wide(Nodes.label(card.who(), "strong")),
                Marks.of(card.urgency()),
                Nodes.whole(card.left(), "title")));
    card.facts().forEach(fact -> box.getChildren().add(Nodes.label(fact, "detail")));
    box.getChildren().add(Nodes.label(card.otherwise(), "detail", "strong"));
    box.getStyleClass().add("request");
    box.pseudoClassStateChanged(OPEN, card.chosen());
    // On the press, since the countdown may redraw it before the release.
    box.setOnMousePressed(event -> approvals.choose(card.key()));
    return box;
  }

  private static Node draw(Settled settled) {
    return Nodes.row(
        "person",
        settled.granted() ? Nodes.styled(Icon.DELIVERED.node(), "good") : Icon.REFUSED.node(),
        Nodes.wide(
            new VBox(
                Nodes.label(settled.subject()),
                Nodes.label(
                    Words.of("pair", settled.outcome(), Words.time(settled.at())),
                    "muted",
                    "detail"))));
  }
}
