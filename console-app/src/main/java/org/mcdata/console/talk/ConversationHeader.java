package org.mcdata.console.talk;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.mcdata.console.composer.Composer;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.history.History;
import org.mcdata.console.history.Names;
import org.mcdata.console.people.Members;
import org.mcdata.console.session.LiveState;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.store.console.Pages;
import org.mcdata.store.console.Pages.Scope;
import org.mcdata.store.console.StoredMessage;

/** The open conversation's name and state, with what can be done to it as a whole. */
final class ConversationHeader extends HBox {
  private static final int MAX_THREADS = 200;

  private final Session session;
  private final Frame frame;
  private final History history;
  private final Label name = Nodes.label("", "title");
  private final Label mark = Marks.of(Urgency.NORMAL);
  private final Label summary = Nodes.label("", "muted", "detail");
  private final SessionControls sessions;
  private final Label sessionState = Nodes.whole("", "flag");
  private final Label sessionMark = Marks.of(Urgency.NORMAL);
  private final BooleanProperty canAffiliate = new SimpleBooleanProperty();
  private final BooleanProperty canLeave = new SimpleBooleanProperty();
  private final BooleanProperty hasUnread = new SimpleBooleanProperty();
  private final List<Action> actions;

  ConversationHeader(
      Session session, Frame frame, History history, Composer composer, Action nextUnread) {
    this.session = session;
    this.frame = frame;
    this.history = history;
    sessions = new SessionControls(session, frame::tell);
    Action dataSession =
        Action.of("session", "Shortcut+N", this::pickSessionStep).when(history.scope().isNotNull());
    Action threads =
        Action.of("threads", "Shortcut+T", () -> pickThread(composer))
            .when(history.scope().isNotNull());
    Action affiliate =
        Action.of("affiliate", "Shortcut+J", () -> setAffiliated(true)).when(canAffiliate);
    Action leave =
        Action.of("leave", "Shortcut+Shift+J", () -> setAffiliated(false)).when(canLeave);
    actions =
        List.of(
            dataSession,
            threads,
            affiliate,
            leave,
            Action.of("skipUnread", "Shift+Esc", this::skipUnread).when(hasUnread));
    name.setId("conversationName");
    summary.setId("conversationSummary");
    sessionState.setId("sessionState");
    sessionState.setGraphic(Icon.LIVE.node());
    Nodes.shownWhen(sessionState.textProperty().isNotEmpty(), sessionState);
    getStyleClass().addAll("row", "conversation-head");
    setMinHeight(USE_PREF_SIZE);
    getChildren()
        .addAll(
            Nodes.wide(
                new VBox(
                    Nodes.row("top", name, mark),
                    Nodes.row("bottom", sessionState, sessionMark, summary))),
            Nodes.shownWhen(history.unreadAbove(), Nodes.styled(nextUnread.button(), "accent")),
            Nodes.styled(dataSession.button(), "flat"),
            Nodes.styled(threads.button(), "flat"),
            Nodes.styled(affiliate.buttonWhileEnabled(), "accent"),
            Nodes.styled(leave.buttonWhileEnabled(), "flat"));
    history.scope().subscribe(scope -> refresh());
    session.state().onSituation(this::refresh);
    session.traffic().onChange(this::refresh);
    session.state().onChanges(changes -> refresh());
  }

  List<Action> actions() {
    return actions;
  }

  private void refresh() {
    Scope scope = history.scope().get();
    if (scope != null) {
      LiveState state = session.state();
      Target target = scope.conversation();
      String title = state.directory().nameOf(target.id());
      name.setText(scope.thread() == null ? title : Words.of("thread.title", title));
      summary.setText(
          scope.thread() == null ? Members.summary(state, target) : Words.of("thread.summary"));
      Marks.show(mark, state.urgencyOf(target));
      sessionState.setText(sessions.state(target));
      // The group's own mark stands just above.
      Marks.show(
          sessionMark,
          sessions.urgency(target) == state.urgencyOf(target)
              ? Urgency.NORMAL
              : sessions.urgency(target));
      boolean chosen = target instanceof Target.ToGroup && !TemporaryGroup.isTemporary(target.id());
      canAffiliate.set(chosen && state.isOutOf(target) && !state.directory().isForeign(target));
      canLeave.set(chosen && !state.isOutOf(target));
      hasUnread.set(state.conversation(target).unread() > 0);
    }
  }

  private void setAffiliated(boolean wanted) {
    if (history.scope().get().conversation() instanceof Target.ToGroup group) {
      String groupName = session.state().directory().nameOf(group.id());
      String verb = wanted ? "told.affiliate." : "told.leave.";
      frame.tell(Words.of(verb + (session.state().isUp() ? "asking" : "later"), groupName));
      session
          .setAffiliated(group, wanted)
          .thenAccept(
              agreed -> frame.tell(Words.of(verb + (agreed ? "done" : "refused"), groupName)));
    }
  }

  private void pickSessionStep() {
    Target target = history.scope().get().conversation();
    List<Choice> choices = sessions.choices(target);
    frame
        .sheets()
        .pick(
            Words.of("session.title", session.state().directory().nameOf(target.id())),
            Words.of("menu.prompt"),
            query -> Choice.matching(query, choices));
  }

  private void skipUnread() {
    Scope scope = history.scope().get();
    session.skipUnread(scope.conversation());
    history.open(scope);
  }

  private void pickThread(Composer composer) {
    Target target = history.scope().get().conversation();
    Scope whole = new Scope(target, null);
    session.read(
        store -> store.pages().threads(target, MAX_THREADS),
        threads -> {
          List<Choice> choices = new ArrayList<>();
          if (history.scope().get().thread() != null) {
            choices.add(
                new Choice(Icon.TALK, Words.of("threads.all"), "", () -> history.open(whole)));
          }
          choices.add(
              new Choice(
                  Icon.ACTION,
                  Words.of("threads.new"),
                  "",
                  () -> {
                    history.open(whole);
                    composer.startThread();
                  }));
          for (Pages.ThreadSummary thread : threads) {
            StoredMessage first = thread.first();
            choices.add(
                new Choice(
                    Icon.THREAD,
                    Names.quote(session, first),
                    Words.of(
                        "threads.detail", thread.messages(), Words.briefTime(first.sds().sentAt())),
                    () -> history.open(new Scope(target, first.sds().conversationId()))));
          }
          frame
              .sheets()
              .pick(
                  Words.of("threads.title"),
                  Words.of("threads.prompt"),
                  query -> Choice.matching(query, choices));
        });
  }
}
