package org.mcdata.engine.wire.binary;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;

class DatagramTest {
  private static final McDataId A = new McDataId("sip:a@b");
  private static final McDataId G = new McDataId("sip:g@b");
  private static final String OF_A = "0007" + "7369703a614062";
  private static final String OF_G = "0007" + "7369703a674062";
  private static final UUID ID = new UUID(1, 2);
  private static final String OF_ID = "00000000000000010000000000000002";
  private static final Instant TIME = Instant.ofEpochSecond(0x0102030405L);

  @Test
  void aMessageHasTheLayoutOfTheStandard() {
    Sds sds =
        new Sds(
            new Target.ToGroup(G),
            ID,
            ID,
            TIME,
            null,
            null,
            DispositionRequest.DELIVERY,
            Set.of(),
            List.of(new Payload.Text("hi")));

    assertThat(new OffNetworkSds(A, sds).encode())
        .hasToString(
            "1507"
                + "0102030405"
                + "01"
                + OF_ID
                + OF_ID
                + OF_A
                + "81"
                + "7b"
                + OF_G
                + "780003016869");
  }

  @Test
  void aNotificationIsReadWithAndWithoutItsAuthor() {
    String head = "150802" + "0102030405" + OF_ID + OF_ID;

    assertThat(
            Stream.of(head + OF_A, head + "51" + OF_A, head)
                .map(hex -> ((OffNetworkNotification) decode(hex)).said().author()))
        .containsExactly(A, A, null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "7f00024644", "00024644", "7e0003010203", "7e00", "44"})
  void nothingAfterItsIdentitiesCostsAnAlert(String tail) {
    assertThat(decode("1511" + OF_G + OF_A + tail))
        .isEqualTo(new OffNetworkAlert(OffNetworkAlert.Step.ALERT, G, A, A, null));
  }

  @Property(seed = "8809")
  void aMessageIsReadAsItWasWritten(
      @ForAll @Size(min = 1, max = 5) List<@AlphaChars String> texts,
      @ForAll Urgency urgency,
      @ForAll DispositionRequest reports,
      @ForAll boolean toGroup) {
    Sds first =
        Sds.of(
            toGroup ? new Target.ToGroup(G) : new Target.ToUser(G),
            TIME,
            texts.stream().<Payload>map(Payload.Text::new).toList());
    Datagram message =
        new OffNetworkSds(A, first.replyingTo(first).asking(reports).marked(urgency));

    assertThat(Datagram.decode(message.encode())).isEqualTo(message);
  }

  private static Datagram decode(String hex) {
    return Datagram.decode(Bytes.of(HexFormat.of().parseHex(hex)));
  }
}
