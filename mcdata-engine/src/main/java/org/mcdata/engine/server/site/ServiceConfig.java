package org.mcdata.engine.server.site;

import java.time.Duration;
import java.util.Optional;

/**
 * The limits and timers of the whole service (annex A.5).
 *
 * @param timeToLive how long the delivery queue holds what it cannot deliver
 * @param aggregation TDC1, for which a group's reports are collected
 * @param redelivery TDP1, after which a message that a device could not take is sent again
 * @param history how long a message can be reported on, and a repeat of it recognised
 * @param escalateAfter how long an alarm may go unacknowledged before everyone gets it
 * @param ownerGrace how long an owner's console may be away before the alarm returns to the others
 * @param acknowledgementText what a crew is sent when its alarm is acknowledged
 * @param retention how long the message store keeps things; empty for ever
 */
public record ServiceConfig(
    int maxSignallingPayloadBytes,
    int maxSdsBytes,
    FileConfig files,
    ControlConfig control,
    Duration timeToLive,
    Duration aggregation,
    Duration redelivery,
    Duration history,
    int maxDevices,
    Duration escalateAfter,
    Duration ownerGrace,
    String acknowledgementText,
    Optional<Duration> retention,
    Duration tokenLife,
    Optional<ProviderConfig> provider,
    BackupConfig backups,
    FieldConfig field,
    AdHocConfig adHoc) {

  static ServiceConfig read(JsonFields json, Names names) {
    Duration timeToLive = json.seconds("timeToLiveSeconds", 1, Duration.ofDays(1));
    ServiceConfig config =
        new ServiceConfig(
            json.integer("maxSignallingPayloadBytes", 1, 60_000, 1_000),
            json.integer("maxSdsBytes", 0, 16 << 20, 1 << 20),
            FileConfig.read(json),
            ControlConfig.read(json),
            timeToLive,
            json.seconds("aggregationSeconds", 0, Duration.ofSeconds(1)),
            json.seconds("redeliverySeconds", 1, Duration.ofSeconds(60)),
            timeToLive.plus(json.seconds("historySeconds", 60, Duration.ofDays(7))),
            json.integer("maxDevices", 1, User.MOST_DEVICES, 10),
            json.seconds("escalateAfterSeconds", 1, Duration.ofSeconds(30)),
            json.seconds("ownerGraceSeconds", 4, Duration.ofSeconds(20)),
            json.label("acknowledgementText", "{dispatcher} has seen your call for help."),
            json.timeLimit("retentionSeconds"),
            json.seconds("tokenSeconds", 5, Duration.ofHours(12)),
            ProviderConfig.read(json),
            BackupConfig.read(json),
            FieldConfig.read(json),
            AdHocConfig.read(json, names));
    json.refuseUnknownKeys();
    return config;
  }
}
