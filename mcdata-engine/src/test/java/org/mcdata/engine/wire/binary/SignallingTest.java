package org.mcdata.engine.wire.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mcdata.engine.wire.Samples.hex;

import java.time.Instant;
import java.util.UUID;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcdata.engine.model.ApplicationId;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.Samples;

/** The octets are worked out from TS 24.282 clause 15, not taken from the encoder. */
class SignallingTest {
  /** 2^32 + 2 seconds, which needs the fifth octet. */
  private static final Instant TIME = Instant.parse("2106-02-07T06:28:18Z");

  private static final UUID CONVERSATION = UUID.fromString("00112233-4455-6677-8899-aabbccddeeff");
  private static final UUID MESSAGE = UUID.fromString("f0e1d2c3-b4a5-9687-7869-5a4b3c2d1e0f");
  private static final McDataId SENDER = new McDataId("sip:a@b");
  private static final String TIME_AND_IDS =
      "0100000002 00112233445566778899aabbccddeeff f0e1d2c3b4a5968778695a4b3c2d1e0f";
  private static final String FROM_SENDER = "51 0007 7369703a614062";
  private static final Bytes FULL_SDS =
      hex(
          "01"
              + TIME_AND_IDS
              + "21 00112233445566778899aabbccddeeff 22 c8 83 7e 0001 aa"
              + FROM_SENDER
              + "53 0002 bbcc");
  private static final Bytes FULL_NOTIFICATION =
      hex("05 02" + TIME_AND_IDS + "7d 0004 02 753a78" + FROM_SENDER);

  @Test
  void anSdsHasItsElementsInTheOrderOfTheTable() {
    codesAs(
        new SdsSignalling(
            TIME,
            CONVERSATION,
            MESSAGE,
            CONVERSATION,
            new ApplicationId.Numbered(200),
            DispositionRequest.DELIVERY_AND_READ,
            hex("aa"),
            SENDER,
            hex("bbcc")),
        FULL_SDS);
  }

  @ParameterizedTest
  @CsvSource({"NONE, ''", "DELIVERY, 81", "READ, 82", "DELIVERY_AND_READ, 83"})
  void eachRequestForReportsHasItsCode(DispositionRequest request, String code) {
    codesAs(
        new SdsSignalling(TIME, CONVERSATION, MESSAGE, null, null, request, null, null, null),
        hex("01" + TIME_AND_IDS + code));
  }

  @ParameterizedTest
  @CsvSource({
    "UNDELIVERED, 01",
    "DELIVERED, 02",
    "READ, 03",
    "DELIVERED_AND_READ, 04",
    "PREVENTED_BY_SYSTEM, 05"
  })
  void eachDispositionHasItsCode(Disposition disposition, String code) {
    codesAs(
        new DispositionNotification(disposition, TIME, CONVERSATION, MESSAGE, null, null),
        hex("05" + code + TIME_AND_IDS));
  }

  @Test
  void aNotificationNamesItsApplicationAndAuthor() {
    codesAs(
        new DispositionNotification(
            Disposition.DELIVERED,
            TIME,
            CONVERSATION,
            MESSAGE,
            new ApplicationId.Named("u:x", true),
            SENDER),
        FULL_NOTIFICATION);
  }

  @Test
  void elementsMayComeInAnyOrderAndUnknownOnesOfKnownLengthArePassedOver() {
    assertThat(Signalling.decode(hex("01" + TIME_AND_IDS + FROM_SENDER + "7f 0002 0102 e5 82")))
        .isEqualTo(
            new SdsSignalling(
                TIME,
                CONVERSATION,
                MESSAGE,
                null,
                null,
                DispositionRequest.READ,
                null,
                SENDER,
                null));
  }

  @ParameterizedTest
  @CsvSource({
    "04, '', not supported",
    "41, '', not supported",
    "0500, '', reserved",
    "0506, '', reserved",
    "01, 80, reserved",
    "01, 84, reserved",
    "01, 7d 0002 03 78, reserved",
    "01, 81 82, twice",
    "01, 30 00, unknown",
    "01, 21 0011, middle of a field",
    "01, 53 ffff 00, middle of a field",
    "01, 7d 0000, middle of a field",
    "01, 51 0001 78, identity"
  })
  void refusesWhatIsReservedRepeatedOrCutShort(String start, String elements, String cause) {
    assertThatThrownBy(() -> Signalling.decode(hex(start + TIME_AND_IDS + elements)))
        .isInstanceOf(MalformedException.class)
        .hasMessageContaining(cause);
  }

  @Property(seed = "24282")
  void whatIsEncodedDecodesToTheSame(@ForAll("messages") Signalling message) {
    assertThat(Signalling.decode(message.encode())).isEqualTo(message);
  }

  @Property(seed = "24282", tries = 5_000)
  void damagedInputIsReadOrRefused(@ForAll("damaged") Bytes input) {
    // What is read is passed on, so it must encode too.
    Samples.isReadOrRefused(() -> Signalling.decode(input).encode());
  }

  @Provide
  Arbitrary<Signalling> messages() {
    Arbitrary<Instant> times =
        Arbitraries.longs().between(0, (1L << 40) - 1).map(Instant::ofEpochSecond);
    Arbitrary<UUID> uuids =
        Combinators.combine(Arbitraries.longs(), Arbitraries.longs()).as(UUID::new);
    Arbitrary<ApplicationId> applications =
        Arbitraries.<ApplicationId>oneOf(
                Arbitraries.integers().between(0, 255).map(ApplicationId.Numbered::new),
                Combinators.combine(Samples.text(), Arbitraries.of(true, false))
                    .as(ApplicationId.Named::new))
            .injectNull(0.3);
    Arbitrary<McDataId> users = Samples.ids().injectNull(0.3);
    return Arbitraries.oneOf(
        Combinators.combine(
                times,
                uuids,
                uuids,
                uuids.injectNull(0.5),
                applications,
                Arbitraries.of(DispositionRequest.class),
                Samples.octets(300).injectNull(0.5),
                users)
            .as(
                (time, conversation, message, answered, application, reports, opaque, sender) ->
                    new SdsSignalling(
                        time,
                        conversation,
                        message,
                        answered,
                        application,
                        reports,
                        opaque,
                        sender,
                        opaque)),
        Combinators.combine(
                Arbitraries.of(Disposition.class).filter(said -> said != Disposition.STORED),
                times,
                uuids,
                uuids,
                applications,
                users)
            .as(DispositionNotification::new));
  }

  @Provide
  Arbitrary<Bytes> damaged() {
    return Arbitraries.oneOf(Samples.damaged(FULL_SDS, FULL_NOTIFICATION), Samples.octets(60));
  }

  private static void codesAs(Signalling message, Bytes octets) {
    assertThat(message.encode()).isEqualTo(octets);
    assertThat(Signalling.decode(octets)).isEqualTo(message);
  }
}
