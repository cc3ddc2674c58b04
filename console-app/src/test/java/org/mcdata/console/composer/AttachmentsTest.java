package org.mcdata.console.composer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.console.session.Desk.ENGINE;
import static org.mcdata.console.session.Desk.LADDER;
import static org.mcdata.console.session.Desk.MEDIC;
import static org.mcdata.console.session.Desk.OPERATIONS;
import static org.mcdata.console.session.Desk.RAIL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.console.files.FileWords;
import org.mcdata.console.history.Delivery;
import org.mcdata.console.people.People;
import org.mcdata.console.people.Person;
import org.mcdata.console.session.AtDesk;
import org.mcdata.console.session.ScriptedClient;
import org.mcdata.console.session.ScriptedClient.Moving;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Recipient;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Urgency;
import org.mcdata.store.console.KeptFile;
import org.mcdata.store.console.Pages.Scope;
import org.mcdata.store.console.StoredMessage;

class AttachmentsTest extends AtDesk {
  private final ObjectProperty<Scope> scope =
      new SimpleObjectProperty<>(new Scope(OPERATIONS, null));
  private Composer composer;
  private Path plan;

  @BeforeEach
  void open(@TempDir Path documents) throws IOException {
    composer = new Composer(desk.session, scope);
    plan = Files.writeString(documents.resolve("plan.pdf"), "the first floor");
  }

  @Test
  void aFileThatIsToBeKeptIsUploadedSoEvenAfterARestart() {
    attach(plan);
    composer.attachments().streamed().set(true);
    composer.attachments().stored().set(true);
    composer.send();
    desk.until(() -> desk.client.transfers.size() == 1);

    desk.restart("right");

    assertThat(desk.client.transfers)
        .extracting(ScriptedClient.Moving::route)
        .containsExactly("upload and keep");
  }

  @Test
  void aFileWaitsAcrossARestartAsItWasAndHoldsUpNoText() throws IOException {
    attach(plan);
    composer.text().set("Use the north stair");
    composer.choose(Urgency.IMMINENT_PERIL);
    composer.attachments().mandatory().set(true);
    composer.attachments().streamed().set(true);
    composer.send();
    desk.until(() -> desk.client.transfers.size() == 1);
    Sds first = desk.client.transfers.get(0).offer();
    assertThat(first.file())
        .contains(
            Payload.File.of("plan.pdf", "application/pdf", 15)
                .describedAs("Use the north stair")
                .asMandatory());
    assertThat(first.urgency()).isEqualTo(Urgency.IMMINENT_PERIL);
    assertThat(composer.attachments().mandatory().get()).isFalse();
    assertThat(send(OPERATIONS, "Received?").text()).isEqualTo("Received?");

    Files.delete(plan);
    desk.restart("right");
    Moving again = desk.client.transfers.get(0);
    assertThat(again.offer()).isEqualTo(first);
    assertThat(again.route()).isEqualTo("stream");
    assertThat(again.file()).hasContent("the first floor");
    assertThat(desk.client.sends).hasSize(1);
  }

  @Test
  void whatCannotGoIsRefusedBeforeSendingAndNothingIsLost() throws IOException {
    CompletableFuture<?> folder = composer.attachments().add(List.of(plan, plan.getParent()));
    desk.until(folder::isCompletedExceptionally);
    assertThat(composer.attachments().isEmpty()).isTrue();

    attach(Files.write(plan.resolveSibling("film.mp4"), new byte[2_000_000]));
    assertThat(composer.obstacle().get())
        .startsWith("film.mp4 is too large: you may send Operations at most 1 MB");
    assertThat(composer.canSend().get()).isFalse();
    scope.set(new Scope(RAIL, null));
    assertThat(composer.attachments().isEmpty()).isTrue();

    attach(plan);
    composer.text().set("A caption may be longer than Rail North's texts");
    Files.delete(plan);
    desk.until(composer.send()::isCompletedExceptionally);
    assertThat(composer.text().get()).startsWith("A caption");
    assertThat(composer.attachments().isEmpty()).isFalse();
    assertThat(desk.client.transfers).isEmpty();
  }

  @Test
  void aReleasedFileIsSentAgainCountedAndWithdrawn() {
    attach(plan);
    composer.send();
    desk.until(() -> desk.client.transfers.size() == 1);
    desk.client
        .transfers
        .get(0)
        .outcome()
        .complete(new Outcome.Refused(Refusal.RELEASED, "Channel needed"));
    desk.until(
        () ->
            desk.last(OPERATIONS) != null
                && FileWords.refusal(desk.last(OPERATIONS)).equals("Released: Channel needed"));

    desk.session.files().uploads().sendAgain(desk.last(OPERATIONS));
    desk.until(() -> desk.client.transfers.size() == 2);
    Moving second = desk.client.transfers.get(1);
    second.outcome().complete(new Outcome.Accepted());
    desk.until(() -> !desk.client.counts.isEmpty());
    desk.client
        .counts
        .get(0)
        .answer()
        .complete(
            Optional.of(
                Stream.of(ENGINE, LADDER, MEDIC)
                    .map(id -> new Recipient(id, true, DeliveryState.SENT))
                    .toList()));
    desk.report(second.offer(), ENGINE, Disposition.FILE_DOWNLOADED);
    desk.report(second.offer(), LADDER, Disposition.FILE_DEFERRED);
    desk.eventually(
        () -> assertThat(Delivery.of(desk.last(OPERATIONS)).text()).isEqualTo("downloaded 1/3"));

    ObjectProperty<StoredMessage> selected = new SimpleObjectProperty<>();
    People people = new People(desk.session, scope, selected);
    selected.set(desk.last(OPERATIONS));
    desk.eventually(
        () ->
            assertThat(people.rows())
                .extracting(Person::id)
                .containsExactly(MEDIC, LADDER, ENGINE));
    assertThat(people.silent().get()).containsExactly(MEDIC, LADDER);

    desk.session.files().uploads().withdraw(desk.last(OPERATIONS));
    desk.until(() -> !desk.client.asked.isEmpty());
    desk.client.asked.get(0).answer().complete(new Outcome.Accepted());
    desk.until(() -> desk.last(OPERATIONS).offered().stage() == KeptFile.Stage.GONE);
  }

  private void attach(Path file) {
    desk.until(composer.attachments().add(List.of(file))::isDone);
  }
}
