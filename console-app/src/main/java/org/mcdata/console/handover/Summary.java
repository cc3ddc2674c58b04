package org.mcdata.console.handover;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.mcdata.console.alarms.AlarmWords;
import org.mcdata.console.history.Delivery;
import org.mcdata.console.history.PayloadText;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.LiveState;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.store.console.Conversation;
import org.mcdata.store.console.StoredMessage;

/** What is still open, as this console knows it. */
record Summary(String heading, List<String> caveats, List<Section> sections) {
  /** How far back a message counts as waiting for an answer. Unread ones count at any age. */
  private static final Duration REACH = Duration.ofHours(24);

  /** How many of the user's own latest messages are looked at. */
  private static final int MAX_OWN = 500;

  private static final DateTimeFormatter FULL = DateTimeFormatter.ofPattern(Words.of("time.full"));

  /** One open matter. */
  record Item(Urgency urgency, String text) {}

  /** {@code id} names its heading in the bundle. */
  record Section(String id, List<Item> items) {
    String heading() {
      return Words.of("handover.section", Words.of("handover." + id), items.size());
    }
  }

  /** Gives it on the screen's thread. The alarms are there even if the local store fails. */
  static void take(Session session, Instant now, Consumer<Summary> use) {
    session.read(
        store -> store.pages().lastWith(session.self(), MAX_OWN),
        own -> use.accept(of(session, now, own)),
        () -> use.accept(of(session, now, List.of())));
  }

  String text() {
    StringJoiner text = new StringJoiner(System.lineSeparator(), "", System.lineSeparator());
    text.add(heading);
    caveats.forEach(text::add);
    for (Section section : sections) {
      text.add("").add(section.heading());
      section.items().forEach(item -> text.add("- " + Marks.spoken(item.urgency(), item.text())));
    }
    return text.toString();
  }

  private static Summary of(Session session, Instant now, List<StoredMessage> own) {
    LiveState state = session.state();
    AlarmWords words = new AlarmWords(session);
    List<String> caveats = new ArrayList<>();
    if (!state.isUp()) {
      caveats.add(Words.of("handover.linkDown"));
    } else if (!session.traffic().isCurrent()
        || !state.directory().may(Permission.HANDLE_ALARMS)
        || !state.directory().may(Permission.DECIDE_EXTENSIONS)) {
      caveats.add(Words.of("handover.partial"));
    }
    if (!state.storeProblem().getValue().isEmpty()) {
      caveats.add(Words.of("handover.diskFailed"));
    }
    Instant since = now.minus(REACH);
    return new Summary(
        Words.of(
            "handover.heading",
            state.directory().nameOf(session.self()),
            FULL.format(now.atZone(ZoneId.systemDefault()))),
        caveats,
        List.of(
            new Section(
                "alarms",
                session.alarms().all().stream()
                    .filter(Alarm::isOpen)
                    .sorted(Alarm.BY_URGENCY_AND_AGE)
                    .map(alarm -> new Item(alarm.urgency(), words.brief(alarm)))
                    .toList()),
            new Section(
                "states",
                state.groupStates().stream()
                    .map(
                        group ->
                            new Item(
                                group.urgency(),
                                Words.of(
                                    "pair",
                                    state.directory().nameOf(group.group()),
                                    words.started(group))))
                    .toList()),
            new Section(
                "approvals",
                session.traffic().communications().stream()
                    .filter(one -> one.phase() == Communication.Phase.EXTENSION_ASKED)
                    .map(one -> approval(session, one))
                    .toList()),
            new Section(
                "unanswered",
                state.conversations().stream()
                    .flatMap(conversation -> unanswered(session, conversation, since).stream())
                    .toList()),
            new Section(
                "unconfirmed",
                own.stream()
                    .filter(message -> isUnconfirmed(message, since))
                    .map(message -> line(session, message, Delivery.of(message).text()))
                    .toList())));
  }

  private static Item approval(Session session, Communication asking) {
    Communication.Warning warning = requireNonNull(asking.standing().warning());
    return new Item(
        asking.urgency(),
        Words.of(
            "handover.approval",
            session.state().directory().nameOf(asking.parties().originator()),
            asking.fileName().isEmpty()
                ? Words.of("handover.transmission")
                : Scripts.legible(Words.line(asking.fileName(), 100)),
            Words.time(warning.deadline()),
            Words.of(
                warning.grantedByDefault()
                    ? "request.grantedByDefault"
                    : "request.refusedByDefault")));
  }

  /** A conversation with unread messages, or a direct one in which the other had the last word. */
  private static Optional<Item> unanswered(
      Session session, Conversation conversation, Instant since) {
    StoredMessage last = conversation.last();
    if (last != null && conversation.unread() > 0) {
      return Optional.of(line(session, last, Words.of("handover.unread", conversation.unread())));
    }
    boolean theirs =
        last != null
            && !last.isOutgoing()
            && !conversation.closed()
            && conversation.target() instanceof Target.ToUser
            && last.storedAt().isAfter(since);
    return theirs
        ? Optional.of(line(session, requireNonNull(last), Words.of("handover.noReply")))
        : Optional.empty();
  }

  /** Of what another console sent, this one may not have had the reports. */
  private static boolean isUnconfirmed(StoredMessage message, Instant since) {
    return message.isOutgoing()
        && !message.fromStore()
        && message.refusal() != Refusal.CANCELLED
        && !Delivery.isReadByAll(message)
        && (message.storedAt().isAfter(since)
            || message.progress() == StoredMessage.Progress.WAITING);
  }

  private static Item line(Session session, StoredMessage message, String state) {
    Directory directory = session.state().directory();
    String said = PayloadText.preview(PayloadText.all(message.sds(), session.state().directory()));
    boolean obvious = message.isOutgoing() || message.from().equals(message.conversation().id());
    return new Item(
        message.sds().urgency(),
        Words.of(
            "handover.message",
            directory.nameOf(message.conversation().id()),
            state,
            Words.time(message.storedAt()),
            obvious ? said : Words.of("quote", directory.nameOf(message.from()), said)));
  }
}
