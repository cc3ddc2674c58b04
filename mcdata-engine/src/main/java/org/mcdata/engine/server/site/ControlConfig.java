package org.mcdata.engine.server.site;

import java.time.Duration;
import java.util.Map;
import org.mcdata.engine.model.Urgency;

/**
 * Transmission control and release (TS 23.282 7.6, 7.7, annex B).
 *
 * @param capacity how many media-plane communications may run at once
 * @param warnsFirst whether a limit that is passed brings a warning instead of the release
 * @param extensionWait TDC3, for which a warned originator may ask for an extension
 * @param policy on requests that follow the server's own warnings
 * @param decisionWait how long a request waits for a dispatcher
 * @param grantsByDefault what happens when that time is up
 * @param sessionInterval within which a session must be refreshed (RFC 4028)
 * @param resourcePriorities the Resource-Priority header for each urgency
 * @param firstIpPort of the UDP ports that IP links take, or 0 for any that are free
 */
public record ControlConfig(
    int capacity,
    Duration queueWait,
    boolean warnsFirst,
    Duration extensionWait,
    Policy policy,
    Duration decisionWait,
    boolean grantsByDefault,
    Duration extensionTime,
    long extensionBytes,
    Duration sessionInterval,
    Map<Urgency, String> resourcePriorities,
    int firstIpPort) {

  /** What the server does with a request for an extension. */
  public enum Policy {
    ACCEPT,
    REJECT,
    ASK
  }

  static ControlConfig read(JsonFields json) {
    return new ControlConfig(
        json.integer("capacity", 1, 100_000, 500),
        json.seconds("queueSeconds", 1, Duration.ofMinutes(2)),
        json.flag("warnBeforeRelease", true),
        json.seconds("extensionWaitSeconds", 1, Duration.ofSeconds(15)),
        json.choice("extensionPolicy", Policy.ASK),
        json.seconds("extensionDecisionSeconds", 1, Duration.ofSeconds(60)),
        json.flag("extendIfUndecided", true),
        json.seconds("extensionSeconds", 1, Duration.ofMinutes(5)),
        json.bytes("extensionBytes", 100L << 20),
        json.seconds("sessionSeconds", 90, Duration.ofMinutes(3)),
        Map.of(
            Urgency.NORMAL, json.label("normalResourcePriority", "mcpttp.0"),
            Urgency.IMMINENT_PERIL, json.label("imminentPerilResourcePriority", "mcpttp.10"),
            Urgency.EMERGENCY, json.label("emergencyResourcePriority", "mcpttp.15")),
        json.integer("firstIpPort", 1_024, 64_000, 0));
  }
}
