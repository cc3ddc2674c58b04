package org.mcdata.console.exercise;

import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.ReleaseAction;

/**
 * Does what a trainee should about files: downloads each, and grants each request for more time.
 */
final class ScriptedFileDesk {
  private record Request(UUID communication, int round) {}

  private final Set<Request> seen = ConcurrentHashMap.newKeySet();
  private final Exercise exercise;
  private final Supplier<McDataClient> client;
  private final Consumer<String> narrator;

  ScriptedFileDesk(Exercise exercise, Supplier<McDataClient> client, Consumer<String> narrator) {
    this.exercise = exercise;
    this.client = client;
    this.narrator = narrator;
  }

  void download(ReceivedSds offer) {
    String name = offer.sds().file().orElseThrow().safeName();
    client
        .get()
        .files()
        .download(offer, exercise.folder().resolve(offer.sds().messageId().toString()))
        .outcome()
        .thenAccept(outcome -> narrate(outcome, "has downloaded " + name));
  }

  void see(Communication communication) {
    Communication.Warning warning = communication.standing().warning();
    if (communication.phase() != Communication.Phase.EXTENSION_ASKED
        || warning == null
        || !seen.add(new Request(communication.id(), warning.round()))) {
      return;
    }
    String crew = Unit.of(communication.parties().originator()).callSign();
    narrator.accept(
        "%s was warned (%s), and asks for more time for %s."
            .formatted(crew, warning.reason(), communication.fileName()));
    exercise
        .opening()
        .after(4)
        .await(
            latest ->
                client
                    .get()
                    .communications()
                    .act(communication.id(), ReleaseAction.answer(warning.round(), true))
                    .thenAccept(outcome -> narrate(outcome, "grants " + crew + " more time")));
  }

  private void narrate(Outcome outcome, String deed) {
    if (outcome instanceof Outcome.Accepted) {
      narrator.accept(TrainingSite.DISPATCHER_NAME + " " + deed + ".");
    }
  }
}
