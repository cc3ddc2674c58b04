package org.mcdata.console.app;

import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.frame.Sheets;
import org.mcdata.console.session.LiveState;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Presence;
import org.mcdata.engine.model.Profile;

/**
 * Asks before a close that would cut others off, or leave messages unsent or alarms without their
 * owner.
 */
final class Closing {
  private static final int MAX_NAMES = 20;

  private final Sheets sheets;
  private final Consumer<Boolean> close;

  /** {@code close} is told whether to stop the server. */
  Closing(Sheets sheets, Consumer<Boolean> close) {
    this.sheets = sheets;
    this.close = close;
  }

  void request(@Nullable ControlRoom room, @Nullable Session session) {
    String unfinished = session == null ? "" : unfinished(session);
    if (room == null) {
      confirm(unfinished);
    } else if (!room.isOwned()) {
      String who =
          session != null && session.state().knowsPresence()
              ? cutOff(signedIn(session))
              : Words.of("closing.unknown");
      Background.supply(room::isUnattended)
          .thenAcceptAsync(
              unattended -> {
                if (unattended) {
                  askAboutServer(who, unfinished);
                } else {
                  confirm(unfinished);
                }
              },
              Platform::runLater);
    } else {
      UUID device = session == null ? null : session.clientId();
      Background.supply(() -> room.others(device))
          .whenCompleteAsync(
              (names, failure) -> {
                if (failure != null) {
                  askAboutServer(Words.of("closing.unknown"), unfinished);
                } else if (names.isEmpty()) {
                  confirm(unfinished);
                } else {
                  askAboutServer(cutOff(names), unfinished);
                }
              },
              Platform::runLater);
    }
  }

  private void confirm(String unfinished) {
    if (unfinished.isEmpty()) {
      close.accept(true);
    } else {
      ask(
          unfinished,
          Action.of("stay", "Alt+C", sheets::close),
          Action.of("closeAnyway", "Alt+Q", () -> close.accept(true)));
    }
  }

  private void askAboutServer(String who, String unfinished) {
    ask(
        (who + "\n\n" + unfinished).strip(),
        Action.of("leaveRunning", "Alt+L", () -> close.accept(false)),
        Action.of("stopServer", "Alt+S", () -> close.accept(true)));
  }

  private void ask(String question, Action safe, Action other) {
    sheets.ask(Words.of("closing.title"), question, safe, other);
  }

  private static String unfinished(Session session) {
    int waiting = session.state().waiting().get();
    int edited = session.drafts().ofEntries().get();
    long owned =
        session.alarms().all().stream()
            .filter(alarm -> alarm.isOpen() && session.self().equals(alarm.handling().owner()))
            .count();
    return Stream.of(
            owned == 0 ? "" : Words.of("closing.alarms", owned),
            waiting == 0 ? "" : Words.of("closing.unsent", waiting),
            edited == 0 ? "" : Words.of("closing.unsaved", edited))
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  private static List<String> signedIn(Session session) {
    LiveState state = session.state();
    return state.directory().users().stream()
        .filter(
            user ->
                !user.id().equals(session.self())
                    && state.presenceOf(user.id()).filter(Presence::signedIn).isPresent())
        .map(Profile.Contact::displayName)
        .toList();
  }

  private static String cutOff(List<String> names) {
    if (names.isEmpty()) {
      return Words.of("closing.nobody");
    }
    String listed =
        names.stream()
            .sorted(Comparator.comparing(Words::sortKey))
            .limit(MAX_NAMES)
            .collect(Collectors.joining(", "));
    return Words.of("closing.cutOff", listed, Math.max(0, names.size() - MAX_NAMES));
  }
}
