package org.mcdata.engine.server.site;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A user's part in IP connectivity (TS 23.282 5.11, annex A.3). The limits are for a day in UTC.
 *
 * @param targets the only users whom this one may link to; null for anyone
 * @param barred those who may not link to this one
 */
public record IpConfig(
    @Nullable Set<String> targets,
    Set<String> barred,
    long sendBytes,
    long receiveBytes,
    Optional<Duration> time) {
  static IpConfig read(JsonFields json, Names names) {
    return new IpConfig(
        names.users(json, "ipTargets").orElse(null),
        names.users(json, "ipBarred").orElse(Set.of()),
        json.bytes("ipDailySendBytes", Long.MAX_VALUE),
        json.bytes("ipDailyReceiveBytes", Long.MAX_VALUE),
        json.timeLimit("ipDailySeconds"));
  }
}
