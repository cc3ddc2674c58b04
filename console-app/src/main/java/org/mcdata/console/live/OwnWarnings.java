package org.mcdata.console.live;

import java.time.Instant;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.files.FileWords;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.model.ReleaseNotice;

/**
 * Warnings that this console's own transfers and sessions will be released, and its requests for
 * more time.
 */
final class OwnWarnings {
  private record Warned(String what, String reason, @Nullable Instant deadline, boolean asked) {}

  private final Session session;
  private final InstantSource clock;
  private final Consumer<String> tell;
  private final Runnable sound;
  private final Map<UUID, Warned> warned = new LinkedHashMap<>();
  private final StringProperty text = new SimpleStringProperty("");
  private final BooleanProperty canAsk = new SimpleBooleanProperty();

  OwnWarnings(Session session, InstantSource clock, Consumer<String> tell, Runnable sound) {
    this.session = session;
    this.clock = clock;
    this.tell = tell;
    this.sound = sound;
    session.traffic().onNotice(this::noticed);
    session
        .state()
        .onSituation(
            () -> {
              // Nothing that is in progress outlasts the link.
              if (!session.state().isUp()) {
                warned.clear();
                tick();
              }
            });
  }

  /** Of the first warning that is unanswered, or else the first. Empty if there is none. */
  ObservableValue<String> text() {
    return text;
  }

  ObservableValue<Boolean> canAsk() {
    return canAsk;
  }

  /** Asks for the one that {@link #text} names. */
  void ask() {
    unanswered()
        .ifPresent(
            subject -> {
              setAsked(subject, true);
              session
                  .control(control -> control.askExtension(subject))
                  .whenComplete(
                      (outcome, failure) ->
                          LiveWords.problem(outcome, failure)
                              .ifPresent(
                                  problem -> {
                                    setAsked(subject, false);
                                    tell.accept(Words.of("told.notAsked", problem));
                                  }));
            });
  }

  void tick() {
    canAsk.set(unanswered().isPresent());
    text.set(
        unanswered()
            .map(warned::get)
            .or(() -> warned.values().stream().findFirst())
            .map(this::describe)
            .orElse(""));
  }

  private String describe(Warned warning) {
    String sentence;
    if (warning.asked()) {
      sentence = Words.of("warned.asked", warning.what());
    } else if (warning.deadline() == null) {
      sentence = Words.of("warned.soon", warning.what());
    } else {
      sentence =
          Words.of(
              "warned.in", warning.what(), Words.countdown(clock.instant(), warning.deadline()));
    }
    return Words.of(
            "warned.banner",
            sentence,
            warning.reason().isEmpty() ? "" : Words.of("warned.reason", warning.reason()),
            warned.size() - 1)
        .strip();
  }

  private void noticed(ReleaseNotice notice) {
    switch (notice.kind()) {
      case WARNED -> warn(notice);
      case GRANTED, REFUSED, ENDED ->
          Optional.ofNullable(warned.remove(notice.subject()))
              .ifPresent(over -> tell.accept(Words.of("warned." + notice.kind(), over.what())));
      case REMAINING, EXTENSION_ASKED -> {
        // For one who warns from within. A console warns through the server, whose list has both.
      }
    }
    tick();
  }

  private void warn(ReleaseNotice notice) {
    UUID subject = notice.subject();
    String what =
        session
            .traffic()
            .session(subject)
            .map(
                own ->
                    Words.of("warned.session", session.state().directory().nameOf(own.with().id())))
            .orElse(Words.of("warned.transfer"));
    warned.put(
        subject,
        new Warned(
            what,
            Scripts.legible(Words.line(notice.text(), 4 * ReleaseAction.MAX_REASON)),
            notice.deadline(),
            false));
    sound.run();
    session.read(
        store ->
            store.messages().find(session.self(), subject).flatMap(message -> message.sds().file()),
        found ->
            found.ifPresent(
                file -> {
                  warned.computeIfPresent(
                      subject,
                      (id, was) ->
                          new Warned(
                              Words.of("warned.file", FileWords.name(file)),
                              was.reason(),
                              was.deadline(),
                              was.asked()));
                  tick();
                }));
  }

  private Optional<UUID> unanswered() {
    return warned.entrySet().stream()
        .filter(entry -> !entry.getValue().asked())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private void setAsked(UUID subject, boolean asked) {
    warned.computeIfPresent(
        subject, (id, was) -> new Warned(was.what(), was.reason(), was.deadline(), asked));
    tick();
  }
}
