package org.mcdata.console.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.console.session.Desk.ENGINE;
import static org.mcdata.console.session.Desk.NOW;
import static org.mcdata.console.session.Desk.OPERATIONS;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcdata.console.session.AtDesk;
import org.mcdata.console.session.Downloads;
import org.mcdata.console.session.FileFolder;
import org.mcdata.console.session.ScriptedClient.Moving;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.FileGone;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.store.console.StoredMessage;

class ReceivingTest extends AtDesk {
  private static final Payload.File PLAN = Payload.File.of("plan.pdf", "application/pdf", 4_000);

  @Test
  void aMandatoryFileDownloadsIntoItsOwnFolderAndResumesAfterARestart() {
    Sds offer = offer(Payload.File.of("../../console.mv.db", "text/plain", 4_000).asMandatory());
    says("Downloading · 50%");
    Path target = desk.client.transfers.get(0).file();
    assertThat(target.getFileName()).hasToString("console.mv.db");
    assertThat(target.getParent()).isDirectory().hasParent(desk.store.folder().resolve("files"));

    // The content server's offer of a file that was first streamed.
    Payload.File stored = offer.file().orElseThrow().at("http://127.0.0.1/files/1", null);
    desk.server.messageReceived(
        new ReceivedSds(
            ENGINE,
            new Sds(
                offer.to(),
                offer.conversationId(),
                offer.messageId(),
                NOW,
                null,
                null,
                offer.reports(),
                Set.of(),
                List.of(stored))));
    desk.restart("right");
    desk.until(() -> desk.client.transfers.size() == 1);
    Moving resumed = desk.client.transfers.get(0);
    assertThat(resumed.file()).isEqualTo(target);
    assertThat(resumed.offer().file()).contains(stored);
    says("Waiting for the link");

    resumed.outcome().complete(new Outcome.Accepted());
    says("Downloaded");
    desk.server.fileGone(new FileGone(ENGINE, offer.messageId(), true));
    desk.session.outbox().markRead(List.of(desk.last(OPERATIONS)));
    desk.until(() -> desk.last(OPERATIONS).progress() == StoredMessage.Progress.SEEN);
    assertThat(verbs()).containsExactly(Verb.OPEN, Verb.SAVE);
    assertThat(desk.client.readReports).isEmpty();
  }

  @Test
  void anOfferIsDeferredCancelledTriedAgainAndExpires() {
    Sds offer = offer(PLAN);
    says("Offered to you");
    assertThat(verbs()).containsExactly(Verb.DOWNLOAD, Verb.DEFER, Verb.REJECT);
    downloads().defer(desk.last(OPERATIONS));
    says("Left for later");
    assertThat(desk.client.asked.get(0).request()).isEqualTo("defer");
    assertThat(Downloads.waitingIn(desk.store)).hasSize(1);
    assertThat(desk.client.transfers).isEmpty();

    downloads().accept(desk.last(OPERATIONS));
    says("Downloading · 50%");
    downloads().cancel(desk.last(OPERATIONS));
    says("Download cancelled");
    downloads().accept(desk.last(OPERATIONS));
    desk.until(() -> desk.client.transfers.size() == 2);
    desk.client.transfers.get(1).outcome().complete(new Outcome.Refused(Refusal.WRONG_HASH, ""));
    says("It arrived damaged.");
    assertThat(verbs()).containsExactly(Verb.RETRY, Verb.REJECT);

    desk.server.fileGone(new FileGone(ENGINE, offer.messageId(), true));
    says("Expired: no longer available");
    assertThat(verbs()).isEmpty();
    assertThat(Downloads.waitingIn(desk.store)).isEmpty();
  }

  @Test
  void aRejectionIsOwedUntilTheServerHasIt() {
    offer(PLAN);
    says("Offered to you");
    downloads().reject(desk.last(OPERATIONS));
    says("Rejected, sender not yet told");
    desk.restart("right");
    desk.until(() -> !desk.client.asked.isEmpty());
    desk.client.asked.get(0).answer().complete(new Outcome.Accepted());
    says("Rejected");
  }

  @Test
  void aFileThatWouldTakeTheDisksReserveIsNotFetchedAndMessagesGoOn() {
    long free = desk.store.folder().toFile().getUsableSpace();
    offer(
        Payload.File.of("film.mp4", "video/mp4", free - FileFolder.RESERVE_BYTES / 10)
            .asMandatory());
    says("Not enough disk space: files leave 200 MB free for messages.");
    assertThat(desk.client.transfers).isEmpty();

    desk.receive(ENGINE, OPERATIONS, "Mayday");
    desk.until(() -> desk.last(OPERATIONS).sds().text().equals("Mayday"));
  }

  private Sds offer(Payload.File file) {
    Sds offer = Sds.of(OPERATIONS, NOW, List.of(file)).asking(DispositionRequest.DELIVERY_AND_READ);
    desk.server.messageReceived(new ReceivedSds(ENGINE, offer));
    return offer;
  }

  private Downloads downloads() {
    return desk.session.files().downloads();
  }

  private List<Verb> verbs() {
    return Stream.of(Verb.values()).filter(verb -> verb.appliesTo(desk.last(OPERATIONS))).toList();
  }

  private void says(String state) {
    desk.until(() -> desk.last(OPERATIONS) != null);
    desk.eventually(
        () -> assertThat(FileWords.state(desk.session, desk.last(OPERATIONS))).isEqualTo(state));
  }
}
