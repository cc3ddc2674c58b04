package org.mcdata.console.coach;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.console.session.Desk.CONTROL;
import static org.mcdata.console.session.Desk.ENGINE;
import static org.mcdata.console.session.Desk.MEDIC;
import static org.mcdata.console.session.Desk.NOW;
import static org.mcdata.console.session.Desk.OPERATIONS;
import static org.mcdata.console.session.Desk.RAIL;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.mcdata.console.coach.Advice.Answer;
import org.mcdata.console.coach.Advice.Call;
import org.mcdata.console.coach.Advice.Step;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Communication.Decision;
import org.mcdata.engine.model.Communication.Phase;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.store.console.StoredMessage;
import org.mcdata.store.console.StoredMessage.Progress;

class CourseTest {
  private Instant now = NOW;
  private final Course course =
      new Course(new Brief(ENGINE, OPERATIONS, "Keep off", new CompletableFuture<>()), () -> now);
  private Alarm alarm;

  @Test
  void eachAnswerIsTimedFromItsQuestion() {
    warnCrewsAfter(12);
    raiseAlarm();
    pass(3);
    step(AlarmEvent.Kind.ACKNOWLEDGED);
    request(Phase.EXTENSION_ASKED, null);
    assertThat(course.advise()).isEqualTo(new Answer(Call.DECIDE, MEDIC));
    pass(8);
    request(Phase.ACTIVE, new Decision(0, true, CONTROL, now));
    assertThat(course.advise()).isEqualTo(Step.SEARCH);
    pass(20);
    course.seeFound("Another message");
    assertThat(course.lessonsDone()).isEqualTo(3);
    course.seeFound("Keep off");

    assertThat(course.advise())
        .isEqualTo(
            new Advice.Times(
                ofSeconds(12), List.of(ofSeconds(3)), Optional.of(ofSeconds(8)), ofSeconds(20)));
  }

  @Test
  void anAlarmComesBeforeALessonThatIsUnderWay() {
    message(new Target.ToUser(ENGINE), Progress.UNREAD);
    raiseAlarm();
    assertThat(course.advise()).isEqualTo(new Answer(Call.ACKNOWLEDGE, MEDIC));

    step(AlarmEvent.Kind.ACKNOWLEDGED);
    step(AlarmEvent.Kind.ENDED);
    assertThat(course.advise()).isEqualTo(Step.WARN_CREWS);
    message(OPERATIONS, Progress.ACCEPTED);
    assertThat(course.advise()).isEqualTo(new Answer(Call.CLOSE, MEDIC));
  }

  @Test
  void ofTwoAlarmsItNamesTheOneThatTheKeyTakes() {
    Alarm peril =
        Alarm.raised(
            UUID.randomUUID(),
            new Alarm.Origin(ENGINE, RAIL.id(), true, "Rail"),
            AlarmEvent.of(now, AlarmEvent.Kind.IMMINENT_PERIL_MESSAGE, ENGINE, ""));
    pass(7);
    raiseAlarm();
    course.seeAlarms(List.of(alarm, peril));

    assertThat(course.advise()).isEqualTo(new Answer(Call.ACKNOWLEDGE, ENGINE));
  }

  @Test
  void onlyAMessageThatTheGroupWasSentAfterTheRequestIsTheWarning() {
    message(OPERATIONS, Progress.ACCEPTED);
    assertThat(course.advise()).isEqualTo(Step.WELCOME);
    message(new Target.ToUser(ENGINE), Progress.UNREAD);
    message(RAIL, Progress.ACCEPTED);
    message(OPERATIONS, Progress.REFUSED);
    message(OPERATIONS, Progress.UNREAD);

    assertThat(course.advise()).isEqualTo(Step.WARN_CREWS);
  }

  @Test
  void aRequestThatTheServerDecidedEarnsNoTimeAndTheCourseStillEnds() {
    warnCrewsAfter(1);
    request(Phase.EXTENSION_ASKED, null);
    pass(30);
    request(Phase.ACTIVE, new Decision(0, true, null, now));
    assertThat(course.advise()).isNotEqualTo(Step.SEARCH);
    course.endStory();
    assertThat(course.advise()).isEqualTo(Step.SEARCH);
    course.seeFound("Keep off");

    assertThat(((Advice.Times) course.advise()).extension()).isEmpty();
  }

  private void warnCrewsAfter(int seconds) {
    message(new Target.ToUser(ENGINE), Progress.UNREAD);
    pass(seconds);
    message(OPERATIONS, Progress.ACCEPTED);
  }

  private void pass(int seconds) {
    now = now.plusSeconds(seconds);
  }

  private void message(Target in, Progress progress) {
    Sds sds = Sds.of(in, now, List.of(new Payload.Text("Wind")));
    course.see(
        new StoredMessage(
            1,
            in,
            ENGINE,
            sds,
            now,
            progress,
            null,
            new StoredMessage.Tally(null, 0, 0, 0, 0),
            null,
            null,
            false,
            false));
  }

  private void raiseAlarm() {
    alarm =
        Alarm.raised(
            UUID.randomUUID(),
            new Alarm.Origin(MEDIC, OPERATIONS.id(), true, "Operations"),
            AlarmEvent.of(now, AlarmEvent.Kind.ALERT, MEDIC, ""));
    course.seeAlarms(List.of(alarm));
  }

  private void step(AlarmEvent.Kind kind) {
    alarm = alarm.after(AlarmEvent.of(now, kind, CONTROL, ""));
    course.seeAlarms(List.of(alarm));
  }

  private void request(Phase phase, Decision decision) {
    course.seeTraffic(
        List.of(
            new Communication(
                UUID.randomUUID(),
                Communication.Kind.STREAMED_FILE,
                new Communication.Parties(MEDIC, CONTROL, false, "Control 1"),
                null,
                "log.csv",
                Urgency.NORMAL,
                0,
                List.of(CONTROL),
                NOW,
                new Communication.Volume(0, null, 0),
                new Communication.Standing(phase, true, null, 0, decision, null))));
  }
}
