package org.mcdata.engine.server.site;

import java.time.Duration;
import java.util.Optional;
import org.mcdata.engine.model.field.FieldSettings;

/**
 * Ad hoc groups (annex A.5).
 *
 * @param template the name of the preconfigured group that lends them its settings
 * @param timeToLive from a group's forming or its last change by hand
 * @param hangTime how long its session may carry nothing
 * @param setupWait how long its session waits for required members
 * @param proceeds whether it then goes ahead without them
 */
public record AdHocConfig(
    boolean on,
    Optional<String> template,
    int maxParticipants,
    Duration timeToLive,
    Duration hangTime,
    Optional<Duration> maxDuration,
    Duration setupWait,
    boolean proceeds) {
  static AdHocConfig read(JsonFields json, Names names) {
    return new AdHocConfig(
        json.flag("adHoc", true),
        names.group(json, "adHocTemplate"),
        json.integer("maxAdHocParticipants", 2, 5_000, FieldSettings.USUAL.maxParticipants()),
        json.seconds("adHocSeconds", 1, Duration.ofHours(2)),
        json.seconds("adHocHangTimeSeconds", 1, Duration.ofMinutes(30)),
        json.timeLimit("maxAdHocSessionSeconds"),
        json.seconds("adHocSetupSeconds", 1, Duration.ofSeconds(15)),
        json.flag("adHocProceeds", true));
  }
}
