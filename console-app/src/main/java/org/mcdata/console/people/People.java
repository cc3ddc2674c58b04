package org.mcdata.console.people;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.mcdata.console.files.FileWords;
import org.mcdata.console.history.Delivery;
import org.mcdata.console.history.Names;
import org.mcdata.console.history.PayloadText;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Outbox;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Lists;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Target;
import org.mcdata.store.console.Pages.Scope;
import org.mcdata.store.console.Receipts.Receipt;
import org.mcdata.store.console.StoredMessage;
import org.mcdata.store.console.StoredMessage.Progress;

/**
 * What the panel shows: the members, or the recipients of the selected message, silent ones first.
 */
public final class People {
  private static final List<DeliveryState> SILENT_FIRST =
      List.of(
          DeliveryState.EXPIRED,
          DeliveryState.SENT,
          DeliveryState.STORED,
          DeliveryState.DELIVERED,
          DeliveryState.REJECTED,
          DeliveryState.DEFERRED,
          DeliveryState.ACCEPTED,
          DeliveryState.READ,
          DeliveryState.DOWNLOADED);

  private final Session session;
  private final ObservableValue<Scope> scope;
  private final ObservableValue<StoredMessage> selected;
  private final ObservableList<Person> rows = FXCollections.observableArrayList();
  private final StringProperty title = new SimpleStringProperty("");
  private final StringProperty note = new SimpleStringProperty("");
  private final ObjectProperty<List<McDataId>> silent = new SimpleObjectProperty<>(List.of());
  private List<Receipt> receipts = List.of();

  /** Either value may be null. */
  public People(
      Session session, ObservableValue<Scope> scope, ObservableValue<StoredMessage> selected) {
    this.session = session;
    this.scope = scope;
    this.selected = selected;
    scope.subscribe(open -> refresh());
    selected.subscribe(
        (before, now) -> {
          if (before == null || now == null || before.seq() != now.seq()) {
            receipts = List.of();
            refresh();
          }
          if (now != null) {
            load(now);
          }
        });
    session.state().onSituation(this::refresh);
    session.field().onRoles(this::refresh);
  }

  public ObservableList<Person> rows() {
    return rows;
  }

  ReadOnlyStringProperty title() {
    return title;
  }

  /** What the rows do not say, such as why presence is unknown. */
  ReadOnlyStringProperty note() {
    return note;
  }

  /**
   * The recipients of the selected message who have not reported it read, or its file downloaded.
   */
  public ReadOnlyObjectProperty<List<McDataId>> silent() {
    return silent;
  }

  /** Sends each silent recipient a direct message that quotes the selected one. Gives how many. */
  public CompletableFuture<Integer> askAgain() {
    StoredMessage message = selected.getValue();
    Directory directory = session.state().directory();
    String original = PayloadText.all(message.sds(), directory);
    String text =
        message.conversation() instanceof Target.ToGroup group
            ? Words.of("askAgain.group", directory.nameOf(group.id()), original)
            : Words.of("askAgain.direct", original);
    List<Outbox.Letter> letters =
        silent.get().stream()
            .map(Target.ToUser::new)
            .map(
                user ->
                    new Outbox.Letter(
                        user,
                        Words.shorten(text, directory.maxBytes(user).orElse(Payload.MAX_BYTES))))
            .toList();
    return session.outbox().send(letters, null).thenApply(stored -> letters.size());
  }

  private void load(StoredMessage message) {
    session.read(
        store -> store.receipts().of(message.from(), message.sds().messageId()),
        found -> {
          if (message.equals(selected.getValue())) {
            boolean unreported =
                found.isEmpty()
                    && !message.fromStore()
                    && message.progress() == Progress.ACCEPTED
                    && message.conversation() instanceof Target.ToUser;
            receipts =
                unreported
                    ? List.of(new Receipt(message.conversation().id(), DeliveryState.SENT, null))
                    : found;
            refresh();
          }
        });
  }

  private void refresh() {
    StoredMessage message = selected.getValue();
    Scope open = scope.getValue();
    if (message != null) {
      showRecipients(message);
    } else if (open != null) {
      title.set(
          Words.of(
              open.conversation() instanceof Target.ToGroup ? "members.title" : "members.direct"));
      note.set(Members.caveat(session.state()));
      silent.set(List.of());
      Lists.update(rows, Members.of(session, open.conversation()));
    }
  }

  private void showRecipients(StoredMessage message) {
    List<Receipt> sorted =
        receipts.stream()
            .sorted(
                Comparator.comparing((Receipt receipt) -> SILENT_FIRST.indexOf(receipt.state()))
                    .thenComparing(Receipt::recipient, session.state().directory().byName()))
            .toList();
    title.set(
        message.isOutgoing()
            ? Words.of("selected.own", Delivery.of(message).text())
            : Words.of("selected.from", Names.sender(session, message.from())));
    note.set(explain(message));
    silent.set(
        sorted.stream()
            .filter(receipt -> message.isOutgoing() && !isDone(receipt))
            .map(Receipt::recipient)
            .toList());
    boolean onlySender = sorted.isEmpty() && !message.isOutgoing();
    Lists.update(
        rows,
        onlySender
            ? Members.of(session, new Target.ToUser(message.from()))
            : sorted.stream().map(this::person).toList());
  }

  private String explain(StoredMessage message) {
    String sent = Words.time(message.sds().sentAt());
    if (message.refusal() != null) {
      return FileWords.refusal(message);
    } else if (message.fromStore()) {
      return Words.of("selected.fromStore", Words.time(message.storedAt()));
    } else if (message.file() != null
        && !message.isOutgoing()
        && !message.file().problem().isEmpty()) {
      return message.file().problem();
    } else if (message.offNetwork()) {
      return Words.of(
          message.isOutgoing() ? "selected.sentOffNetwork" : "selected.unverified",
          sent,
          Words.time(message.storedAt()));
    } else if (!message.isOutgoing()) {
      return Words.of(
          receipts.isEmpty() ? "selected.received" : "selected.copied",
          sent,
          Words.time(message.storedAt()));
    } else if (message.progress() == Progress.WAITING) {
      return Words.of(
          session.state().isOffNetwork()
                  && message.file() == null
                  && message.conversation() instanceof Target.ToUser
              ? "selected.waitingOffNetwork"
              : "selected.waiting");
    } else if (message.conversation() instanceof Target.ToGroup
        && message.tally().recipients() == null) {
      return Words.of(
          message.progress() == Progress.UNCOUNTED ? "selected.counting" : "selected.uncounted");
    }
    return Words.of(session.state().isUp() ? "selected.written" : "selected.linkDown", sent);
  }

  private Person person(Receipt receipt) {
    Icon icon =
        switch (receipt.state()) {
          case SENT -> Icon.ABSENT;
          case STORED -> Icon.ARCHIVE;
          case EXPIRED -> Icon.EXPIRED;
          case DELIVERED, ACCEPTED -> Icon.DELIVERED;
          case DEFERRED -> Icon.WAITING;
          case REJECTED -> Icon.REFUSED;
          case DOWNLOADED -> Icon.DOWNLOAD;
          case READ -> Icon.READ;
        };
    String state = Words.of("receipt", receipt.state());
    if (receipt.state() == DeliveryState.SENT
        && session
            .state()
            .presenceOf(receipt.recipient())
            .filter(presence -> !presence.signedIn())
            .isPresent()) {
      state = Words.of("receipt.away");
    } else if (receipt.at() != null) {
      state = Words.of("receipt.at", state, Words.time(receipt.at()));
    }
    return new Person(
        receipt.recipient(),
        session.state().directory().nameOf(receipt.recipient()),
        icon,
        state,
        isDone(receipt),
        session.field().aliasesOf(receipt.recipient()),
        null);
  }

  private static boolean isDone(Receipt receipt) {
    return receipt.state() == DeliveryState.READ || receipt.state() == DeliveryState.DOWNLOADED;
  }
}
