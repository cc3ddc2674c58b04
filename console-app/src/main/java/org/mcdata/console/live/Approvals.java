package org.mcdata.console.live;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Communication.Phase;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.model.Urgency;

/**
 * The requests for an extension that wait for a dispatcher, and the outcomes of the last few. A key
 * answers the chosen request, which stays chosen until it is decided.
 */
final class Approvals {
  /** Nobody reads a request faster, so a key pressed sooner was meant for the one before. */
  static final Duration READING_TIME = Duration.ofMillis(600);

  private static final Duration LAST_CALL = Duration.ofSeconds(10);
  private static final int MAX_OUTCOMES = 20;

  /** One request: a communication asks at most once after each warning. */
  record Key(UUID communication, int round) {}

  /** A request as last heard of. */
  record Request(Communication communication, Communication.Warning warning) {
    Key key() {
      return new Key(communication.id(), warning.round());
    }
  }

  /** How a request was settled. */
  record Settled(Instant at, String subject, String outcome, boolean granted) {}

  private final Session session;
  private final LiveWords words;
  private final InstantSource clock;
  private final Consumer<String> tell;
  private final Runnable sound;
  private final Map<Key, Request> waiting = new LinkedHashMap<>();
  private final Map<Key, Settled> outcomes = new LinkedHashMap<>();
  private final Set<Key> answering = new HashSet<>();
  private final Set<Key> lastCalled = new HashSet<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private final IntegerProperty count = new SimpleIntegerProperty();
  private @Nullable Key chosen;
  private Instant movedAt = Instant.EPOCH;

  Approvals(Session session, InstantSource clock, Consumer<String> tell, Runnable sound) {
    this.session = session;
    this.words = new LiveWords(session);
    this.clock = clock;
    this.tell = tell;
    this.sound = sound;
    session.traffic().onChange(this::refresh);
    refresh();
  }

  /** In the order of their arrival. */
  List<Request> waiting() {
    return List.copyOf(waiting.values());
  }

  /** The latest is first. */
  List<Settled> outcomes() {
    return outcomes.values().stream().sorted(Comparator.comparing(Settled::at).reversed()).toList();
  }

  ReadOnlyIntegerProperty count() {
    return count;
  }

  boolean isChosen(Request request) {
    return request.key().equals(chosen);
  }

  boolean isBeingAnswered(Request request) {
    return answering.contains(request.key());
  }

  /** "2 extensions waiting (0:09)", or empty. */
  String status() {
    return waiting.values().stream()
        .map(request -> request.warning().deadline())
        .min(Comparator.naturalOrder())
        .map(
            nearest ->
                session.traffic().isCurrent()
                    ? Words.of(
                        "status.extensions",
                        waiting.size(),
                        Words.countdown(clock.instant(), nearest))
                    : Words.of("status.extensionsUnknown", waiting.size()))
        .orElse("");
  }

  /** Runs now, after each change and at each tick. */
  void follow(Runnable listener) {
    listeners.add(listener);
    listener.run();
  }

  /** Call several times a second. A request that is about to run out sounds once more. */
  void tick() {
    Instant soon = clock.instant().plus(LAST_CALL);
    for (Request request : waiting.values()) {
      if (session.traffic().isCurrent()
          && request.warning().deadline().isBefore(soon)
          && lastCalled.add(request.key())) {
        sound.run();
      }
    }
    if (!waiting.isEmpty()) {
      listeners.forEach(Runnable::run);
    }
  }

  void choose(Key request) {
    if (waiting.containsKey(request)) {
      chosen = request;
      listeners.forEach(Runnable::run);
    }
  }

  void step(int direction) {
    List<Key> keys = List.copyOf(waiting.keySet());
    if (chosen != null) {
      choose(keys.get(Math.floorMod(keys.indexOf(chosen) + direction, keys.size())));
    }
  }

  /** Chooses the request of this communication, if it has one. */
  void chooseFor(Communication communication) {
    waiting.keySet().stream()
        .filter(key -> key.communication().equals(communication.id()))
        .findFirst()
        .ifPresent(this::choose);
  }

  void approve() {
    read().ifPresent(request -> answer(request.key(), true));
  }

  /** A refusal is a release, so for an emergency {@code askTwice} gets its title and the work. */
  void refuse(BiConsumer<String, Runnable> askTwice) {
    read()
        .ifPresent(
            request -> {
              if (request.communication().urgency() == Urgency.EMERGENCY) {
                askTwice.accept(
                    words.title(request.communication()), () -> answer(request.key(), false));
              } else {
                answer(request.key(), false);
              }
            });
  }

  /** The chosen request, unless it has been answered or cannot have been read yet. */
  private Optional<Request> read() {
    if (chosen == null || answering.contains(chosen)) {
      return Optional.empty();
    } else if (Duration.between(movedAt, clock.instant()).abs().compareTo(READING_TIME) < 0) {
      tell.accept(Words.of("told.requestMoved"));
      return Optional.empty();
    }
    return Optional.ofNullable(waiting.get(chosen));
  }

  private void answer(Key key, boolean granted) {
    answering.add(key);
    listeners.forEach(Runnable::run);
    session
        .control(
            control -> control.act(key.communication(), ReleaseAction.answer(key.round(), granted)))
        .whenComplete(
            (outcome, failure) ->
                LiveWords.problem(outcome, failure)
                    .ifPresent(
                        problem -> {
                          answering.remove(key);
                          Settled first = outcomes.get(key);
                          tell.accept(
                              Words.of(
                                  "told.notAnswered",
                                  first == null
                                      ? problem
                                      : Words.of("quote", first.subject(), first.outcome())));
                          listeners.forEach(Runnable::run);
                        }));
  }

  private void refresh() {
    Map<Key, Request> now = new LinkedHashMap<>();
    for (Communication communication : session.traffic().communications()) {
      Communication.Warning warning = communication.standing().warning();
      if (communication.phase() == Phase.EXTENSION_ASKED
          && warning != null
          && session.state().directory().may(Permission.DECIDE_EXTENSIONS)) {
        Request request = new Request(communication, warning);
        now.put(request.key(), request);
      }
      noteDecision(communication);
    }
    waiting.values().stream()
        .filter(request -> !now.containsKey(request.key()))
        .forEach(this::announceEnd);
    waiting.keySet().retainAll(now.keySet());
    answering.retainAll(now.keySet());
    lastCalled.retainAll(now.keySet());
    if (!waiting.keySet().containsAll(now.keySet())) {
      sound.run();
    }
    now.values().stream()
        .sorted(Comparator.comparing(request -> request.warning().deadline()))
        .forEach(request -> waiting.put(request.key(), request));
    if (chosen == null || !waiting.containsKey(chosen)) {
      chosen = waiting.keySet().stream().findFirst().orElse(null);
      movedAt = chosen == null ? movedAt : clock.instant();
    }
    outcomes.values().removeAll(outcomes().stream().skip(MAX_OUTCOMES).toList());
    count.set(waiting.size());
    listeners.forEach(Runnable::run);
  }

  private void noteDecision(Communication communication) {
    Communication.Decision decision = communication.standing().decision();
    if (decision != null) {
      outcomes.computeIfAbsent(
          new Key(communication.id(), decision.round()),
          key ->
              new Settled(
                  decision.at(), words.title(communication),
                  Words.of(
                          decision.granted() ? "outcome.granted" : "outcome.refused",
                          words.name(decision.by())),
                      decision.granted()));
    }
  }

  private void announceEnd(Request request) {
    Settled settled =
        outcomes.computeIfAbsent(
            request.key(),
            key ->
                new Settled(
                    clock.instant(),
                    words.title(request.communication()),
                    Words.of("outcome.lapsed"),
                    false));
    tell.accept(Words.of("quote", settled.subject(), settled.outcome()));
  }
}
