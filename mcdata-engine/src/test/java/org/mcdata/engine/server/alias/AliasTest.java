package org.mcdata.engine.server.alias;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Aliasing;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.field.FieldTest;
import org.mcdata.engine.wire.xml.AliasDocument;
import org.mcdata.engine.wire.xml.McDataInfo;

class AliasTest extends FieldTest {
  private static final McDataId CHIEF = TestSite.id("chief");

  @BeforeEach
  void open() {
    room = new Room(new TestSite().alias("chief", "'users': ['engine', 'ladder', 'control']"));
  }

  @Test
  void onlyAsManyHoldItAsMayAndOnlyAnAuthorisedUserTakesItOver() {
    Radio engine = watching("engine");
    Radio ladder = watching("ladder");
    Radio control = watching("control");
    engine.wantAliases(false, "chief");

    ladder.wantAliases(true, "chief");
    watching("medic").wantAliases(true, "chief");
    control.wantAliases(false, "chief");
    assertThat(List.of(told(engine).aliases(), told(ladder).contested(), told(control).contested()))
        .containsExactly(List.of(CHIEF), List.of(), List.of(CHIEF));
    control.wantAliases(true, "chief");

    assertThat(List.of(told(engine).aliases(), told(control).aliases()))
        .containsExactly(List.of(), List.of(CHIEF));
    assertThat(told(control).publicationId()).isEqualTo("p2");
  }

  @Test
  void itOutlastsALostLinkAndARestartButNotALogOffOrTheRightToIt() {
    room.radio("engine").wantAliases(false, "chief");
    room.restart();
    assertThat(unit("engine").aliases()).containsExactly(CHIEF);

    Radio engine = room.radio("engine");
    engine.send(engine.event("PUBLISH", "poc-settings", 0));
    room.radio("ladder").wantAliases(false, "chief");
    assertThat(unit("ladder").aliases()).containsExactly(CHIEF);
    room.set("chief", "users", "['engine']");

    assertThat(unit("ladder").aliases()).isEmpty();
  }

  @Test
  void anAliasThatIsNotHeldIsNotPassedOn() {
    Radio control = room.radio("control");

    room.radio("ladder")
        .send(
            Radio.text(TestSite.toUser("control"), "Evacuate")
                .withAliasing(new Aliasing(CHIEF, CHIEF)));

    assertThat(control.bodies())
        .singleElement()
        .satisfies(body -> assertThat(McDataInfo.in(body).aliasing()).isEqualTo(Aliasing.NONE));
  }

  @Test
  void aCallForHelpToAnAliasThatNobodyHoldsIsRefusedButRaisesItsAlert() {
    SipResponse answer =
        room.radio("medic", "ops")
            .send(Radio.text(new Target.ToAlias(CHIEF), "Trapped").withAlert());

    assertThat(answer.refusal()).isEqualTo(Refusal.NO_CALLED_PARTY);
    assertThat(room.get("control", "/api/v1/alarms").json()).contains("sip:medic@");
  }

  private Radio watching(String name) {
    Radio radio = room.radio(name);
    radio.watchAliases(name);
    return radio;
  }

  private static AliasDocument told(Radio radio) {
    return AliasDocument.granted(radio.lastNotify().content().content());
  }
}
