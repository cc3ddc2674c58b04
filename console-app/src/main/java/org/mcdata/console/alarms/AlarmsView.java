package org.mcdata.console.alarms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.mcdata.console.composer.Composer;
import org.mcdata.console.composer.ComposerView;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.store.console.Pages.Scope;

/** The list beside whatever is selected in it, with the actions on that. */
final class AlarmsView extends HBox {
  private final Session session;
  private final Board board;
  private final Listing listing;
  private final Requests requests;
  private final Questions questions;
  private final ListingView list;
  private final ComposerView reply;
  private final List<Action> actions = new ArrayList<>();

  /** {@code talk} shows a conversation in the Talk view. */
  AlarmsView(
      Session session,
      Frame frame,
      Board board,
      Listing listing,
      Requests requests,
      Consumer<Target> talk) {
    this.session = session;
    this.board = board;
    this.listing = listing;
    this.requests = requests;
    questions = new Questions(session, frame, requests);
    BooleanBinding onAlarm = listing.alarm().isNotNull();
    ObservableValue<Scope> crew =
        listing.alarm().map(alarm -> new Scope(new Target.ToUser(alarm.origin().user()), null));
    Composer composer = new Composer(session, crew);
    reply = new ComposerView(session, composer, frame, onAlarm, () -> {});
    crew.subscribe(scope -> address());
    board.follow(this::address);

    Action conversation =
        Action.of("alarmConversation", "Shortcut+O", () -> conversation().ifPresent(talk))
            .when(whenever(() -> conversation().isPresent()));
    List<Action> alarmActions =
        List.of(
            onAlarm(
                "acknowledgeSelected",
                "Shift+F1",
                AlarmAction.Kind.ACKNOWLEDGE,
                requests::acknowledge),
            onAlarm("noteAlarm", "F3", AlarmAction.Kind.NOTE, questions::note),
            onAlarm("handOver", "F4", AlarmAction.Kind.HAND_OVER, questions::handOver),
            onAlarm("parkAlarm", "F5", AlarmAction.Kind.PARK, questions::park),
            onAlarm("endAlarm", "F6", AlarmAction.Kind.END, questions::end),
            onAlarm("closeAlarm", "F7", AlarmAction.Kind.CLOSE, questions::close),
            conversation);
    List<Action> groupActions =
        List.of(
            onGroup("upgradeState", "Shift+F6", Urgency.EMERGENCY),
            onGroup("endState", "F6", Urgency.NORMAL),
            conversation);
    List<Action> starters =
        List.of(
            Action.of("declare", "Shortcut+Shift+A", questions::declare)
                .when(whenever(requests::mayDeclare)),
            Action.of("groupState", "Shortcut+Shift+G", questions::changeState));
    Stream.of(
            alarmActions.stream()
                .map(action -> action.equals(conversation) ? action : action.when(onAlarm))
                .toList(),
            groupActions,
            reply.actions(),
            List.of(
                Action.of("previousAlarm", "Alt+Up", () -> step(-1)),
                Action.of("nextAlarm", "Alt+Down", () -> step(1)),
                Action.of("plainMessage", "Esc", composer::clearContext)))
        .flatMap(List::stream)
        .distinct()
        .forEach(action -> actions.add(action.within(this)));
    actions.addAll(starters);

    list = new ListingView(listing, board, starters, this::focus);
    StackPane detail =
        new StackPane(
            placeholder(),
            Nodes.shownWhen(
                onAlarm, new AlarmPane(session, board, listing.alarm(), alarmActions, reply)),
            Nodes.shownWhen(
                whenever(() -> listing.group().isPresent()),
                new GroupPane(session, board, listing, groupActions)));
    detail.setPrefWidth(0);
    setMinSize(0, 0);
    getChildren().addAll(list, Nodes.wide(detail));
  }

  List<Action> actions() {
    return actions;
  }

  /** Gives the keyboard to the reply box, or without an alarm to the list. */
  void focus() {
    list.reveal();
    if (listing.alarm().get() == null) {
      list.focus();
    } else {
      reply.focusAtEnd();
    }
  }

  private Node placeholder() {
    Label nothing = Nodes.paragraph("", "muted", "placeholder");
    board.follow(
        () ->
            nothing.setText(
                Words.of(board.mayBeOutOfDate() ? "alarms.emptyAndDown" : "alarms.empty")));
    return Nodes.shownWhen(listing.selected().isNull(), nothing);
  }

  private void step(int by) {
    listing.step(by);
    focus();
  }

  private void address() {
    Alarm alarm = listing.alarm().get();
    if (alarm != null) {
      reply.address(session.state().directory().nameOf(alarm.origin().user()));
    }
  }

  /** The alarm's group, unless it is one that this dispatcher is not in. */
  private Optional<Target> conversation() {
    Alarm alarm = listing.alarm().get();
    if (alarm == null) {
      return listing.group().map(Target.ToGroup::new);
    }
    Directory directory = session.state().directory();
    Target called = alarm.origin().to();
    boolean member = !directory.hasProfile() || !directory.membersOf(called).isEmpty();
    return Optional.of(
        alarm.origin().toGroup() && member ? called : new Target.ToUser(alarm.origin().user()));
  }

  /** Its button is off while it is barred. Its key stays on, and says why. */
  private Action onAlarm(String id, String key, AlarmAction.Kind kind, Consumer<Alarm> work) {
    Runnable attempt =
        () -> {
          Alarm alarm = listing.alarm().get();
          requests
              .obstacle(kind, alarm)
              .ifPresentOrElse(
                  obstacle -> questions.refuse(Words.of("action." + id), obstacle),
                  () -> work.accept(alarm));
        };
    return Action.of(id, key, attempt)
        .when(
            whenever(
                () ->
                    listing.alarm().get() != null && requests.allows(kind, listing.alarm().get())));
  }

  private Action onGroup(String id, String key, Urgency next) {
    return Action.of(
            id, key, () -> listing.group().ifPresent(group -> questions.setState(group, next)))
        .when(
            whenever(
                () ->
                    listing
                        .group()
                        .filter(
                            group ->
                                session.state().stateOf(group).isPresent()
                                    && requests.changesFor(group).contains(next))
                        .isPresent()));
  }

  private ObservableValue<Boolean> whenever(BooleanSupplier condition) {
    BooleanProperty holds = new SimpleBooleanProperty();
    board.follow(() -> holds.set(condition.getAsBoolean()));
    listing.selected().subscribe(subject -> holds.set(condition.getAsBoolean()));
    return holds;
  }
}
