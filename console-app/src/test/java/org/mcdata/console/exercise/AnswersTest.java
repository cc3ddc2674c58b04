package org.mcdata.console.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;

class AnswersTest {
  private static final Situation AT_WORK = new Situation("At work.", new Position(53, -3));

  @Test
  void onlyThoseNamedAnswerInAGroup() {
    assertThat(whoAnswers(Group.INCIDENT, "engine12 and Ladder 4: status?"))
        .containsExactly(Unit.ENGINE_12, Unit.LADDER_4);
  }

  @Test
  void theLeadAnswersWhenNobodyIsNamed() {
    assertThat(whoAnswers(Group.MEDICAL, "The General can take two more."))
        .containsExactly(Unit.TRIAGE_1);
    assertThat(whoAnswers(Group.INCIDENT, "Medic 70 is on its way."))
        .containsExactly(Unit.COMMAND_1);
  }

  @Test
  void everyoneAnswersARollCallOrAnEvacuation() {
    assertThat(whoAnswers(Group.TRAFFIC, "All units, report your status"))
        .containsExactlyInAnyOrderElementsOf(Group.TRAFFIC.members());
    assertThat(whoAnswers(Group.INCIDENT, "EVACUATE the building")).hasSize(12);
  }

  @Test
  void nobodyAnswersThanks() {
    assertThat(whoAnswers(Group.INCIDENT, "Thanks, Engine 12.")).isEmpty();
  }

  @Test
  void whereGetsAPosition() {
    assertThat(direct("Where are you?")).contains(new Payload.Location(AT_WORK.position()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sitrep please                | At work.
          Radio check                  | Medic 7 reads you loud and clear.
          Please confirm the new route | Acknowledged.
          OK, is the lift working?     | Can't tell you yet, Control. At work.
          Do not evacuate yet          | Received, Control.
          """)
  void aDirectMessageGetsAFittingAnswer(String message, String answer) {
    assertThat(direct(message)).containsExactly(new Payload.Text(answer));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Control 1 has seen your call for help. | Good to know you have us, Control. At work.
        Evacuate the building                  | We can't get out by ourselves. At work.
        Rescue 6, help is coming               | Received. Tell them to hurry.
        Engine 12, go to the west door         |
        """)
  void aCrewInTroubleAnswersAllThatIsNotForOthers(String text, String answer) {
    assertThat(Answers.inTrouble(message(Group.INCIDENT.target(), text), Unit.RESCUE_6, AT_WORK))
        .isEqualTo(answer == null ? List.of() : List.of(new Payload.Text(answer)));
  }

  private static List<Payload> direct(String text) {
    return Answers.to(message(new Target.ToUser(Unit.MEDIC_7.id()), text), Unit.MEDIC_7, AT_WORK);
  }

  private static List<Unit> whoAnswers(Group group, String text) {
    return group.members().stream()
        .filter(unit -> !Answers.to(message(group.target(), text), unit, AT_WORK).isEmpty())
        .sorted()
        .toList();
  }

  private static Sds message(Target to, String text) {
    return Sds.of(to, Instant.EPOCH, List.of(new Payload.Text(text)));
  }
}
