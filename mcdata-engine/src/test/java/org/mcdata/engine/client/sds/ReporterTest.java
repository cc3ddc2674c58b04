package org.mcdata.engine.client.sds;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcdata.engine.client.core.Outbox;
import org.mcdata.engine.client.core.ScriptedSession;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.net.ManualScheduler;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.binary.DispositionNotification;
import org.mcdata.engine.wire.binary.Signalling;

class ReporterTest {
  private final ManualScheduler clock = new ManualScheduler();
  private final ScriptedSession session = new ScriptedSession();

  @ParameterizedTest(name = "{0}, read after {1} ms")
  @CsvSource({
    "DELIVERY_AND_READ, 119, DELIVERED_AND_READ",
    "DELIVERY_AND_READ, 120, DELIVERED READ",
    "DELIVERY, 0, DELIVERED",
    "READ, 500, READ",
    "NONE, 0, ''"
  })
  void reportsWhatWasAskedAndMergesWithinTdu1(
      DispositionRequest asked, long readAfter, String expected) {
    Outbox outbox = new Outbox(clock, 2);
    outbox.up(session);
    Reporter reporter = new Reporter(clock, outbox);
    ReceivedSds message =
        new ReceivedSds(
            TestSite.id("control"), Radio.text(TestSite.toGroup("ops"), "x").asking(asked));

    reporter.arriving(message);
    reporter.kept(message);
    clock.advance(Duration.ofMillis(readAfter));
    reporter.read(message);
    clock.advance(Duration.ofSeconds(1));

    assertThat(
            session.sent.stream().map(ReporterTest::disposition).collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  private static String disposition(SipRequest request) {
    return ((DispositionNotification)
            Signalling.decode(request.body().all(MediaTypes.SIGNALLING).get(0)))
        .disposition()
        .name();
  }
}
