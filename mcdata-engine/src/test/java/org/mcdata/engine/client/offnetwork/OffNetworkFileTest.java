package org.mcdata.engine.client.offnetwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toGroup;
import static org.mcdata.engine.server.TestSite.toUser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Report;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.wire.binary.PeerMessage;

class OffNetworkFileTest {
  @TempDir Path folder;

  private final Mesh mesh = new Mesh(new TestSite());
  private final Mesh.Device control = mesh.device("control");

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2_400, 700_001})
  void eachMemberGetsTheWholeFileThroughLoss(int bytes) throws IOException {
    List<Mesh.Device> members = List.of(mesh.device("engine"), mesh.device("ladder"));
    mesh.lose(0.2, bytes);
    Path plan = file(bytes);
    Transfer sending = offer(toGroup("ops"), plan);
    mesh.seconds(10);

    for (Mesh.Device member : members) {
      Path copy = folder.resolve("copy" + members.indexOf(member));
      assertThat(member.messages).hasSize(1);
      Transfer fetching = member.station.files().download(member.messages.get(0), copy);
      mesh.seconds(30);
      assertThat(fetching.outcome()).isCompletedWithValue(new Outcome.Accepted());
      assertThat(copy).hasSameBinaryContentAs(plan);
    }
    assertThat(sending.outcome()).isCompletedWithValue(new Outcome.Accepted());
    assertThat(sending.bytesDone())
        .as("only what was lost goes again")
        .isLessThanOrEqualTo(Math.max(20_000, 3L * bytes));
    assertThat(control.reports)
        .filteredOn(report -> report.disposition() == Disposition.FILE_DOWNLOADED)
        .extracting(Report::recipient)
        .containsExactly(id("engine"), id("ladder"));
  }

  @Test
  void aFileWaitsForItsRecipientAndItsDownloadForItsSender() throws IOException {
    Mesh.Device ladder = mesh.device("ladder");
    Path plan = file(500_000);
    Transfer sending = offer(toUser("engine"), plan);
    mesh.seconds(60);
    assertThat(sending.state()).isEqualTo(Transfer.State.WAITING);

    Mesh.Device engine = mesh.device("engine");
    mesh.seconds(3);
    Transfer fetching =
        engine.station.files().download(engine.messages.get(0), folder.resolve("copy"));
    mesh.pass(Duration.ofMillis(5));
    control.inRange = false;
    mesh.seconds(60);
    assertThat(fetching.state()).isEqualTo(Transfer.State.WAITING);
    assertThat(fetching.bytesDone()).isBetween(1L, 499_999L);
    control.inRange = true;
    mesh.seconds(10);

    assertThat(folder.resolve("copy")).hasSameBinaryContentAs(plan);
    assertThat(ladder.messages).isEmpty();
  }

  @Test
  void aFileThatHasChangedOrIsWithdrawnLeavesNothing() throws IOException {
    Mesh.Device engine = mesh.device("engine");
    Path plan = file(5_000);
    offer(toUser("engine"), plan);
    mesh.seconds(1);
    ReceivedSds offer = engine.messages.get(0);

    Files.write(plan, new byte[5_000]);
    Transfer changed = engine.station.files().download(offer, folder.resolve("copy"));
    mesh.seconds(1);
    control.station.files().withdraw(offer.sds());
    Transfer withdrawn = engine.station.files().download(offer, folder.resolve("copy"));
    mesh.seconds(1);

    assertThat(changed.outcome()).isCompletedWithValue(Outcomes.refused(Refusal.WRONG_HASH));
    assertThat(withdrawn.outcome()).isCompletedWithValue(Outcomes.refused(Refusal.UNKNOWN_FILE));
    assertThat(folder.toFile().list()).containsExactly("plan.pdf");
  }

  @Test
  void offersThatNobodyServesMakeWay() throws IOException {
    Mesh.Device engine = mesh.device("engine");
    Path plan = file(5_000);
    offer(toUser("engine"), plan);
    mesh.seconds(1);
    for (int number = 0; number < 70; number++) {
      Sds idle = engine.station.compose(toUser("engine"), List.of(FileTransfers.describe(plan)));
      engine
          .station
          .files()
          .download(new ReceivedSds(id("ladder"), idle), folder.resolve("idle" + number));
    }

    engine.station.files().download(engine.messages.get(0), folder.resolve("copy"));
    mesh.seconds(1);

    assertThat(folder.resolve("copy")).hasSameBinaryContentAs(plan);
  }

  @Test
  void nobodyElseIsGivenPartsOfADirectFile() throws IOException {
    Mesh.Device engine = mesh.device("engine");
    Mesh.Device ladder = mesh.device("ladder");
    offer(toUser("engine"), file(5_000));
    mesh.seconds(1);

    ladder.station.files().download(engine.messages.get(0), folder.resolve("copy"));
    mesh.inject(
        new PeerMessage.PartsWanted(
                id("engine"), engine.messages.get(0).sds().messageId(), List.of(0))
            .encode(),
        "192.0.2.99");
    mesh.seconds(5);

    assertThat(mesh.sent(PeerMessage.PartsWanted.class)).isNotEmpty();
    assertThat(mesh.sent(PeerMessage.FilePart.class)).isEmpty();
  }

  private Transfer offer(Target to, Path file) {
    return control
        .station
        .files()
        .send(control.station.compose(to, List.of(FileTransfers.describe(file))), file);
  }

  private Path file(int bytes) throws IOException {
    byte[] contents = new byte[bytes];
    new Random(bytes).nextBytes(contents);
    return Files.write(folder.resolve("plan.pdf"), contents);
  }
}
