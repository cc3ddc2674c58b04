package org.mcdata.console.bench.faults;

import java.time.Duration;
import org.mcdata.console.bench.rig.Figures;
import org.mcdata.console.bench.rig.Fleet;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.Scenario;
import org.mcdata.console.bench.rig.ServerProcess;
import org.mcdata.engine.client.ClientSettings;

/** All of the radios' SIP goes by UDP, over a link that loses and delays in each direction. */
record BadLink(int seconds) implements Scenario {
  private static final int LOSS_PERCENT = 20;
  private static final Duration DELAY = Duration.ofMillis(300);

  /**
   * On UDP a radio has one request open at a time, so such a link carries less than one a second.
   */
  private static final int RATE = 2;

  @Override
  public Figures run(Rig rig) {
    ServerProcess server = rig.serve(Shift.site());
    LossyRelay relay = new LossyRelay(rig, server.sip(), LOSS_PERCENT / 100.0, DELAY);
    Fleet fleet =
        Fleet.signIn(
            rig,
            server,
            Shift.RADIOS,
            settings ->
                settings.withTransport(ClientSettings.Transport.UDP).withSip(relay.address()));
    Shift shift = new Shift(rig, fleet, RATE);
    rig.remark("Sending for %d s, and then waiting for the rest.", seconds);
    rig.pause(Duration.ofSeconds(seconds));
    Figures figures =
        new Figures(
            "UDP with %d%% loss and %d ms of delay each way, %d messages a second for %d s",
            LOSS_PERCENT, DELAY.toMillis(), RATE, seconds);
    fleet.ledger().addTimes(figures);
    shift.end(figures);
    relay.addTo(figures, fleet.ledger().counts());
    return figures;
  }
}
