package org.mcdata.console.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.util.Subscription;
import org.fxmisc.flowless.Cell;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.files.FileActions;
import org.mcdata.console.files.FileCard;
import org.mcdata.console.files.FileWords;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.field.Status;
import org.mcdata.store.console.StoredMessage;

/** Draws one message. Its height does not depend on its delivery state, so reports move nothing. */
final class MessageCell implements Cell<Line, Node> {
  private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
  private static final PseudoClass UNREAD = PseudoClass.getPseudoClass("unread");
  private static final PseudoClass OWN = PseudoClass.getPseudoClass("own");

  /** In the sender's column, a longer name would take more than two lines. */
  private static final int LONG_NAME = 22;

  private final Session session;
  private final Line line;
  private final VBox root = Nodes.column("message");
  private final Text senderName = new Text();
  private final Region sender = Nodes.styled(new TextFlow(senderName), "sender");
  private final Label aliases = Nodes.label("", "alias");
  private final Label state = Nodes.whole("", "state");
  private final Label reason = Nodes.paragraph("", "reason");
  private final @Nullable FileCard card;
  private final VBox body = Nodes.wide(Nodes.column("body"));
  private final List<Node> parts;
  private final Subscription subscriptions;

  /** Where there is little room, the time, sender and state go above the text and not beside it. */
  MessageCell(
      Session session,
      History history,
      FileActions files,
      Line line,
      ObservableValue<Boolean> narrow,
      ObservableValue<Directory> names) {
    this.session = session;
    this.line = line;
    card = line.get().file() == null ? null : files.card(line.get());
    Text time = Nodes.styled(new Text(Words.time(line.get().sds().sentAt())), "time");
    Scripts.fitFont(senderName, senderName.textProperty());
    parts = partsOf(line.get());
    body.setPrefWidth(0);
    root.setMinWidth(0);
    root.setAccessibleRole(AccessibleRole.LIST_ITEM);
    root.setOnMouseClicked(
        event -> history.select(isSelected(history.selected().get()) ? null : line.get()));
    subscriptions =
        Subscription.combine(
            line.subscribe(this::refresh),
            names.subscribe(directory -> refresh()),
            history
                .selected()
                .subscribe(message -> root.pseudoClassStateChanged(SELECTED, isSelected(message))),
            narrow.subscribe(
                tight -> arrange(tight || senderName.getText().length() > LONG_NAME, time)));
  }

  @Override
  public Node getNode() {
    return root;
  }

  @Override
  public void dispose() {
    subscriptions.unsubscribe();
  }

  /** What a screen reader says. */
  static String spoken(Session session, StoredMessage message) {
    String said = PayloadText.all(message.sds(), session.state().directory());
    return Words.of(
        "message.spoken",
        Marks.spoken(
            message.sds().urgency(),
            (Names.sender(session, message.from()) + ' ' + Names.provenance(session, message))
                .strip()),
        Words.time(message.sds().sentAt()),
        message.file() == null ? said : Words.of("pair", said, FileWords.state(session, message)),
        message.isOutgoing() ? Delivery.of(message).text() : "");
  }

  private boolean isSelected(@Nullable StoredMessage message) {
    return message != null && message.seq() == line.seq();
  }

  private void arrange(boolean stacked, Text time) {
    HBox row = Nodes.styled(new HBox(time, sender), stacked ? "stacked" : "columns");
    HBox.setHgrow(sender, stacked ? Priority.ALWAYS : Priority.NEVER);
    if (stacked) {
      root.getChildren().setAll(row, body);
    } else {
      row.getChildren().add(body);
      root.getChildren().setAll(row);
    }
    if (line.get().isOutgoing()) {
      row.getChildren().add(Nodes.styled(new HBox(state), "state-column"));
    }
  }

  private List<Node> partsOf(StoredMessage message) {
    List<Node> all = new ArrayList<>(List.of(aliases));
    if (message.sds().isUrgent()) {
      Label mark = Marks.of(message.sds().urgency());
      if (message.sds().alert()) {
        mark.setText(Words.of("urgency.alert"));
      }
      all.add(mark);
    }
    if (message.sds().inReplyTo() != null) {
      StoredMessage.Quote original = message.original();
      Label quote =
          Nodes.label(
              original == null
                  ? Words.of("message.unknownOriginal")
                  : Names.quote(session, message.conversation(), original),
              "quote");
      quote.setGraphic(Icon.REPLY.node());
      all.add(quote);
    }
    if (card != null) {
      all.add(card);
    }
    List<Status> statuses = session.state().directory().statusesOf(message.conversation().id());
    for (Payload payload : written(message)) {
      String text = PayloadText.of(payload, statuses);
      Optional<Icon> icon = iconOf(payload);
      Region part = icon.isEmpty() ? Scripts.lightParagraph(text) : Scripts.paragraph(text);
      if (part instanceof Label label) {
        icon.ifPresent(shape -> label.setGraphic(shape.node()));
      }
      all.add(Nodes.styled(part, "payload"));
    }
    all.add(reason);
    return all;
  }

  private void refresh() {
    StoredMessage message = line.get();
    root.pseudoClassStateChanged(UNREAD, message.progress() == StoredMessage.Progress.UNREAD);
    root.pseudoClassStateChanged(OWN, message.isOutgoing());
    root.setAccessibleText(spoken(session, message));
    senderName.setText(Names.sender(session, message.from()));
    aliases.setText(Names.provenance(session, message));
    reason.setText(message.refusal() == Refusal.CANCELLED ? "" : FileWords.refusal(message));
    // Even a hidden label has to be styled, and few messages need these two.
    Nodes.arrange(
        body,
        part ->
            Stream.of(aliases, reason)
                .noneMatch(label -> label.equals(part) && label.getText().isEmpty()),
        parts);
    if (card != null) {
      card.show(message);
    }
    if (message.isOutgoing()) {
      Delivery delivery = Delivery.of(message);
      boolean someExpired =
          message.tally().expired() > 0 && delivery.state() != Delivery.State.EXPIRED;
      state.setText(delivery.text());
      state.setGraphic((someExpired ? Icon.EXPIRED : delivery.state().icon()).node());
      state
          .getStyleClass()
          .setAll(
              "label",
              "state",
              Delivery.isReadByAll(message)
                  ? "good"
                  : delivery.state().name().toLowerCase(Locale.ROOT));
    }
  }

  /** What is shown as text: of a file, only its caption. */
  private static List<Payload> written(StoredMessage message) {
    return message
        .sds()
        .file()
        .<List<Payload>>map(
            file ->
                file.description().isBlank()
                    ? List.of()
                    : List.of(new Payload.Text(file.description())))
        .orElse(message.sds().payloads());
  }

  private static Optional<Icon> iconOf(Payload payload) {
    if (payload instanceof Payload.Text) {
      return Optional.empty();
    } else if (payload instanceof Payload.Hyperlink) {
      return Optional.of(Icon.HYPERLINK);
    } else if (payload instanceof Payload.EnhancedStatus) {
      return Optional.of(Icon.STATUS);
    }
    return Optional.of(payload instanceof Payload.Location ? Icon.LOCATION : Icon.DATA);
  }
}
