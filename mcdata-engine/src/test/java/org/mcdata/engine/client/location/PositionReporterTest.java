package org.mcdata.engine.client.location;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.client.core.ScriptedSession;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.net.ManualScheduler;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.field.FieldTest;
import org.mcdata.engine.wire.xml.LocationDocument;
import org.mcdata.engine.wire.xml.LocationReport;

class PositionReporterTest {
  private final ManualScheduler clock = new ManualScheduler();
  private final ScriptedSession session = new ScriptedSession();
  private boolean inEmergency;
  private final PositionReporter reporter = new PositionReporter(clock, () -> inEmergency);

  @Test
  void reportsByPeriodByDistanceAndMoreOftenInAnEmergencyAlwaysWithTheFixsOwnTime() {
    Instant start = clock.instant();
    reporter.up(session);
    reporter.update(new Fix(FieldTest.HARBOUR, start));
    assertThat(session.sent).isEmpty();
    reporter.configure(
        new LocationDocument.Configuration(Duration.ofSeconds(60), 200, Duration.ofSeconds(10)));

    expectOneAfter(60);
    reporter.update(new Fix(FieldTest.QUAY, start.plusSeconds(1)));
    reporter.update(new Fix(FieldTest.HILLS, start));
    expectOneAfter(60);
    reporter.update(new Fix(FieldTest.HILLS, start.plusSeconds(2)));
    expectOneAfter(1);
    inEmergency = true;
    expectOneAfter(10);

    assertThat(session.sent)
        .map(request -> LocationReport.reportIn(request.body()).orElseThrow())
        .map(
            report ->
                Duration.between(start, report.at()).toSeconds() + (report.emergency() ? "!" : ""))
        .containsExactly("0", "0", "1", "2", "2!");
  }

  private void expectOneAfter(int seconds) {
    session.answer(SipResponse.OK);
    int before = session.sent.size();
    clock.advance(Duration.ofSeconds(seconds).minusMillis(1));
    assertThat(session.sent).hasSize(before);
    clock.advance(Duration.ofMillis(1));
    assertThat(session.sent).hasSize(before + 1);
  }
}
