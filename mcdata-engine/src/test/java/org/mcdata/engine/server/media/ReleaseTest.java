package org.mcdata.engine.server.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.wire.binary.ReleaseStep.EXTENSION_REQUEST;
import static org.mcdata.engine.wire.binary.ReleaseStep.GRANTED;
import static org.mcdata.engine.wire.binary.ReleaseStep.INTENT;
import static org.mcdata.engine.wire.binary.ReleaseStep.REFUSED;
import static org.mcdata.engine.wire.binary.ReleaseStep.RELEASE;
import static org.mcdata.engine.wire.binary.ReleaseStep.STOPPED;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.net.stream.Source;
import org.mcdata.engine.server.Caller;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.CommunicationRelease;
import org.mcdata.engine.wire.binary.DataPayload;
import org.mcdata.engine.wire.binary.FdNetworkNotification;
import org.mcdata.engine.wire.binary.FdTermination;
import org.mcdata.engine.wire.binary.ReleaseStep;
import org.mcdata.engine.wire.binary.Signalling;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/** Each path of TS 23.282 7.7, for each kind of communication. */
class ReleaseTest extends MediaTest {
  private static final Duration WAIT = Duration.ofSeconds(4);
  private static final Duration DECISION = Duration.ofSeconds(6);
  private static final Duration LIMIT = Duration.ofSeconds(3);
  private static final Duration INSTANT = Duration.ofMillis(1);

  private Communication.Kind kind;
  private Caller engine;
  private Caller control;
  private Caller ladder;
  private Sds offer;
  private String url;

  @ParameterizedTest
  @EnumSource(value = Communication.Kind.class, mode = EnumSource.Mode.EXCLUDE, names = "UPLOAD")
  @Retention(RetentionPolicy.RUNTIME)
  @interface EachKind {}

  @EachKind
  void theOriginatorEndsIt(Communication.Kind which) {
    start(which, "", "");

    assertThat(leave().isSuccess()).isTrue();

    assertOver();
    assertThat(steps(engine)).isEqualTo(isOffer() ? List.of(ReleaseStep.TERMINATED) : List.of());
  }

  @EachKind
  void anAuthorisedUserEndsItAtOnceAndNobodyElseCan(Communication.Kind which) {
    start(which, "", "");

    assertThat(say(ladder, RELEASE).status()).isEqualTo(403);
    assertThat(say(ladder, INTENT).status()).isEqualTo(403);
    assertThat(say(control, RELEASE).isSuccess()).isTrue();

    assertReleased(Communication.Cause.RELEASED, "channel needed");
    assertThat(room.journal(JournalEntry.Action.RELEASED))
        .singleElement()
        .extracting(JournalEntry::actor, JournalEntry::reason)
        .containsExactly(id("control"), "channel needed");
  }

  @EachKind
  void aDispatcherWhoTakesNoPartWarnsAndItEndsWhenNobodyAsks(Communication.Kind which) {
    start(which, "", "");

    act("control2", ReleaseAction.warn("capacity", true));
    assertThat(act("control", ReleaseAction.warn("again", false)).status).isEqualTo(409);
    room.pass(WAIT.minus(INSTANT));
    assertThat(communication().phase()).isEqualTo(Communication.Phase.WARNED);
    room.pass(INSTANT);

    assertReleased(Communication.Cause.RELEASED, "capacity", INTENT);
    assertThat(communication().standing().ending().by()).isEqualTo(id("control2"));
  }

  @EachKind
  void aRequestGoesToWhoeverWarnedAndAGrantCallsTheReleaseOff(Communication.Kind which) {
    start(which, "", "");
    say(control, INTENT);
    room.pass(WAIT.minus(INSTANT));

    assertThat(say(ladder, EXTENSION_REQUEST).status()).isEqualTo(403);
    say(engine, EXTENSION_REQUEST);
    assertThat(say(engine, GRANTED).status()).isEqualTo(403);
    room.pass(DECISION.minus(INSTANT));
    say(control, GRANTED);
    room.pass(DECISION);

    assertThat(steps(control)).containsExactly(EXTENSION_REQUEST);
    assertThat(steps(engine)).containsExactly(INTENT, GRANTED);
    assertThat(communication().standing())
        .extracting(Communication.Standing::phase, Communication.Standing::extensions)
        .containsExactly(Communication.Phase.ACTIVE, 1);
  }

  @EachKind
  void ofTwoConsolesOnlyTheFirstAnswerCounts(Communication.Kind which) {
    start(which, "", "");
    act("control", ReleaseAction.warn("capacity", false));
    say(engine, EXTENSION_REQUEST);

    assertThat(
            List.of(
                act("control2", ReleaseAction.answer(1, false)).status,
                act("control", ReleaseAction.answer(1, true)).status))
        .containsExactly(200, 409);

    assertReleased(Communication.Cause.RELEASED, "capacity", INTENT, REFUSED);
    assertThat(communication().standing().decision())
        .extracting(Communication.Decision::granted, Communication.Decision::by)
        .containsExactly(false, id("control2"));
  }

  @EachKind
  void anAnswerJustAfterTheLimitFindsTheDefaultGivenAndCannotHitTheNextRequest(
      Communication.Kind which) {
    start(which, "", "");
    act("control", ReleaseAction.warn("capacity", false));
    say(engine, EXTENSION_REQUEST);
    room.pass(DECISION);

    assertThat(act("control", ReleaseAction.answer(1, false)).status).isEqualTo(409);
    assertThat(say(control, REFUSED).isSuccess())
        .as("over SIP it is answered, and does nothing")
        .isTrue();
    act("control", ReleaseAction.warn("capacity", false));
    say(engine, EXTENSION_REQUEST);

    assertThat(act("control", ReleaseAction.answer(1, false)).status).isEqualTo(409);
    assertThat(steps(engine)).containsExactly(INTENT, GRANTED, INTENT);
  }

  @EachKind
  void anAnswerAfterTheOriginatorHasGoneIsRefused(Communication.Kind which) {
    start(which, "", "");
    act("control", ReleaseAction.warn("capacity", false));
    say(engine, EXTENSION_REQUEST);
    leave();

    assertThat(act("control", ReleaseAction.answer(1, true)).json())
        .contains("communication_ended");
    room.pass(DECISION);
    assertThat(room.journal(JournalEntry.Action.EXTENSION_GRANTED)).isEmpty();
    assertOver();
  }

  @EachKind
  void theServerEndsItAtItsLimitWithNoWarning(Communication.Kind which) {
    start(which, "'warnBeforeRelease': false", "'maxGroupSeconds': 3");

    work(LIMIT);

    assertReleased(Communication.Cause.TIME_LIMIT, "time limit expiry");
  }

  @EachKind
  void theServersPolicyAcceptsAndAGrantAddsItsTime(Communication.Kind which) {
    start(which, "'extensionPolicy': 'accept', 'extensionSeconds': 10", "'maxGroupSeconds': 3");
    work(LIMIT);
    say(engine, EXTENSION_REQUEST);

    work(Duration.ofSeconds(9));
    assertThat(steps(engine)).containsExactly(INTENT, GRANTED);
    work(Duration.ofSeconds(1).plus(WAIT));

    assertReleased(Communication.Cause.TIME_LIMIT, "time limit expiry", INTENT, GRANTED, INTENT);
  }

  @EachKind
  void theServersPolicyRejects(Communication.Kind which) {
    start(which, "'extensionPolicy': 'reject'", "'maxGroupSeconds': 3");
    work(LIMIT);

    say(engine, EXTENSION_REQUEST);

    assertReleased(Communication.Cause.TIME_LIMIT, "time limit expiry", INTENT, REFUSED);
  }

  @EachKind
  void theServerAsksTheDispatchersAndItsDefaultAnswersIfTheyDoNot(Communication.Kind which) {
    start(which, "'extendIfUndecided': false", "'maxGroupSeconds': 3");
    work(LIMIT);
    say(engine, EXTENSION_REQUEST);

    room.pass(DECISION.minus(INSTANT));
    assertThat(communication().phase()).isEqualTo(Communication.Phase.EXTENSION_ASKED);
    assertThat(steps(control)).isEqualTo(isOffer() ? List.of() : List.of(EXTENSION_REQUEST));
    room.pass(INSTANT);

    assertReleased(Communication.Cause.TIME_LIMIT, "time limit expiry", INTENT, REFUSED);
  }

  @Test
  void anOfferThatNobodyFetchesIsNotEndedForItsLength() {
    start(Communication.Kind.OFFERED_FILE, "'warnBeforeRelease': false", "'maxGroupSeconds': 3");

    room.pass(Duration.ofMinutes(11));

    assertThat(communication().standing().ending().cause()).isEqualTo(Communication.Cause.DORMANT);
    assertThat(room.get("ladder", URI.create(url).getPath()).transfer.download).isNotNull();
  }

  @Test
  void aVolumeLimitWarnsAndWhatRemainsIsShown() {
    start(Communication.Kind.SESSION, "'extensionBytes': 100", "'maxGroupBytes': 10");
    IntStream.range(0, 2).forEach(n -> engine.last().send(Radio.text(OPS, "123456")));

    engine
        .last()
        .request(
            "INFO",
            Headers.NONE,
            new Part(MediaTypes.PAYLOAD, DataPayload.encode(List.of(new Payload.Text("90")))));
    say(engine, EXTENSION_REQUEST);
    assertThat(communication().standing().warning())
        .extracting(Communication.Warning::reason, Communication.Warning::remaining)
        .containsExactly("data volume limit", "90");
    act("control2", ReleaseAction.answer(0, true));
    IntStream.range(0, 10).forEach(n -> engine.last().send(Radio.text(OPS, "0123456789")));
    assertThat(steps(engine)).containsExactly(INTENT, GRANTED);

    engine.last().send(Radio.text(OPS, "1"));
    assertThat(steps(engine)).containsExactly(INTENT, GRANTED, INTENT);
  }

  @Test
  void theProfileSaysWhoseCommunicationsAUserMayRelease() {
    room =
        new Room(
            new TestSite()
                .group("ops", "'recordFiles': false")
                .user("ladder", "'releaseOf': ['engine']")
                .user("control", "'releaseOf': ['medic']"));
    begin(Communication.Kind.SESSION);

    assertThat(act("control", ReleaseAction.release("x")).status).isEqualTo(403);
    assertThat(act("patrol", ReleaseAction.release("x")).status).isEqualTo(404);
    assertThat(say(ladder, RELEASE).status()).isEqualTo(200);
    assertReleased(Communication.Cause.RELEASED, "channel needed");
  }

  private void start(Communication.Kind which, String service, String limits) {
    room =
        new Room(
            new TestSite()
                .group("ops", "'recordFiles': false")
                .service("'extensionWaitSeconds': 4, 'extensionDecisionSeconds': 6," + service)
                .user("engine", limits));
    begin(which);
  }

  private void begin(Communication.Kind which) {
    kind = which;
    engine = member("engine");
    control = member("control");
    ladder = member("ladder");
    offer = fileOffer(OPS, 1_000);
    switch (kind) {
      case SESSION -> engine.session(OPS, Urgency.NORMAL);
      case STANDALONE_MESSAGE ->
          engine
              .call(
                  RequestType.SDS,
                  OPS,
                  McDataInfo.EMPTY,
                  MsrpMedia.ofMessages(MsrpMedia.Direction.SENDONLY))
              .sendPart("multipart/mixed", 10, 5_000);
      case IP_LINK ->
          engine.call(
              RequestType.IP,
              OPS,
              McDataInfo.EMPTY,
              MsrpMedia.ofMessages(MsrpMedia.Direction.SENDRECV));
      case STREAMED_FILE -> engine.stream(offer, 0).sendPart(MediaTypes.FILE, 10, 1_000);
      default -> offer(engine.radio, offer, url = upload("engine", 1_000));
    }
    assertThat(communication())
        .extracting(Communication::kind, Communication::phase)
        .containsExactly(kind, Communication.Phase.ACTIVE);
  }

  private boolean isOffer() {
    return kind == Communication.Kind.OFFERED_FILE;
  }

  /** Lets time pass in which it is in use. */
  private void work(Duration time) {
    Source download =
        isOffer()
            ? room.get("ladder", URI.create(url).getPath()).transfer.download
            : Source.of(Bytes.utf8("x"));
    for (long second = 0; second < time.toSeconds(); second++) {
      download.read(0, 1);
      room.pass(Duration.ofSeconds(1));
    }
  }

  private SipResponse leave() {
    return isOffer()
        ? say(engine, ReleaseStep.TERMINATE)
        : engine.last().request("BYE", Reason.saying("changed my mind").toHeaders());
  }

  private SipResponse say(Caller who, ReleaseStep step) {
    Headers reason = Reason.saying("channel needed").toHeaders();
    return isOffer()
        ? who.radio.send(
            who.radio
                .message(
                    new FdTermination(offer.conversationId(), offer.messageId(), step, null, url)
                        .toPart())
                .with(reason))
        : who.last()
            .request(
                "INFO",
                reason.plus("Info-Package", Call.RELEASE_PACKAGE),
                new CommunicationRelease(step, false).toPart());
  }

  private List<ReleaseStep> steps(Caller who) {
    return isOffer()
        ? who.radio.signalling(FdTermination.class).stream().map(FdTermination::step).toList()
        : who.last().heard("INFO").stream()
            .flatMap(info -> Signalling.allIn(info.body()).stream())
            .map(said -> ((CommunicationRelease) said).step())
            .toList();
  }

  private void assertReleased(Communication.Cause cause, String reason, ReleaseStep... before) {
    assertOver();
    assertThat(communication().standing().ending())
        .extracting(Communication.Ending::cause, Communication.Ending::reason)
        .containsExactly(cause, reason);
    assertThat(steps(engine))
        .isEqualTo(
            Stream.concat(Stream.of(before), Stream.of(STOPPED).filter(step -> isOffer()))
                .toList());
    if (!isOffer()) {
      assertThat(List.of(engine, ladder))
          .allSatisfy(party -> assertThat(party.last().bye()).contains(reason));
    }
  }

  private void assertOver() {
    assertThat(communication().phase()).isEqualTo(Communication.Phase.ENDED);
    assertThat(room.inProgress()).isZero();
    assertThat(room.storage().fileBodies().bodies()).isEmpty();
    if (isOffer()) {
      assertThat(ladder.radio.signalling(FdNetworkNotification.class))
          .singleElement()
          .matches(notification -> !notification.expired());
    } else {
      assertThat(ladder.last().bye()).isPresent();
    }
  }
}
