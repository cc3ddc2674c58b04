package org.mcdata.console.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Communication.Phase;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.model.Urgency;

/** Releases and warnings: which communications can take one, and the asking of the server. */
final class Releases {
  private final Session session;
  private final LiveWords words;

  Releases(Session session) {
    this.session = session;
    this.words = new LiveWords(session);
  }

  /** Why it cannot be warned. */
  static Optional<String> unwarnable(Communication communication) {
    if (communication.phase() != Phase.ACTIVE) {
      return Optional.of(Words.of("unwarnable", communication.phase()));
    } else if (communication.standing().warnable()) {
      return Optional.empty();
    }
    return Optional.of(
        Words.of(
            communication.kind() == Communication.Kind.UPLOAD
                ? "unwarnable.upload"
                : "unwarnable.finished"));
  }

  /** Those that are an emergency by the latest word, which may be newer than the list. */
  List<Communication> emergencies(List<Communication> chosen) {
    return latest(chosen).stream()
        .filter(communication -> communication.urgency() == Urgency.EMERGENCY)
        .toList();
  }

  /**
   * Acts on each that is left in the list, and takes those out for which it worked, so that asking
   * again repeats only the failures. Gives why those failed.
   */
  CompletableFuture<Optional<String>> act(List<Communication> left, ReleaseAction action) {
    List<String> problems = new ArrayList<>();
    CompletableFuture<?>[] answers =
        List.copyOf(left).stream()
            .map(
                communication ->
                    session
                        .control(control -> control.act(communication.id(), action))
                        .handle(
                            (outcome, failure) -> {
                              boolean moot =
                                  action.kind() == ReleaseAction.Kind.RELEASE
                                      && outcome instanceof Outcome.Refused refused
                                      && refused.reason() == Refusal.COMMUNICATION_ENDED;
                              Optional<String> problem =
                                  moot ? Optional.empty() : LiveWords.problem(outcome, failure);
                              return problem
                                  .map(
                                      cause ->
                                          problems.add(
                                              Words.of("quote", words.title(communication), cause)))
                                  .orElseGet(() -> left.remove(communication));
                            }))
            .toArray(CompletableFuture<?>[]::new);
    return CompletableFuture.allOf(answers)
        .thenApply(
            all ->
                problems.stream()
                    .findFirst()
                    .map(first -> Words.of("release.failed", first, problems.size() - 1)));
  }

  private List<Communication> latest(List<Communication> chosen) {
    Set<UUID> ids = chosen.stream().map(Communication::id).collect(Collectors.toSet());
    return session.traffic().communications().stream()
        .filter(
            communication ->
                ids.contains(communication.id()) && communication.phase() != Phase.ENDED)
        .toList();
  }
}
