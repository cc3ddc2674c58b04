package org.mcdata.engine.server.sds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.Radio.text;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toGroup;
import static org.mcdata.engine.server.TestSite.toUser;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.SdsSignalling;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;

class ShortDataTest {
  @Test
  void aGroupMessageGoesToTheOtherAffiliatedMembersAndIsStoredOnce() {
    Room room = new Room();
    Radio engine = room.radio("engine", "ops");
    Radio ladder = room.radio("ladder", "ops");
    Radio medic = room.radio("medic");
    room.radio("control", "ops").hangUp();
    room.radio("control2", "ops").hangUp();

    engine.send(text(toGroup("ops"), "Hydrant 7 is dry"));

    McDataInfo info = McDataInfo.in(ladder.bodies().get(0));
    assertThat(List.of(InfoField.REQUEST_URI, InfoField.CALLING_USER, InfoField.CALLING_GROUP))
        .map(field -> info.get(field).orElseThrow())
        .containsExactly(id("ladder"), id("engine"), id("ops"));
    assertThat(ladder.texts()).containsExactly("Hydrant 7 is dry");
    assertThat(engine.texts()).isEmpty();
    assertThat(medic.texts()).isEmpty();
    assertThat(room.storage().queue().entries())
        .hasSize(2)
        .extracting(entry -> entry.parcel().id())
        .containsOnly(room.storage().queue().entries().get(0).parcel().id());
  }

  @Test
  void nothingIsAnsweredOrDeliveredBeforeItIsOnDisk() {
    Room room = new Room();
    Radio engine = room.radio("engine");
    Radio ladder = room.radio("ladder");
    room.stallDisk(true);

    CompletableFuture<SipResponse> answer =
        engine.post(engine.message(text(toUser("ladder"), "wait")));
    room.pass(Duration.ofSeconds(5));
    assertThat(answer).isNotDone();
    assertThat(ladder.texts()).isEmpty();

    room.stallDisk(false);
    assertThat(answer.join().status()).isEqualTo(202);
    assertThat(ladder.texts()).containsExactly("wait");
  }

  @Test
  void aRepeatIsAcceptedAndDroppedEvenAfterARestartOrWhenItWouldNowBeRefused() {
    Room room = new Room();
    Sds sds = text(toGroup("ops"), "once");
    room.radio("ladder", "ops").hangUp();
    room.radio("engine", "ops").send(sds);
    room.restart();
    Radio engine = room.radio("engine");

    assertThat(engine.send(sds).status()).isEqualTo(202);
    engine.affiliate("rail");
    assertThat(engine.send(sds).status()).isEqualTo(202);
    assertThat(room.radio("ladder").texts()).containsExactly("once");
  }

  @Test
  void anotherSenderCannotSuppressAMessageByUsingItsId() {
    Room room = new Room();
    Sds sds = text(toUser("medic"), "same ID");

    room.radio("engine").send(sds);
    room.radio("ladder").send(sds);

    assertThat(room.radio("medic").texts()).hasSize(2);
  }

  @Test
  void theSameIdForAnotherTargetIsNoRepeatAndHasItsOwnReports() {
    Room room = new Room();
    Radio engine = room.radio("engine");
    Sds first = text(toUser("medic"), "both").asking(DispositionRequest.READ);
    Function<String, Sds> copyTo =
        name -> SdsSignalling.of(first).toSds(toUser(name), first.payloads());

    assertThat(List.of("medic", "ladder", "nobody"))
        .map(name -> engine.send(copyTo.apply(name)).status())
        .containsExactly(202, 202, 404);
    List.of("medic", "ladder")
        .forEach(name -> room.radio(name).report("engine", first, Disposition.READ));

    assertThat(engine.reports()).containsExactly("medic READ", "ladder READ");
  }

  @ParameterizedTest(name = "{0} {1} gives {3}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          engine  | 'permissions': {'transmit': false} | ladder  | 403 200
          engine  | 'maxOneToOneBytes': 9              | ladder  | 403 202
          engine  | 'maxOneToOneBytes': 10             | ladder  | 202 0
          engine  | 'oneToOneTargets': ['control']     | ladder  | 403 229
          engine  | 'oneToOneTargets': ['ladder']      | ladder  | 202 0
          ladder  | 'oneToOneSources': ['control']     | ladder  | 403 230
          service | 'maxSignallingPayloadBytes': 9     | ladder  | 403 203
          service | 'maxSignallingPayloadBytes': 10    | ladder  | 202 0
          service | 'maxSdsBytes': 9                   | ladder  | 403 218
          service | 'maxSdsBytes': 10                  | nobody  | 404 0
          engine  | 'permissions': {'transmit': false} | ops     | 403 200
          service | 'maxSignallingPayloadBytes': 9     | ops     | 403 203
          service | 'maxSdsBytes': 10                  | nowhere | 404 163
          ops     | 'preconfiguredOnly': true          | ops     | 403 167
          ops     | 'sds': false                       | ops     | 403 206
          ops     | 'transmitters': ['control']        | ops     | 403 201
          engine  | 'maxGroupBytes': 9                 | ops     | 403 208
          ops     | 'maxSdsBytes': 9                   | ops     | 403 217
          ops     | 'maxSdsBytes': 10                  | ops     | 202 0
          ladder  | 'maxAffiliations': 0               | ops     | 403 198
          engine  | 'maxAffiliations': 0               | ops     | 403 120
          service | 'maxSdsBytes': 10                  | police  | 403 116
          """)
  void eachLimitOfAnnexAHasItsWarning(String entry, String keys, String to, String expected) {
    TestSite site = new TestSite().group("police", "", "patrol");
    switch (entry) {
      case "service" -> site.service(keys);
      case "ops" -> site.group(entry, keys);
      default -> site.user(entry, keys);
    }
    Room room = new Room(site);
    Radio ladder = room.radio("ladder", "ops");
    Target target = List.of("ladder", "nobody").contains(to) ? toUser(to) : toGroup(to);

    SipResponse response =
        room.radio("engine", "ops").send(text(target, "ten octéts".substring(0, 9)));

    assertThat(response.status() + " " + response.refusal().warning()).isEqualTo(expected);
    assertThat(ladder.texts()).hasSize(response.isSuccess() ? 1 : 0);
  }

  @Test
  void aRequestWithAMissingOrBrokenPartIsRefusedAndDisturbsNobody() {
    Room room = new Room();
    Radio engine = room.radio("engine");
    List<Part> good = engine.message(text(toUser("ladder"), "good")).body().parts();
    BiFunction<Integer, String, SipResponse> withPart =
        (index, content) -> {
          List<Part> parts = new ArrayList<>(good);
          Part replaced = parts.remove((int) index);
          if (content != null) {
            parts.add(new Part(replaced.contentType(), Bytes.utf8(content)));
          }
          return engine.send(engine.message(parts.toArray(Part[]::new)));
        };

    assertThat(
            IntStream.range(0, 4).mapToObj(part -> withPart.apply(part, null).refusal().warning()))
        .containsExactly(199, 204, 199, 199);
    assertThat(IntStream.range(0, 4).mapToObj(part -> withPart.apply(part, "<broken").status()))
        .containsOnly(400);
    assertThat(withPart.apply(0, "<!DOCTYPE mcdatainfo><mcdatainfo/>").describe())
        .contains("400", "DOCTYPE");
    assertThat(engine.send(engine.message(good.toArray(Part[]::new))).status()).isEqualTo(202);
    assertThat(room.radio("ladder").texts()).containsExactly("good");
  }
}
