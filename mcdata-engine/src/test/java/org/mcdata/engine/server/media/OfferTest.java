package org.mcdata.engine.server.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.toUser;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.wire.FileMetadata;
import org.mcdata.engine.wire.binary.FdNetworkNotification;
import org.mcdata.engine.wire.binary.FdSignalling;

class OfferTest extends MediaTest {
  @Test
  void aFileThatItsSenderCouldNotFetchCannotBeOffered() {
    String url = upload("engine", 10);
    Radio ladder = room.radio("ladder");
    assertThat(offer(ladder, fileOffer(toUser("ladder"), 10), url).refusal())
        .isEqualTo(Refusal.UNKNOWN_FILE);

    offer(room.radio("engine"), fileOffer(toUser("ladder"), 10), url);

    assertThat(offer(ladder, fileOffer(toUser("medic"), 10), url).status()).isEqualTo(202);
    assertThat(offer(ladder, fileOffer(toUser("medic"), 10), "").refusal())
        .isEqualTo(Refusal.NOT_ONE_URL);
  }

  @Test
  void neitherTheSendersHostNorAFalseSizeIsPassedOn() {
    room = new Room(new TestSite().service("'autoReceiveBytes': 100"));
    String url = upload("engine", 101);

    offer(
        room.radio("engine"),
        fileOffer(toUser("medic"), 1),
        url.replace("127.0.0.1:8080", "elsewhere.example"));

    FdSignalling passedOn = room.radio("medic").signalling(FdSignalling.class).get(0);
    assertThat(passedOn.url()).contains(url);
    assertThat(passedOn.mandatory()).isFalse();
    assertThat(FileMetadata.read(passedOn.fileMetadata()).bytes()).isEqualTo(101);
  }

  @Test
  void aFileLastsAsLongAsItsLastOfferAndOneThatNobodyOffersADay() {
    room = new Room(new TestSite().service("'fileAvailabilitySeconds': 100"));
    Radio engine = room.radio("engine");
    String url = upload("engine", 10);
    upload("engine", 10);
    offer(engine, fileOffer(toUser("medic"), 10), url);
    room.pass(Duration.ofSeconds(50));
    offer(engine, fileOffer(toUser("ladder"), 10), url);
    room.restart();

    room.pass(Duration.ofSeconds(70));
    assertThat(room.storage().fileBodies().bodies()).hasSize(1);
    assertThat(Stream.of("medic", "ladder"))
        .map(user -> room.get(user, URI.create(url).getPath()).status)
        .containsExactly(404, 0);
    assertThat(room.radio("medic").signalling(FdNetworkNotification.class))
        .singleElement()
        .matches(FdNetworkNotification::expired);

    room.pass(Duration.ofSeconds(31));
    assertThat(room.storage().fileBodies().bodies()).isEmpty();
  }

  @Test
  void aGroupsCompletedReportsComeTogether() {
    Radio engine = room.radio("engine", "ops");
    List<Radio> members =
        Stream.of("ladder", "medic", "control").map(name -> room.radio(name, "ops")).toList();
    Sds offer = fileOffer(OPS, 10).asking(DispositionRequest.DELIVERY);
    offer(engine, offer, upload("engine", 10));

    members.forEach(member -> member.report("engine", offer, Disposition.FILE_DOWNLOADED));

    assertThat(engine.bodies()).hasSize(1);
    assertThat(engine.reports())
        .containsExactly(
            "ladder FILE_DOWNLOADED", "medic FILE_DOWNLOADED", "control FILE_DOWNLOADED");
  }
}
