package org.mcdata.engine.server.ipcon;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.site.User;

/**
 * What each user has used of IP connectivity today, in UTC. A crash forgets up to ten seconds of
 * it.
 */
final class DailyUse {
  private static final Duration SAVING = Duration.ofSeconds(10);

  private final Core core;
  private final Documents<Use> store;
  private final Map<McDataId, Use> used = new HashMap<>();
  private final Set<McDataId> unsaved = new HashSet<>();

  record Use(McDataId user, long day, long sent, long received, long millis) {}

  /** Reads the store. */
  DailyUse(Core core, Documents.Source source) {
    this.core = core;
    store = source.documents("ip-use", Use.class);
    store.all().forEach(use -> used.put(use.user(), use));
    core.scheduler().every(SAVING, this::save);
  }

  void add(McDataId user, long sent, long received, Duration time) {
    Use before = of(user);
    used.put(
        user,
        new Use(
            user,
            before.day(),
            before.sent() + sent,
            before.received() + received,
            before.millis() + time.toMillis()));
    unsaved.add(user);
  }

  long leftToSend(User user) {
    return user.ip().sendBytes() - of(user.id()).sent();
  }

  long leftToReceive(User user) {
    return user.ip().receiveBytes() - of(user.id()).received();
  }

  Optional<Communication.Cause> limitReached(User user) {
    if (leftToSend(user) <= 0 || leftToReceive(user) <= 0) {
      return Optional.of(Communication.Cause.VOLUME_LIMIT);
    }
    return user.ip()
        .time()
        .filter(limit -> of(user.id()).millis() >= limit.toMillis())
        .map(limit -> Communication.Cause.TIME_LIMIT);
  }

  static String reason(Communication.Cause limit, User user) {
    return user.displayName()
        + " has used the day's "
        + (limit == Communication.Cause.TIME_LIMIT ? "time" : "volume");
  }

  private Use of(McDataId user) {
    long today = LocalDate.ofInstant(core.now(), ZoneOffset.UTC).toEpochDay();
    return Optional.ofNullable(used.get(user))
        .filter(use -> use.day() >= today)
        .orElse(new Use(user, today, 0, 0, 0));
  }

  void save() {
    if (!unsaved.isEmpty()) {
      List<Use> changed = unsaved.stream().map(this::of).toList();
      unsaved.clear();
      core.commits().writeSoon(() -> changed.forEach(use -> store.put(use.user().uri(), use)));
    }
  }
}
