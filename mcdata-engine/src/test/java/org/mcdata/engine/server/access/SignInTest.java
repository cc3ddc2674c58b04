package org.mcdata.engine.server.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mcdata.engine.server.Radio.text;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toUser;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.net.sip.DigestAlgorithm;
import org.mcdata.engine.net.sip.DigestChallenge;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipMessage;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.WebCall;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.keys.ServerKeys;
import org.mcdata.engine.server.site.SiteStore;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.DataPayload;
import org.mcdata.engine.wire.binary.SdsSignalling;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.ResourceList;

class SignInTest {
  private final Room room = new Room(new TestSite().user("medic", "'maxDevices': 2"));

  @Test
  void aWrongPasswordAndAnUnknownUserGetTheSameAnswer() {
    Radio guesser = room.connect("engine");
    guesser.password = "guess";
    Radio nobody = room.connect("nobody");

    assertThat(guesser.send(guesser.registration(60)))
        .isEqualTo(nobody.send(nobody.registration(60)))
        .extracting(SipResponse::status)
        .isEqualTo(403);
    assertThat(room.call(WebCall.token("engine", "guess")).json())
        .isEqualTo(room.call(WebCall.token("nobody", "guess")).json())
        .contains("invalid_grant");
  }

  @Test
  void aUserCannotRegisterAnotherUsersAddress() {
    Radio engine = room.connect("engine");
    SipRequest forControl = room.connect("control").registration(60);

    assertThat(engine.send(forControl).status()).isEqualTo(403);
  }

  @Test
  void theServiceNeedsTheRegisteredUsersOwnToken() {
    Radio engine = room.connect("engine");
    engine.send(engine.registration(60));

    assertThat(engine.send(text(toUser("ladder"), "early")).refusal())
        .isEqualTo(Refusal.NOT_SIGNED_IN);
    assertThat(engine.authorise("made up").refusal())
        .isEqualTo(Refusal.SERVICE_AUTHORISATION_FAILED);
    assertThat(engine.authorise(room.tokenOf("control")).refusal())
        .isEqualTo(Refusal.SERVICE_AUTHORISATION_FAILED);
    assertThat(engine.authorise(room.tokenOf("engine")).headers().first("SIP-ETag")).isPresent();
  }

  @Test
  void aRegisterThatCarriesTheTokenAuthorisesToo() {
    Radio engine = room.connect("engine");
    McDataInfo info =
        McDataInfo.EMPTY
            .with(InfoField.ACCESS_TOKEN, room.tokenOf("engine"))
            .with(InfoField.CLIENT_ID, "c");

    engine.send(engine.registration(60).with(Body.of(info.toPart())));

    assertThat(engine.send(text(toUser("ladder"), "in")).status()).isEqualTo(202);
  }

  @Test
  void aTokenOutlivesARestartButNotItsTwelveHours() {
    String token = room.tokenOf("engine");
    room.restart();
    assertThat(room.call(new WebCall("GET", "/api/v1/profile").bearing(token)).status)
        .isEqualTo(200);
    assertThat(
            room.call(
                    new WebCall("GET", "/api/v1/profile")
                        .bearing(token.replace("engine", "control")))
                .status)
        .isEqualTo(401);

    room.pass(Duration.ofHours(12));

    assertThat(room.call(new WebCall("GET", "/api/v1/profile").bearing(token)).status)
        .isEqualTo(401);
  }

  @Test
  void theSenderIsWhoeverProvedItNotWhoeverIsClaimed() {
    Radio ladder = room.radio("ladder");
    Sds sds = text(toUser("ladder"), "withdraw");
    McDataInfo info =
        McDataInfo.EMPTY
            .with(InfoField.REQUEST_TYPE, McDataInfo.ONE_TO_ONE_SDS)
            .with(InfoField.CALLING_USER, id("control"));
    SipRequest forged =
        room.connect("control")
            .message(
                info.toPart(),
                ResourceList.of(id("ladder")).toPart(),
                SdsSignalling.of(sds).from(id("control")).toPart(),
                new Part(MediaTypes.PAYLOAD, DataPayload.encode(sds.payloads())))
            .with("P-Asserted-Identity", "<" + id("control") + ">");

    room.radio("engine").send(forged);

    assertThat(McDataInfo.in(ladder.bodies().get(0)).get(InfoField.CALLING_USER))
        .contains(id("engine"));
    assertThat(ladder.signalling(SdsSignalling.class).get(0).sender()).isEqualTo(id("engine"));
  }

  @Test
  void onUdpEveryRequestNeedsAFreshProof() {
    Radio engine = room.overUdp("engine").signIn();
    SipRequest message = engine.message(text(toUser("ladder"), "once"));
    SipResponse challenge = engine.post(message).join();
    SipRequest second = engine.proven(message, challenge, 2);

    assertThat(challenge.status()).isEqualTo(407);
    assertThat(engine.post(second).join().status()).isEqualTo(202);
    assertThat(engine.post(engine.proven(message, challenge, 1)).join().status())
        .as("overtaken")
        .isEqualTo(202);
    assertThat(DigestChallenge.in(engine.post(second).join()).orElseThrow().stale())
        .as("replayed")
        .isTrue();
    room.pass(Nonces.LIFE.plusSeconds(1));
    assertThat(engine.post(engine.proven(message, challenge, 3)).join().status())
        .as("old")
        .isEqualTo(407);
  }

  @Test
  void aDeviceOverTheLimitIsRefusedUnlessItReplacesItself() {
    room.connect("medic").as("a").signIn();
    room.connect("medic").as("b").signIn();
    Radio third = room.connect("medic").as("c");
    third.send(third.registration(60));

    assertThat(third.authorise(room.tokenOf("medic")).refusal())
        .isEqualTo(Refusal.TOO_MANY_DEVICES);
    assertThat(third.as("a").authorise(room.tokenOf("medic")).status()).isEqualTo(200);
  }

  @Test
  void aUdpRadioThatANatMovesToAnotherPortStillGetsItsMessages() {
    Radio before = room.overUdp("engine");
    SipRequest registration = before.registration(60, Service.SDS);
    before.send(registration);
    before.authorise(room.tokenOf("engine"));
    Radio after = room.overUdp("engine");

    after.send(registration.again());
    room.radio("control").send(text(toUser("engine"), "moved"));

    assertThat(after.texts()).containsExactly("moved");
    assertThat(before.texts()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<sip:old@x>;expires=0|1",
        "<sip:old@x>;expires=0, \"Engine, 12\" <sip:engine@127.0.0.1>|1",
        "<sip:engine@127.0.0.1>, <sip:old@x>;expires=0|1",
        "<sip:engine@127.0.0.1>;expires=0|0"
      })
  void onlyItsOwnContactUnregistersADevice(String contacts, int delivered) {
    Radio engine = room.connect("engine");
    engine.send(engine.registration(60));
    engine.authorise(room.tokenOf("engine"));

    engine.send(
        SipRequest.of("REGISTER", "sip:x", id("engine"), id("engine")).with("Contact", contacts));
    room.radio("control").send(text(toUser("engine"), "there?"));

    assertThat(engine.texts()).hasSize(delivered);
  }

  @Test
  void aRegistrationThatIsNotRefreshedEnds() {
    Radio engine = room.overUdp("engine").signIn();
    assertThat(
            engine
                .send(engine.registration(SipMessage.FOREVER, Service.SDS))
                .headers()
                .seconds("Expires"))
        .hasValue(Registrar.UDP_REFRESH);

    room.pass(Duration.ofSeconds(Registrar.MAX_EXPIRES).plus(Liveness.SWEEP));

    assertThat(engine.send(text(toUser("ladder"), "late")).refusal())
        .isEqualTo(Refusal.NOT_SIGNED_IN);
    assertThat(room.journal(JournalEntry.Action.SIGNED_OUT))
        .extracting(JournalEntry::reason)
        .containsExactly("registration expired");
  }

  @Test
  void aConnectionThatStopsAnsweringIsClosed() {
    Radio dead = room.radio("engine");
    Radio quiet = room.radio("ladder");
    dead.answerWith(request -> SipResponse.NO_ANSWER);

    room.pass(Liveness.MAX_SILENCE.plus(Liveness.SWEEP));

    assertThat(dead.isClosed()).isTrue();
    assertThat(quiet.isClosed()).isFalse();
    assertThat(quiet.received).extracting(SipRequest::method).containsExactly("OPTIONS");
  }

  @Test
  void requestsForAnotherIdentityOrMethodAreRefused() {
    Radio engine = room.radio("engine");
    SipRequest message = engine.message(text(toUser("ladder"), "x"));

    assertThat(
            engine
                .send(
                    new SipRequest(
                        "MESSAGE", id("ladder").uri(), message.headers(), message.content()))
                .refusal())
        .isEqualTo(Refusal.WRONG_SERVICE_IDENTITY);
    assertThat(engine.send(engine.toService("PRACK")).status()).isEqualTo(405);
    assertThat(engine.send(message.with("Require", "100rel")).status()).isEqualTo(420);
    assertThat(engine.send(engine.event("SUBSCRIBE", "weather", 60)).status()).isEqualTo(489);
    assertThat(
            engine
                .send(engine.event("PUBLISH", "poc-settings", 0).with("SIP-If-Match", "unknown"))
                .status())
        .isEqualTo(412);
  }

  @Test
  void verifiersAreStoredEncryptedAndOnlyTheirKeyOpensThem() {
    SiteStore.StoredEntry engine =
        room.storage().site().entries().stream()
            .filter(entry -> entry.name().equals("engine"))
            .findFirst()
            .orElseThrow();
    String verifier =
        DigestAlgorithm.MD5.verifier("engine", TestSite.DOMAIN, TestSite.passwordOf("engine"));
    byte[] otherKey = new byte[32];
    otherKey[0] = 1;

    assertThat(engine.json() + engine.verifiers().asUtf8()).doesNotContain("pass phrase", verifier);
    assertThat(
            new ServerKeys(new byte[32], "key").openVerifiers("engine", engine.verifiers()).md5())
        .isEqualTo(verifier);
    assertThatThrownBy(
            () -> new ServerKeys(otherKey, "other.key").openVerifiers("engine", engine.verifiers()))
        .isInstanceOf(Problem.class)
        .hasMessageContaining("other.key");
  }
}
