package org.mcdata.console.alarms;

import java.time.Instant;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.history.Delivery;
import org.mcdata.console.history.Names;
import org.mcdata.console.history.PayloadText;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.store.console.StoredMessage;

/** One alarm: its facts and what can be done, over its timeline and the talk with its crew. */
final class AlarmPane extends VBox {
  private static final PseudoClass CALLING = PseudoClass.getPseudoClass("calling");

  private final Session session;
  private final Board board;
  private final AlarmWords words;
  private final Label mark = Marks.of(Urgency.NORMAL);
  private final Label title = Nodes.label("", "headline");
  private final Label age = Nodes.whole("", "headline", "muted");
  private final Label activity = Nodes.whole("", "fact");
  private final Label handling = Nodes.label("", "fact");
  private final Label aliases = Nodes.label("", "alias", "strong");
  private final Label cause = Nodes.label("", "muted");
  private final Label position = Nodes.whole("", "strong");
  private final Label positionAge = Nodes.label("", "muted");
  private final StringProperty caveat = new SimpleStringProperty("");
  private final Tail<AlarmEvent> timeline;

  AlarmPane(
      Session session,
      Board board,
      ObservableValue<Alarm> alarm,
      List<Action> actions,
      Node reply) {
    this.session = session;
    this.board = board;
    this.words = new AlarmWords(session);
    timeline = new Tail<>("timeline", this::step, new Region());
    Tail<StoredMessage> messages =
        new Tail<>(
            "lastMessages", this::message, Nodes.paragraph(Words.of("alarm.noMessages"), "muted"));
    new LastMessages(session, alarm.map(shown -> shown.origin().user()))
        .messages()
        .subscribe(messages::show);
    position.setGraphic(Icon.LOCATION.node());
    FlowPane buttons = Nodes.styled(new FlowPane(), "message-actions");
    actions.forEach(action -> buttons.getChildren().add(action.button()));
    VBox head =
        Nodes.column(
            "alarm-head",
            Nodes.row("top", mark, Nodes.wide(title), age),
            Nodes.row("facts", activity, handling, cause, aliases),
            Nodes.row("place", position, positionAge),
            Nodes.showing(caveat, Nodes.paragraph("", "muted")),
            buttons);
    head.setId("alarmFacts");
    head.setMinHeight(USE_PREF_SIZE);
    VBox history =
        Nodes.column(
            "alarm-timeline",
            Nodes.label(Words.of("alarm.timeline"), "heading"),
            Nodes.tall(timeline));
    VBox talk =
        Nodes.column(
            "alarm-talk",
            Nodes.label(Words.of("alarm.messages"), "heading"),
            Nodes.tall(messages),
            reply);
    // With large text the timeline gives way, since the reply box cannot.
    HBox.setHgrow(talk, Priority.ALWAYS);
    setMinWidth(0);
    getChildren().addAll(head, Nodes.tall(new HBox(Nodes.wide(history), talk)));
    alarm.subscribe(this::show);
    board.follow(() -> show(alarm.getValue()));
  }

  private void show(@Nullable Alarm alarm) {
    if (alarm == null) {
      return;
    }
    Marks.show(mark, alarm.isOpen() ? alarm.urgency() : Urgency.NORMAL);
    Marks.colour(handling, alarm.urgency());
    title.setText(Words.of("pair", words.who(alarm), words.where(alarm)));
    age.textProperty()
        .bind(
            board
                .age(alarm.raisedAt())
                .map(running -> alarm.isOpen() ? running : Words.time(alarm.raisedAt())));
    activity.setText(AlarmWords.activity(alarm));
    handling.setText(words.handling(alarm));
    handling.pseudoClassStateChanged(CALLING, alarm.callsFor(session.self()));
    aliases.setText(words.aliases(alarm));
    cause.setText(AlarmWords.cause(alarm));
    position.setText(AlarmWords.position(alarm.signal().position()));
    Instant at = alarm.signal().positionAt();
    positionAge
        .textProperty()
        .bind(
            at == null
                ? new SimpleStringProperty("")
                : board.age(at).map(old -> Words.of("alarm.positionAge", Words.time(at), old)));
    if (alarm.isUnverified()) {
      caveat.set(Words.of(board.isLocal(alarm) ? "alarm.heardHere" : "alarm.heardElsewhere"));
    } else {
      caveat.set(board.isLocal() ? Words.of("alarm.local") : "");
    }
    timeline.show(alarm.timeline());
  }

  private Node step(AlarmEvent step) {
    VBox body = new VBox(Nodes.paragraph(words.step(step)));
    if (!step.text().isEmpty()) {
      body.getChildren().add(Nodes.styled(Scripts.paragraph(step.text()), "note"));
    }
    return entry(step.at(), body);
  }

  private Node message(StoredMessage message) {
    String to =
        message.conversation() instanceof Target.ToGroup group
            ? Words.of("alarm.inGroup", words.name(group.id()))
            : "";
    VBox body =
        new VBox(
            Nodes.row(
                "top",
                Nodes.label(Names.sender(session, message.from()), "strong"),
                Marks.of(message.sds().urgency()),
                Nodes.label(message.isOutgoing() ? Delivery.of(message).text() : to, "muted")),
            Scripts.paragraph(PayloadText.all(message.sds(), session.state().directory())));
    return entry(message.sds().sentAt(), body);
  }

  private static Node entry(Instant at, VBox body) {
    body.setPrefWidth(0);
    return Nodes.styled(new HBox(Nodes.whole(Words.time(at), "muted"), Nodes.wide(body)), "entry");
  }
}
