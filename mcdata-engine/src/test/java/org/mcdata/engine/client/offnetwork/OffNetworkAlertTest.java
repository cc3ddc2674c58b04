package org.mcdata.engine.client.offnetwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toGroup;

import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.Alert;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.wire.binary.Coordinates;
import org.mcdata.engine.wire.binary.OffNetworkAlert;

class OffNetworkAlertTest {
  private static final Position BRIDGE = Coordinates.of(new Position(51.5, -0.08)).position();

  private final Mesh mesh = new Mesh(new TestSite());
  private final Mesh.Device engine = mesh.device("engine");

  @Test
  void anAlertIsRepeatedUntilCancelledAndShownOnceToWhoeverComesLater() {
    engine.station.raiseAlert(null, BRIDGE);
    mesh.seconds(300);
    assertThat(engine.confirmations).isEmpty();

    Mesh.Device control = mesh.device("control");
    mesh.seconds(300);
    assertThat(control.alerts)
        .containsExactly(new Alert(id("engine"), toGroup("ops"), true, BRIDGE, id("engine"), true));
    assertThat(engine.text(toGroup("ops"), "Trapped").urgency()).isEqualTo(Urgency.EMERGENCY);

    engine.station.cancelAlert(null);
    mesh.seconds(300);
    assertThat(control.alerts).extracting(Alert::active).containsExactly(true, false);
    assertThat(engine.confirmations).containsExactly(true, false);
  }

  @Test
  void silenceEndsNothingAndTheNextAlertIsANewPress() {
    Mesh.Device control = mesh.device("control");
    engine.station.raiseAlert(null, null);
    mesh.seconds(1);
    engine.inRange = false;
    mesh.seconds(600);
    assertThat(control.alerts).extracting(Alert::active).containsExactly(true);

    engine.inRange = true;
    mesh.seconds(11);
    assertThat(control.alerts).extracting(Alert::active).containsExactly(true, true);
  }

  @Test
  void aPressJustAfterACancellationIsNotLost() {
    Mesh.Device control = mesh.device("control");
    engine.station.raiseAlert(null, null);
    mesh.seconds(5);
    engine.station.cancelAlert(null);
    mesh.pass(Duration.ofMillis(20));
    engine.station.raiseAlert(null, null);
    mesh.seconds(3);

    assertThat(control.alerts).extracting(Alert::active).containsExactly(true, false, true);
  }

  @Test
  void onlyADispatcherCancelsAnothersAlertAndOneThatTheCrewMissesComesBack() {
    Mesh.Device control = mesh.device("control");
    Mesh.Device ladder = mesh.device("ladder");
    Alarm alarm =
        Alarm.raised(
            UUID.randomUUID(),
            new Alarm.Origin(id("engine"), id("ops"), true, "ops"),
            AlarmEvent.of(mesh.clock.instant(), AlarmEvent.Kind.ALERT, id("engine"), ""));
    engine.station.raiseAlert(null, null);
    mesh.seconds(5);
    mesh.inject(
        new OffNetworkAlert(OffNetworkAlert.Step.CANCEL, id("ops"), id("engine"), id("medic"), null)
            .encode(),
        "192.0.2.99");
    mesh.seconds(1);
    assertThat(ladder.alerts).hasSize(1);

    engine.inRange = false;
    control.station.end(alarm);
    mesh.seconds(1);
    engine.inRange = true;
    mesh.seconds(10);
    assertThat(control.alerts).extracting(Alert::active).containsExactly(true, true);

    control.station.end(alarm);
    mesh.seconds(120);
    assertThat(ladder.alerts).extracting(Alert::active).containsExactly(true, false, true, false);
    assertThat(engine.alerts)
        .extracting(Alert::active, Alert::by)
        .containsExactly(tuple(false, id("control")));
  }
}
