package org.mcdata.engine.wire.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mcdata.engine.wire.Samples.hex;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.Samples;

/** The octets are worked out from TS 24.282 15.1.4 and 15.2.13, not taken from the encoder. */
class DataPayloadTest {
  private static final Bytes FOUR_KINDS =
      hex(
          "03 04  78 0004 01 c3a9 21  78 0003 02 00ff  78 0004 03 613a62  78 0007 05 400000 c00000");

  @Test
  void eachLengthCountsTheContentTypeButTheSizeDoesNot() {
    List<Payload> payloads =
        List.of(
            new Payload.Text("é!"),
            new Payload.Binary(hex("00ff")),
            new Payload.Hyperlink("a:b"),
            new Payload.Location(new Position(45, -90)));

    assertThat(DataPayload.encode(payloads)).isEqualTo(FOUR_KINDS);
    assertThat(DataPayload.decode(FOUR_KINDS)).isEqualTo(new DataPayload(payloads, 3 + 2 + 3 + 6));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 000000 000000",
    "-22.5, 45, a00000 200000",
    "90, -180, 7fffff 800000",
    "-90, 180, ffffff 800000",
    "0, -0.00001, 000000 ffffff"
  })
  void latitudeIsSignAndMagnitudeAndLongitudeIsTwosComplement(
      double north, double east, String octets) {
    assertThat(DataPayload.encode(List.of(new Payload.Location(new Position(north, east)))))
        .isEqualTo(hex("03 01 78 0007 05" + octets));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0005 0a 006a c3a9",
        "0004 0a 0004 e9",
        "0005 0a 03f5 00e9",
        "0005 0a 03f6 e900",
        "0007 0a 03f7 fffe e900"
      })
  void codedTextFollowsItsCharacterSet(String payload) {
    assertThat(DataPayload.decode(hex("03 01 78" + payload)).payloads())
        .containsExactly(new Payload.Text("é"));
  }

  @Test
  void whatCannotBeInterpretedIsCarriedAndCostsNoOtherPayload() {
    assertThat(
            DataPayload.decode(hex("03 03  78 0002 05 01  78 0004 0a 0011 82  78 0002 01 41"))
                .payloads())
        .containsExactly(
            new Payload.Other(5, hex("01")),
            new Payload.Other(10, hex("001182")),
            new Payload.Text("A"));
  }

  @Test
  void theLargestPayloadFitsAndALargerOneIsNotCutShort() {
    List<Payload> largest = List.of(new Payload.Text("x".repeat(65_534)));

    assertThat(DataPayload.decode(DataPayload.encode(largest)).payloads()).isEqualTo(largest);
    assertThatThrownBy(() -> DataPayload.encode(List.of(new Payload.Text("x".repeat(65_535)))))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "03",
        "03 00",
        "43 01 78 0002 01 41",
        "03 02 78 0002 01 41",
        "03 01 78 0002 01 41 78 0002 01 42",
        "03 01 79 0002 01 41",
        "03 01 78 0000",
        "03 01 78 0003 01 41",
        "03 01 78 0002 00 41",
        "03 01 78 0002 0b 41"
      })
  void refusesAWrongCountLengthOrType(String octets) {
    assertThatThrownBy(() -> DataPayload.decode(hex(octets)))
        .isInstanceOf(MalformedException.class);
  }

  @Property(seed = "24282")
  void whatIsEncodedDecodesToTheSame(@ForAll("payloads") List<Payload> payloads) {
    assertThat(DataPayload.decode(DataPayload.encode(payloads)))
        .isEqualTo(new DataPayload(payloads, payloads.stream().mapToInt(Payload::size).sum()));
  }

  @Property(seed = "24282")
  void aPositionMovesLessThanAStepAndOnlyOnce(
      @ForAll @DoubleRange(min = -90, max = 90) @Scale(7) double north,
      @ForAll @DoubleRange(min = -180, max = 179.9999999) @Scale(7) double east) {
    Position coded = Coordinates.of(new Position(north, east)).position();

    assertThat(coded.latitude()).isCloseTo(north, within(1.1e-5));
    assertThat(coded.longitude()).isCloseTo(east, within(2.2e-5));
    assertThat(Coordinates.of(coded).position()).isEqualTo(coded);
  }

  @Property(seed = "24282", tries = 5_000)
  void damagedInputIsReadOrRefused(@ForAll("damaged") Bytes input) {
    Samples.isReadOrRefused(() -> DataPayload.decode(input));
  }

  @Provide
  Arbitrary<List<Payload>> payloads() {
    return Arbitraries.<Payload>oneOf(
            Samples.text().map(Payload.Text::new),
            Samples.text().map(Payload.Hyperlink::new),
            Samples.octets(400).map(Payload.Binary::new),
            Samples.octets(4).map(Payload.EnhancedStatus::new),
            Samples.octets(4).map(data -> new Payload.Other(7, data)))
        .list()
        .ofMinSize(1)
        .ofMaxSize(Sds.MAX_PAYLOADS);
  }

  @Provide
  Arbitrary<Bytes> damaged() {
    return Arbitraries.oneOf(
        Samples.damaged(FOUR_KINDS, hex("03 01 78 0007 0a 03f7 fffe e900")), Samples.octets(20));
  }
}
