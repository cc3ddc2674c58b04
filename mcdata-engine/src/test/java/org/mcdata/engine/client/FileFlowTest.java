package org.mcdata.engine.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toUser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.FileGone;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Recipient;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.model.ReleaseNotice;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.server.TestSite;

class FileFlowTest extends LoopbackTest {
  private static final String ASKING = "'autoReceiveBytes': 1000, 'aggregationSeconds': 0";

  @Test
  void eachRecipientAcceptsRejectsOrDefersAndTheSenderLearnsWhich() throws IOException {
    start(new TestSite().service(ASKING + ", 'deferredListSeconds': 1"));
    Crew engine = crew("engine");
    Crew medic = crew("medic");
    Crew ladder = crew("ladder");
    Crew control = crew("control");
    Path plan = file("Plan \"Süd\" 100%.bin", 3_000_000);
    Sds sent = offer(engine, OPS, plan);

    assertThat(engine.client.files().send(sent, plan).outcome().join()).isEqualTo(ACCEPTED);
    Payload.File offered = medic.message(0).sds().file().orElseThrow();
    assertThat(offered)
        .extracting(Payload.File::name, Payload.File::bytes, Payload.File::mandatory)
        .containsExactly("Plan \"Süd\" 100%.bin", 3_000_000L, false);
    assertThat(download(medic, medic.message(0))).hasSameBinaryContentAs(plan);
    ladder.client.files().reject(ladder.message(0));
    control.client.files().defer(control.message(0));

    eventually(
        () ->
            assertThat(engine.reported())
                .containsExactlyInAnyOrder(
                    "medic FILE_ACCEPTED",
                    "medic FILE_DOWNLOADED",
                    "ladder FILE_REJECTED",
                    "control FILE_DEFERRED"));
    assertThat(engine.client.recipientsOf(sent.messageId()).join().orElseThrow())
        .map(Recipient::state)
        .containsExactlyInAnyOrder(
            DeliveryState.DOWNLOADED, DeliveryState.REJECTED, DeliveryState.DEFERRED);
    assertThat(ladder.client.files().deferred().join()).isEmpty();
    eventually(() -> assertThat(control.reminders).isNotEmpty());

    server.close();
    start(new TestSite());
    Crew nextShift = crew("control");
    assertThat(download(nextShift, nextShift.client.files().deferred().join().get(0)))
        .hasSameBinaryContentAs(plan);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2_048, 2_049, 65_536, 1_000_001})
  void aFileOfAnySizeArrivesByEitherRouteAndASmallOneIsMandatory(int size) throws IOException {
    start(new TestSite().service(ASKING));
    Crew engine = crew("engine");
    Crew medic = crew("medic");
    Path photo = file("photo.jpg", size);

    Transfer streamed =
        engine.client.files().stream(offer(engine, toUser("medic"), photo), photo, 0);
    assertThat(medic.message(0).sds().file().orElseThrow().mandatory()).isEqualTo(size <= 1_000);
    assertThat(download(medic, medic.message(0))).hasSameBinaryContentAs(photo);
    assertThat(streamed.outcome().join()).isEqualTo(ACCEPTED);
    engine.client.files().send(offer(engine, toUser("medic"), photo), photo);
    assertThat(download(medic, medic.message(1))).hasSameBinaryContentAs(photo);

    eventually(
        () -> assertThat(engine.reported()).filteredOn("medic FILE_DOWNLOADED"::equals).hasSize(2));
  }

  @Test
  void aStreamedFileReachesThoseWhoWereAwayOrDeferredFromTheContentServer() throws IOException {
    start(new TestSite().service(ASKING));
    crew("ladder").client.close();
    Crew engine = crew("engine");
    Crew medic = crew("medic");
    Path video = file("video.mp4", 500_000);

    Transfer sending = engine.client.files().stream(offer(engine, OPS, video), video, 0);
    medic.client.files().defer(medic.message(0));
    assertThat(sending.outcome().join()).isEqualTo(ACCEPTED);

    Crew ladder = crew("ladder");
    assertThat(download(ladder, ladder.message(0))).hasSameBinaryContentAs(video);
    ReceivedSds withoutUrl = medic.message(0);
    medic.client.close();
    assertThat(download(crew("medic"), withoutUrl)).hasSameBinaryContentAs(video);
    awaitIdleServer();
  }

  @Test
  void aRejectedOneToOneStreamIsRefusedAndLeavesNothing() throws IOException {
    start(new TestSite().service(ASKING));
    Crew engine = crew("engine");
    Crew medic = crew("medic");
    Path video = file("video.mp4", 500_000);

    Transfer sending =
        engine.client.files().stream(offer(engine, toUser("medic"), video), video, 0);
    medic.client.files().reject(medic.message(0));

    assertThat(refusalOf(sending.outcome().join())).isEqualTo(Refusal.DECLINED);
    awaitIdleServer();
    assertThat(storage.fileBodies().bodies()).isEmpty();
  }

  @Test
  void aDownloadGoesOnFromWhatItHasAndItsHashIsChecked() throws IOException {
    start(new TestSite());
    Crew control = console("control");
    Crew engine = crew("engine");
    Crew medic = crew("medic");
    Path plan = file("plan.pdf", 300_000);
    engine.client.files().send(offer(engine, OPS, plan), plan);
    Path target = folder.resolve("got.pdf");
    Path partial = folder.resolve("got.pdf.part");

    Files.write(partial, Arrays.copyOf(Files.readAllBytes(plan), 200_000));
    assertThat(medic.client.files().download(medic.message(0), target).outcome().join())
        .isEqualTo(ACCEPTED);
    assertThat(target).hasSameBinaryContentAs(plan);
    eventually(
        () ->
            assertThat(
                    control
                        .sees(Communication.Kind.OFFERED_FILE, Communication.Phase.ACTIVE)
                        .volume()
                        .bytes())
                .isEqualTo(100_000));

    Files.write(partial, new byte[200_000]);
    assertThat(medic.client.files().download(medic.message(0), target).outcome().join())
        .isEqualTo(ACCEPTED);
    assertThat(target).hasSameBinaryContentAs(plan);

    Files.write(storage.fileBodies().bodies().get(0), new byte[300_000]);
    assertThat(
            refusalOf(
                medic
                    .client
                    .files()
                    .download(medic.message(0), folder.resolve("bad.pdf"))
                    .outcome()
                    .join()))
        .isEqualTo(Refusal.WRONG_HASH);
    assertThat(folder).isDirectoryNotContaining("glob:**bad.pdf*");
  }

  @Test
  void aStreamThatARestartCutsOffIsSentAgainAndArrivesOnce() throws IOException {
    start(new TestSite());
    Crew engine = crew("engine");
    Crew medic = crew("medic");
    Path video = file("video.mp4", 200_000);
    Transfer sending =
        engine.client.files().stream(offer(engine, toUser("medic"), video), video, 100_000);
    Transfer receiving = medic.client.files().download(medic.message(0), folder.resolve("got.mp4"));
    eventually(() -> assertThat(receiving.bytesDone()).isPositive());

    server.close();
    start(new TestSite());

    assertThat(List.of(sending.outcome().join(), receiving.outcome().join()))
        .containsOnly(ACCEPTED);
    assertThat(folder.resolve("got.mp4")).hasSameBinaryContentAs(video);
    assertThat(medic.messages).hasSize(1);
    assertThat(storage.fileBodies().bodies()).hasSize(1);
  }

  @Test
  void aWithdrawnRemovedOrExpiredFileIsGoneAndItsRecipientsAreTold() throws IOException {
    start(
        new TestSite()
            .group("ops", "'recordFiles': false")
            .service("'fileAvailabilitySeconds': 1"));
    Crew engine = crew("engine");
    Crew medic = crew("medic");
    Crew control = crew("control");
    Path plan = file("plan.pdf", 10);
    Payload.File lasting =
        FileTransfers.describe(plan).at("", Instant.now().plus(Duration.ofDays(1)));
    List<Sds> offers =
        List.of(
            engine.client.compose(OPS, List.of(lasting)),
            engine.client.compose(OPS, List.of(lasting)),
            offer(engine, OPS, plan));
    offers.forEach(offer -> engine.client.files().send(offer, plan).outcome().join());

    assertThat(engine.client.files().withdraw(offers.get(0)).join()).isEqualTo(ACCEPTED);
    assertThat(refusalOf(medic.client.files().remove(medic.message(1)).join()))
        .isEqualTo(Refusal.NOT_PERMITTED);
    assertThat(control.client.files().remove(control.message(1)).join()).isEqualTo(ACCEPTED);

    eventually(
        () ->
            assertThat(medic.gone)
                .containsExactlyInAnyOrder(
                    new FileGone(id("engine"), offers.get(0).messageId(), false),
                    new FileGone(id("engine"), offers.get(1).messageId(), false),
                    new FileGone(id("engine"), offers.get(2).messageId(), true)));
    assertThat(
            refusalOf(
                crew("ladder")
                    .client
                    .files()
                    .download(medic.message(0), folder.resolve("x"))
                    .outcome()
                    .join()))
        .isEqualTo(Refusal.UNKNOWN_FILE);
    eventually(() -> assertThat(storage.fileBodies().bodies()).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aWarnedStreamAsksForMoreTimeAndArrivesWholeOrNotAtAll(boolean granted) throws IOException {
    start(new TestSite().group("rail", "", "engine", "ladder"));
    Crew control = console("control");
    Crew engine = crew("engine");
    Crew ladder = crew("ladder");
    Path video = file("video.mp4", 300_000);
    Transfer sending =
        engine.client.files().stream(
            offer(engine, TestSite.toGroup("rail"), video), video, granted ? 100_000 : 1_000);
    Transfer receiving =
        ladder.client.files().download(ladder.message(0), folder.resolve("got.mp4"));
    eventually(() -> assertThat(receiving.bytesDone()).isPositive());

    UUID id = control.sees(Communication.Kind.STREAMED_FILE, Communication.Phase.ACTIVE).id();
    control.client.communications().act(id, ReleaseAction.warn("channel needed", true));
    engine.awaitNotices(ReleaseNotice.Kind.WARNED);
    engine.client.communications().askExtension(engine.notices.get(0).subject());
    Communication.Warning asked =
        control
            .sees(Communication.Kind.STREAMED_FILE, Communication.Phase.EXTENSION_ASKED)
            .standing()
            .warning();
    assertThat(Long.parseLong(asked.remaining())).isBetween(1L, 300_000L);
    assertThat(
            control
                .client
                .communications()
                .act(id, ReleaseAction.answer(asked.round(), granted))
                .join())
        .isEqualTo(ACCEPTED);

    Outcome expected = granted ? ACCEPTED : new Outcome.Refused(Refusal.RELEASED, "channel needed");
    assertThat(List.of(sending.outcome().join(), receiving.outcome().join()))
        .containsOnly(expected);
    assertThat(
            Files.exists(folder.resolve("got.mp4"))
                && Files.mismatch(video, folder.resolve("got.mp4")) < 0)
        .isEqualTo(granted);
    assertThat(folder.resolve("got.mp4.part")).doesNotExist();
    awaitIdleServer();
  }

  @Test
  void limitsAreNamedAndAFullDiskRefusesFilesButNotMessages() throws IOException {
    start(
        new TestSite()
            .service("'maxFileBytes': 100000, 'fileQuotaBytes': 150000")
            .group("rail", "'files': false"));
    Crew engine = crew("engine");
    crew("ladder");
    Path large = file("large", 100_001);
    Path fitting = file("fitting", 100_000);
    BiFunction<Target, Path, Outcome> upload =
        (to, file) -> engine.client.files().send(offer(engine, to, file), file).outcome().join();

    assertThat(refusalOf(upload.apply(OPS, large))).isEqualTo(Refusal.TOO_LARGE);
    assertThat(
            refusalOf(
                engine.client.files().stream(offer(engine, OPS, large), large, 0).outcome().join()))
        .isEqualTo(Refusal.OVER_FILE_LIMIT);
    assertThat(refusalOf(upload.apply(TestSite.toGroup("rail"), fitting)))
        .isEqualTo(Refusal.FILES_OFF_IN_GROUP);
    assertThat(upload.apply(OPS, fitting)).isEqualTo(ACCEPTED);
    assertThat(refusalOf(upload.apply(OPS, fitting))).isEqualTo(Refusal.NO_ROOM);
    eventually(() -> assertThat(storage.fileBodies().bodies()).hasSize(1));

    storage.fileBodies().free = 1 << 20;
    Path small = file("small", 1);
    eventually(
        () ->
            assertThat(upload.apply(OPS, small))
                .isEqualTo(new Outcome.Refused(Refusal.NO_ROOM, Refusal.NO_ROOM.text())));
    assertThat(engine.say(OPS, "Still here").join()).isEqualTo(ACCEPTED);
    assertThatThrownBy(
            () ->
                engine
                    .client
                    .files()
                    .send(offer(engine, OPS, small), folder.resolve("missing"))
                    .outcome()
                    .join())
        .hasCauseInstanceOf(Problem.class);
  }

  @Test
  void withNoApiTheContentServerIsDiscovered() throws IOException {
    start(new TestSite());
    Crew engine = connect(withoutApi("engine")).ready();
    Crew medic = crew("medic");
    Path plan = file("plan.pdf", 5_000);

    assertThat(
            engine.client.files().send(offer(engine, toUser("medic"), plan), plan).outcome().join())
        .isEqualTo(ACCEPTED);
    medic.client.files().stream(offer(medic, toUser("engine"), plan), plan, 0);

    assertThat(download(medic, medic.message(0))).hasSameBinaryContentAs(plan);
    assertThat(download(engine, engine.message(0))).hasSameBinaryContentAs(plan);
  }

  private Path download(Crew crew, ReceivedSds offer) {
    Path target = folder.resolve(UUID.randomUUID().toString());
    assertThat(crew.client.files().download(offer, target).outcome().join()).isEqualTo(ACCEPTED);
    return target;
  }
}
