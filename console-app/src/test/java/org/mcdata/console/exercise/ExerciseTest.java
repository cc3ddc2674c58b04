package org.mcdata.console.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.model.Report;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.store.Criteria;
import org.mcdata.engine.model.store.Selection;
import org.mcdata.engine.model.store.StoredObject;

class ExerciseTest {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final List<String> heard = new CopyOnWriteArrayList<>();
  private final CompletableFuture<ReceivedSds> log = new CompletableFuture<>();
  private final CompletableFuture<UUID> request = new CompletableFuture<>();

  @TempDir Path folder;

  @Test
  void crewsFetchFilesAnswerInSessionsAndTakeARefusal() throws IOException {
    Path plan = Files.write(folder.resolve("plan.pdf"), new byte[2_000_000]);
    Target medic = new Target.ToUser(Unit.MEDIC_8.id());
    try (Exercise exercise = Exercise.start(folder, 4);
        McDataClient control =
            McDataClient.connect(
                ClientSettings.of(exercise.url(), exercise.dispatcher(), exercise.password())
                    .withEvents(),
                new Trainee())) {
      control.ready().thenRun(exercise::begin);
      assertThat(exercise.opening().reached()).succeedsWithin(PATIENCE);
      new GasLog().play(exercise.opening());
      log.thenAccept(offer -> control.files().download(offer, folder.resolve("log.csv")));
      request.thenAccept(id -> control.communications().act(id, ReleaseAction.answer(0, false)));

      Sds offer = control.compose(Group.MEDICAL.target(), List.of(FileTransfers.describe(plan)));
      control.files().send(offer.asking(DispositionRequest.DELIVERY), plan);
      assertThat(control.sessions().open(medic, Urgency.NORMAL, false))
          .succeedsWithin(PATIENCE)
          .isInstanceOf(Outcome.Accepted.class);
      control.send(control.compose(medic, List.of(new Payload.Text("Radio check"))));

      await()
          .atMost(PATIENCE)
          .untilAsserted(
              () ->
                  assertThat(heard)
                      .contains(
                          "Medic 8 reads you loud and clear.",
                          "We have plan.pdf, Control.",
                          "medic7 FILE_DOWNLOADED",
                          "command1 FILE_DOWNLOADED")
                      .anyMatch(text -> text.startsWith("The log was cut off")));
      assertThat(folder.resolve("log.csv")).doesNotExist();

      Criteria yesterday =
          Criteria.ANY
              .sentTo(Set.of(Group.TRAFFIC.target().id()))
              .between(null, Instant.now().minus(Duration.ofHours(1)));
      McDataId record = control.store().accounts().join().record();
      assertThat(control.store().search(record, Selection.oldest(yesterday, 100)).join().objects())
          .extracting(object -> object.content().kind())
          .containsSubsequence(
              StoredObject.Kind.MESSAGE,
              StoredObject.Kind.FILE,
              StoredObject.Kind.ALARM,
              StoredObject.Kind.RELEASE);
    }
  }

  private final class Trainee implements ClientListener {
    @Override
    public void messageReceived(ReceivedSds message) {
      heard.add(message.sds().text());
      if (message.from().equals(GasLog.CREW.id()) && message.sds().file().isPresent()) {
        log.complete(message);
      }
    }

    @Override
    public void reportsReceived(List<Report> reports) {
      reports.forEach(report -> heard.add(report.recipient().name() + " " + report.disposition()));
    }

    @Override
    public void communicationsChanged(List<Communication> all, boolean complete) {
      all.stream()
          .filter(each -> each.phase() == Communication.Phase.EXTENSION_ASKED)
          .forEach(each -> request.complete(each.id()));
    }
  }
}
