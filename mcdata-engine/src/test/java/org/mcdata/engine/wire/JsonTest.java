package org.mcdata.engine.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.api.DeliveryHistory;
import org.mcdata.engine.wire.api.Discovery;
import org.mcdata.engine.wire.api.EventFrame;
import org.mcdata.engine.wire.api.TokenGrant;

class JsonTest {
  record Sample(
      McDataId user,
      Instant at,
      Duration hold,
      Disposition state,
      List<String> lines,
      @Nullable String note) {}

  private static final Sample SAMPLE =
      new Sample(
          new McDataId("sip:a@b"),
          Instant.EPOCH,
          Duration.ofSeconds(90),
          Disposition.DELIVERED_AND_READ,
          List.of("\"é\"\n"),
          null);
  private static final String TEXT =
      """
      {"user":"sip:a@b","at":"1970-01-01T00:00:00Z","hold":"PT1M30S",\
      "state":"delivered_and_read","lines":["\\"é\\"\\n"]}""";

  @Test
  void identitiesTimesAndEnumsAreStringsAndNullsAreLeftOut() {
    assertThat(Json.write(SAMPLE)).isEqualTo(TEXT);
    assertThat(Json.read(TEXT, Sample.class)).isEqualTo(SAMPLE);
  }

  @Test
  void aNewerPeerMayAddProperties() {
    assertThat(Json.read(TEXT.replace("{", "{\"new\":[1],"), Sample.class)).isEqualTo(SAMPLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "[]",
        "<html>",
        "{\"user\":\"nobody\"}",
        "{\"at\":\"noon\"}",
        "{\"state\":\"lost\"}"
      })
  void refusesWhatIsNotSuchARecord(String json) {
    assertThatThrownBy(() -> Json.read(json, Sample.class)).isInstanceOf(MalformedException.class);
  }

  @ParameterizedTest
  @ValueSource(
      classes = {Discovery.class, TokenGrant.class, EventFrame.class, DeliveryHistory.class})
  void refusesADocumentThatLacksWhatAClientNeeds(Class<?> type) {
    assertThatThrownBy(() -> Json.read("{\"status\":\"ok\"}", type))
        .isInstanceOf(MalformedException.class);
  }

  @Test
  void theDepthIsLimitedEvenInWhatIsIgnored() {
    String deep = TEXT.replace("{", "{\"new\":" + "[".repeat(40) + "]".repeat(40) + ",");

    assertThatThrownBy(() -> Json.read(deep, Sample.class))
        .isInstanceOf(MalformedException.class)
        .hasMessageContaining("depth");
  }

  @Property(seed = "8259", tries = 2_000)
  void damagedInputIsReadOrRefused(@ForAll("damaged") Bytes input) {
    Samples.isReadOrRefused(() -> Json.read(input.asUtf8(), Sample.class));
  }

  @Provide
  Arbitrary<Bytes> damaged() {
    return Samples.damaged(Bytes.utf8(TEXT));
  }
}
