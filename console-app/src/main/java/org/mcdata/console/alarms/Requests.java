package org.mcdata.console.alarms;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mcdata.console.session.Directory;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.AlarmDesk;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Presence;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;

/**
 * What this dispatcher may ask of the server, and the asking. Each request gives a sentence that
 * says why it failed, or nothing if it did not.
 */
final class Requests {
  private final Session session;
  private final Board board;
  private final AlarmWords words;
  private final Consumer<String> tell;

  /** Alarms that went to someone else, where the refusal came ahead of the news of who. */
  private final Set<UUID> lost = new HashSet<>();

  Requests(Session session, Board board, Consumer<String> tell) {
    this.session = session;
    this.board = board;
    this.words = new AlarmWords(session);
    this.tell = tell;
    board.follow(
        () ->
            lost.removeIf(
                id -> {
                  Optional<String> winner = takenBy(id);
                  winner.ifPresent(tell);
                  return winner.isPresent();
                }));
  }

  boolean allows(AlarmAction.Kind action, Alarm alarm) {
    return obstacle(action, alarm).isEmpty();
  }

  /** Why not. A link that is down bars nothing here, since the attempt says so itself. */
  Optional<String> obstacle(AlarmAction.Kind action, Alarm alarm) {
    Optional<Refusal> objection = alarm.objectionTo(action, session.self());
    if (objection.isPresent()) {
      boolean early = objection.get() == Refusal.NOT_ALARM_OWNER && alarm.callsFor(session.self());
      return Optional.of(early ? Words.of("barred.unacknowledged") : explain(objection.get()));
    }
    Alarm.Handling handling = alarm.handling();
    Optional<String> ending =
        unless(
            !alarm.isOutstandingAlert() || may(Permission.CANCEL_ANY_ALERT),
            "refusal.MAY_NOT_CANCEL_ALERT");
    return switch (action) {
      case ACKNOWLEDGE ->
          unless(
              alarm.callsFor(session.self())
                  || handling.parkedUntil() != null
                  || handling.offeredTo() != null,
              "barred.yours");
      case NOTE, PARK -> Optional.empty();
      case HAND_OVER -> unless(!board.isLocal(alarm), "barred.local");
      case END -> unless(alarm.signal().active(), "barred.ended").or(() -> ending);
      case CLOSE -> closingEnds(alarm) ? ending : Optional.empty();
    };
  }

  /** One who is no dispatcher only takes it off their own console. */
  boolean closingEnds(Alarm alarm) {
    return alarm.signal().active() && may(Permission.HANDLE_ALARMS);
  }

  boolean mayDeclare() {
    return !board.isLocal();
  }

  /** The states to which this dispatcher can move the group, where normal ends the present one. */
  List<Urgency> changesFor(McDataId group) {
    Optional<GroupState> state = session.state().stateOf(group);
    Urgency now = state.map(GroupState::urgency).orElse(Urgency.NORMAL);
    boolean mayEnd =
        state
            .filter(
                started ->
                    started.startedBy().equals(session.self())
                        || may(Permission.END_ANY_GROUP_STATE))
            .isPresent();
    return Stream.of(Urgency.NORMAL, Urgency.EMERGENCY, Urgency.IMMINENT_PERIL)
        .filter(
            next ->
                next == Urgency.NORMAL
                    ? mayEnd
                    : next.compareTo(now) > 0
                        && directory().mayMark(new Target.ToGroup(group), next))
        .toList();
  }

  /** The other dispatchers and administrators, less those who are known to be away. */
  List<McDataId> colleagues() {
    return directory().users().stream()
        .filter(user -> user.role().grants(Permission.HANDLE_ALARMS))
        .map(Profile.Contact::id)
        .filter(
            id ->
                !id.equals(session.self())
                    && session.state().presenceOf(id).map(Presence::signedIn).orElse(true))
        .sorted(directory().byName())
        .toList();
  }

  /** Acknowledges the alarm of the banner, unless it cannot have been read yet. */
  void acknowledgeOldest() {
    if (board.hasJustMovedOn()) {
      tell.accept(Words.of("told.bannerMoved"));
    } else {
      board.calling().stream().findFirst().ifPresent(this::acknowledge);
    }
  }

  void acknowledge(Alarm alarm) {
    String who = words.who(alarm);
    tell.accept(Words.of("told.acknowledging", who));
    act(alarm, AlarmAction.acknowledge())
        .thenAccept(
            problem ->
                tell.accept(
                    problem
                        .map(cause -> Words.of("told.notAcknowledged", cause))
                        .orElse(
                            Words.of(
                                board.isLocal(alarm)
                                    ? "told.acknowledgedHere"
                                    : "told.acknowledged",
                                who))));
  }

  CompletableFuture<Optional<String>> act(Alarm alarm, AlarmAction action) {
    return ask(desk -> desk.act(alarm.id(), action), reason -> explain(reason, alarm.id()));
  }

  CompletableFuture<Optional<String>> declare(McDataId user, McDataId group, String reason) {
    return ask(desk -> desk.declare(user, group, reason, null), Requests::explain);
  }

  CompletableFuture<Optional<String>> setState(McDataId group, Urgency urgency, String reason) {
    return ask(desk -> desk.setGroupState(group, urgency, reason), Requests::explain);
  }

  private CompletableFuture<Optional<String>> ask(
      Function<AlarmDesk, CompletableFuture<Outcome>> request,
      Function<Refusal, String> explanation) {
    return session
        .ask(request)
        .handle(
            (outcome, failure) -> {
              if (failure != null) {
                return Optional.of(Words.explain(failure));
              }
              return outcome instanceof Outcome.Refused refused
                  ? Optional.of(explanation.apply(refused.reason()))
                  : Optional.empty();
            });
  }

  private String explain(Refusal reason, UUID alarm) {
    if (reason == Refusal.ALARM_TAKEN || reason == Refusal.NOT_ALARM_OWNER) {
      Optional<String> winner = takenBy(alarm);
      if (winner.isPresent()) {
        return winner.get();
      } else if (reason == Refusal.ALARM_TAKEN) {
        lost.add(alarm);
      }
    }
    return explain(reason);
  }

  /** The usual words for a refusal speak of a message, which a few of these would get wrong. */
  private static String explain(Refusal reason) {
    return switch (reason) {
      case NOT_PERMITTED, MAY_NOT_START_EMERGENCY, MAY_NOT_START_PERIL ->
          Words.of("alarm.notPermitted");
      case TOO_LARGE -> Words.of("alarm.timelineFull");
      default -> Words.of("refusal", reason);
    };
  }

  private Optional<String> takenBy(UUID id) {
    return session
        .alarms()
        .find(id)
        .flatMap(
            alarm ->
                Optional.ofNullable(alarm.handling().owner())
                    .filter(owner -> !owner.equals(session.self()))
                    .map(owner -> Words.of("told.taken", words.name(owner), words.who(alarm))));
  }

  private static Optional<String> unless(boolean allowed, String reason) {
    return allowed ? Optional.empty() : Optional.of(Words.of(reason));
  }

  private boolean may(Permission permission) {
    return directory().may(permission);
  }

  private Directory directory() {
    return session.state().directory();
  }
}
