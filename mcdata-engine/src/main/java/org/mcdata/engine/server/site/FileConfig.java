package org.mcdata.engine.server.site;

import java.time.Duration;
import java.util.Optional;

/**
 * The content server's limits (annex A.5).
 *
 * @param autoReceiveBytes a file up to this size is downloaded without asking
 * @param quotaBytes what one user's files may take together
 * @param reserveBytes of the disk, which files leave free for messages and alarms
 * @param availability TDC2, for an offer that names no time
 * @param reminder how often users are sent the list of what they have deferred
 * @param publicUrl where radios reach this server, if that is not its own address
 */
public record FileConfig(
    long maxBytes,
    long autoReceiveBytes,
    long quotaBytes,
    long reserveBytes,
    Duration availability,
    Duration maxAvailability,
    Duration reminder,
    Optional<String> publicUrl) {

  static FileConfig read(JsonFields json) {
    Optional<String> publicUrl = json.label("publicUrl").map(url -> url.replaceFirst("/+$", ""));
    if (publicUrl.filter(url -> !url.matches("https?://[A-Za-z0-9.:\\[\\]-]+")).isPresent()) {
      throw json.fault(
          "publicUrl", "is not a server address: give one like http://control-room:8080");
    }
    return new FileConfig(
        json.bytes("maxFileBytes", 1L << 30),
        json.bytes("autoReceiveBytes", 1L << 20),
        json.bytes("fileQuotaBytes", 20L << 30),
        json.bytes("diskReserveBytes", 200L << 20),
        json.seconds("fileAvailabilitySeconds", 1, Duration.ofDays(7)),
        json.seconds("maxFileAvailabilitySeconds", 1, Duration.ofDays(30)),
        json.seconds("deferredListSeconds", 1, Duration.ofMinutes(15)),
        publicUrl);
  }
}
