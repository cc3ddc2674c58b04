package org.mcdata.console.talk;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.mcdata.console.composer.Composer;
import org.mcdata.console.composer.ComposerView;
import org.mcdata.console.field.Affiliating;
import org.mcdata.console.field.GroupStrip;
import org.mcdata.console.files.FileActions;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.history.History;
import org.mcdata.console.history.HistoryView;
import org.mcdata.console.people.People;
import org.mcdata.console.people.PeopleView;
import org.mcdata.console.session.Session;
import org.mcdata.console.settings.Preferences;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.store.console.Pages.Scope;
import org.mcdata.store.console.StoredMessage;

/** Puts the Talk view together, and adds it to the frame with its actions and places. */
public final class Talk {
  private final Session session;
  private final Frame frame;
  private final History history;
  private final Composer composer;
  private final ConversationList list;
  private final People people;
  private final ComposerView composerView;
  private final ObjectProperty<Target> current = new SimpleObjectProperty<>();
  private final BooleanProperty closeable = new SimpleBooleanProperty();
  private final BooleanBinding somethingOpen = current.isNotNull();
  private final PeopleView peopleView;
  private final TalkLayout layout;
  private final Action show;

  /** {@code browser} opens a web link or a file, once the user has asked for that. */
  public Talk(Session session, Frame frame, Preferences preferences, Consumer<URI> browser) {
    this.session = session;
    this.frame = frame;
    history = new History(session);
    composer = new Composer(session, history.scope());
    list = new ConversationList(session);
    people = new People(session, history.scope(), history.selected());
    composerView = new ComposerView(session, composer, frame, somethingOpen, this::sent);
    current.bind(history.scope().map(Scope::conversation));

    Action nextUnread =
        Action.of("nextUnread", "Shortcut+U", this::nextUnread).when(list.unread().greaterThan(0));
    FileActions files = new FileActions(session, frame, browser);
    HistoryView historyView = new HistoryView(session, history, files);
    ConversationHeader header =
        new ConversationHeader(session, frame, history, composer, nextUnread);
    GroupStrip strip = new GroupStrip(session, frame, current, this::write);
    Node conversation = conversation(new VBox(header, strip), historyView);
    Node nothing =
        Nodes.shownWhen(
            somethingOpen.not(), Nodes.paragraph(Words.of("talk.empty"), "muted", "placeholder"));
    List<Action> onFile = files.on(history.selected());
    List<Action> onMessage = new ArrayList<>(onFile);
    onMessage.addAll(answers());
    onMessage.addAll(new MessageActions(history.selected(), session.state(), frame, browser).all());
    peopleView = new PeopleView(people, onMessage, user -> write(new Target.ToUser(user)));
    layout =
        new TalkLayout(
            preferences,
            new ConversationListView(
                list,
                current,
                frame.palette(),
                new Affiliating(session, frame),
                this::open,
                composerView::focus),
            new StackPane(nothing, conversation),
            peopleView,
            history.selected().isNotNull());
    show = frame.addView("talk", Icon.TALK, layout, list.unread(), composerView::focus);

    Refusals refusals = new Refusals(session, this::goTo);
    frame.addBanner(refusals::banner);
    frame.addPlaces(query -> Places.matching(query, session, this::write));
    Action waitingFiles =
        Action.of("waitingFiles", "Shortcut+Shift+F", () -> files.listWaiting(this::goTo));
    session
        .traffic()
        .onReminder(
            count -> frame.tell(Words.of("told.filesWaiting", count, waitingFiles.keyText())));
    frame.addActions(List.of(nextUnread, refusals.action(), waitingFiles));
    onFile.forEach(frame::ignoreRepeats);
    Stream.of(
            moves(),
            historyView.actions(),
            onMessage,
            composerView.actions(),
            header.actions(),
            strip.actions(),
            List.of(Action.of("people", "Shortcut+I", layout::togglePeople)))
        .forEach(
            actions ->
                frame.addActions(actions.stream().map(action -> action.within(layout)).toList()));
    session.state().onSituation(this::situationChanged);
    situationChanged();
  }

  /** Shows a conversation, from any view, with the keyboard in its composer. */
  public void write(Target target) {
    show.work().run();
    open(target);
    composerView.focusAtEnd();
  }

  /** Puts a point into the composer. It stays there if the user goes to another conversation. */
  public void attachPoint(Target target, Position point) {
    write(target);
    composer.attach(point);
  }

  /** Null while none is selected. */
  public ObservableValue<StoredMessage> selectedMessage() {
    return history.selected();
  }

  /** Gives another view's action on the selected message its button and its key. */
  public void addMessageAction(Action action) {
    peopleView.add(action);
    frame.addActions(List.of(action.within(layout)));
  }

  /** Gives the keyboard to the composer, if a conversation is open. */
  public void focus() {
    if (somethingOpen.get()) {
      composerView.focusAtEnd();
    } else {
      frame.requestFocus();
    }
  }

  private Node conversation(VBox header, HistoryView historyView) {
    header.setMinHeight(Region.USE_PREF_SIZE);
    VBox conversation =
        Nodes.column("open-conversation", header, Nodes.tall(historyView), composerView);
    conversation.setMinWidth(0);
    historyView
        .narrow()
        .subscribe(
            narrow ->
                conversation.pseudoClassStateChanged(PseudoClass.getPseudoClass("narrow"), narrow));
    composerView.acceptDropsOn(conversation);
    return Nodes.shownWhen(somethingOpen, conversation);
  }

  private List<Action> moves() {
    return List.of(
        Action.of(
            "previousConversation",
            "Alt+Up",
            () -> list.beside(current.get(), -1).ifPresent(this::write)),
        Action.of(
            "nextConversation",
            "Alt+Down",
            () -> list.beside(current.get(), 1).ifPresent(this::write)),
        Action.of("closeConversation", "Shortcut+W", this::closeConversation).when(closeable),
        Action.of(
                "lastOwn",
                "Shortcut+D",
                () -> {
                  if (!history.stepToOwn()) {
                    frame.tell(Words.of("told.noOwn"));
                  }
                })
            .when(somethingOpen),
        Action.of("back", "Esc", this::back).when(somethingOpen));
  }

  private List<Action> answers() {
    ReadOnlyObjectProperty<StoredMessage> selected = history.selected();
    ObservableValue<Boolean> refused =
        selected.map(message -> message.refusal() != null && message.file() == null).orElse(false);
    ObservableValue<Boolean> answerable =
        selected.map(message -> message.refusal() == null).orElse(false);
    return List.of(
        Action.of(
                "askAgain",
                "Shortcut+G",
                () ->
                    people
                        .askAgain()
                        .thenAccept(count -> frame.tell(Words.of("told.askedAgain", count))))
            .when(people.silent().map(silent -> !silent.isEmpty())),
        Action.of(
                "reply",
                "Shortcut+R",
                () -> {
                  composer.replyTo(selected.get());
                  composerView.focus();
                })
            .when(answerable),
        Action.of(
                "editRefused",
                "Shortcut+Shift+R",
                () -> {
                  composer.append(selected.get().sds().text());
                  composerView.focusAtEnd();
                })
            .when(refused),
        Action.of(
                "showThread",
                "Shortcut+Shift+T",
                () -> {
                  history.open(
                      new Scope(
                          selected.get().conversation(), selected.get().sds().conversationId()));
                  composerView.focus();
                })
            .when(answerable));
  }

  private void open(Target target) {
    Scope scope = new Scope(target, null);
    if (!scope.equals(history.scope().get())) {
      history.open(scope);
      composerView.address(session.state().directory().nameOf(target.id()));
    }
    closeable.set(isCloseable(target));
    if (list.indexOf(target) < 0) {
      session.setClosed(target, false);
    }
  }

  private boolean isCloseable(Target target) {
    return target instanceof Target.ToUser
        || (TemporaryGroup.isTemporary(target.id())
            && session.state().directory().isForeign(target));
  }

  private void goTo(StoredMessage message) {
    write(message.conversation());
    history.showFrom(message.seq());
    history.select(message);
  }

  private void sent() {
    history.select(null);
    history.showLatest();
  }

  private void nextUnread() {
    show.work().run();
    if (!history.showFirstUnread()) {
      list.nextUnread(current.get()).ifPresent(this::write);
    }
  }

  /** Undoes one step at a time. The draft is never touched. */
  private void back() {
    if (!composer.context().get().isEmpty()) {
      composer.clearContext();
    } else if (history.selected().get() != null) {
      history.select(null);
    } else if (!composer.attachments().isEmpty()) {
      composer.attachments().clear();
    } else {
      open(current.get());
    }
    composerView.focus();
  }

  private void closeConversation() {
    Target closing = current.get();
    if (session.state().conversation(closing).unread() > 0) {
      frame.tell(Words.of("told.unreadLeft"));
      return;
    }
    list.beside(closing, -1)
        .filter(other -> !other.equals(closing))
        .ifPresent(
            other -> {
              write(other);
              session.setClosed(closing, true);
            });
  }

  private void situationChanged() {
    if (somethingOpen.get()) {
      composerView.address(session.state().directory().nameOf(current.get().id()));
      closeable.set(isCloseable(current.get()));
    } else {
      list.beside(null, 1)
          .ifPresent(
              first -> {
                open(first);
                composerView.focusAtEnd();
              });
    }
  }
}
