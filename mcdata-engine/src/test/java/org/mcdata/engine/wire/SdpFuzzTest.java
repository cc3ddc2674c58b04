package org.mcdata.engine.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcdata.engine.FuzzTarget;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Payload;

/** An offer that is read can be answered, and the answer read. */
public class SdpFuzzTest extends FuzzTarget {
  private static final String PATH = "msrp://192.0.2.1:2855/s;tcp";

  public static void fuzzerInitialize(String[] corpus) throws IOException {
    new SdpFuzzTest().sow(corpus[0]);
  }

  public static void fuzzerTestOneInput(byte[] input) {
    new SdpFuzzTest().take(Bytes.of(input));
  }

  @Override
  protected List<Bytes> seeds() {
    return Stream.of(
            MsrpMedia.ofMessages(MsrpMedia.Direction.SENDONLY),
            MsrpMedia.ofFile(Payload.File.of("\"plan\" 100%.pdf", "application/pdf", 4_000), 1_000))
        .map(media -> media.from(PATH, MsrpMedia.Setup.ACTIVE).toPart().content())
        .toList();
  }

  @Override
  protected boolean take(Bytes input) {
    Optional<MsrpMedia> offer;
    try {
      offer = MsrpMedia.in(Body.of(new Part(MediaTypes.SDP, input)));
    } catch (MalformedException refusal) {
      return false;
    }
    offer.ifPresent(
        read -> {
          assertThat(read.nextHop().port()).isBetween(0, 65_535);
          Part answer = read.answer(PATH, MsrpMedia.Setup.PASSIVE).toPart();
          assertThat(MsrpMedia.in(Body.of(answer))).isPresent();
        });
    return offer.isPresent();
  }
}
