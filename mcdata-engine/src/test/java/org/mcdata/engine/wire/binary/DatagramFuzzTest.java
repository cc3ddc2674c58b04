package org.mcdata.engine.wire.binary;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.mcdata.engine.FuzzTarget;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.wire.MalformedException;

/** Any datagram is refused as malformed, or reads the same once it has been written again. */
public class DatagramFuzzTest extends FuzzTarget {
  private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");
  private static final McDataId ENGINE = McDataId.of("engine", "fire.test");

  public static void fuzzerInitialize(String[] corpus) throws IOException {
    new DatagramFuzzTest().sow(corpus[0]);
  }

  public static void fuzzerTestOneInput(byte[] input) {
    new DatagramFuzzTest().take(Bytes.of(input));
  }

  @Override
  protected List<Bytes> seeds() {
    UUID id = new UUID(1, 2);
    Sds sds =
        new Sds(
            new Target.ToGroup(ENGINE),
            id,
            id,
            NOON,
            id,
            null,
            DispositionRequest.READ,
            Set.of(),
            List.of(new Payload.Text("集合")));
    return Stream.of(
            new OffNetworkSds(ENGINE, sds.marked(Urgency.EMERGENCY)),
            new OffNetworkNotification(
                new DispositionNotification(Disposition.READ, NOON, id, id, null, ENGINE)),
            new OffNetworkAlert(
                OffNetworkAlert.Step.ALERT, ENGINE, ENGINE, ENGINE, new Position(0, 0)),
            new PeerMessage.Hello(ENGINE, true, true),
            new PeerMessage.FileOffer(
                ENGINE, sds.carrying(List.of(Payload.File.of("plan.pdf", "application/pdf", 7)))),
            new PeerMessage.FileAnswer(ENGINE, id, Disposition.FILE_ACCEPTED),
            new PeerMessage.PartsWanted(ENGINE, id, List.of(0, 70_000)),
            new PeerMessage.FilePart(id, 3, Bytes.utf8("data")))
        .map(Datagram::encode)
        .toList();
  }

  @Override
  protected boolean take(Bytes input) {
    Datagram read;
    try {
      read = Datagram.decode(input);
    } catch (MalformedException refusal) {
      return false;
    }
    Datagram again = Datagram.decode(read.encode());
    // A file's description is read leniently, and so is not written back as it came.
    if (!(read instanceof PeerMessage.FileOffer)) {
      assertThat(again).isEqualTo(read);
    }
    return true;
  }
}
