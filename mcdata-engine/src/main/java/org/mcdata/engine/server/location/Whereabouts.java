package org.mcdata.engine.server.location;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.server.commit.Documents;
import org.mcdata.engine.server.commit.Latest;
import org.mcdata.engine.server.core.Core;

/** Each user's last known position. */
public final class Whereabouts {
  private static final Duration SWEEP = Duration.ofMinutes(1);

  private final Core core;
  private final Tracks tracks;
  private final Latest<Seen> latest;
  private final List<Listener> listeners = new ArrayList<>();

  record Seen(McDataId user, Fix fix) {}

  /** There is no position now if the last has passed its retention. */
  public interface Listener {
    void moved(McDataId user, Optional<Fix> before, Optional<Fix> now);
  }

  /** Reads the store. */
  public Whereabouts(Core core, Documents.Source documents, Tracks tracks) {
    this.core = core;
    this.tracks = tracks;
    latest =
        new Latest<>(
            core.scheduler(),
            core.commits(),
            documents.documents("positions", Seen[].class),
            Seen[]::new,
            Seen::user);
    core.scheduler().every(SWEEP, this::forgetOld);
  }

  public void listen(Listener listener) {
    listeners.add(listener);
  }

  public Optional<Fix> of(McDataId user) {
    return latest.of(user).map(Seen::fix);
  }

  /** One that is older than the known one goes only into the history. */
  void take(McDataId user, Fix fix) {
    Optional<Fix> before = of(user);
    if (before.equals(Optional.of(fix))) {
      return;
    }
    tracks.add(user, fix);
    if (before.filter(known -> known.at().isAfter(fix.at())).isEmpty()) {
      latest.put(new Seen(user, fix));
      listeners.forEach(listener -> listener.moved(user, before, Optional.of(fix)));
    }
  }

  private void forgetOld() {
    Instant limit = core.now().minus(core.site().service().field().retention());
    latest.all().stream()
        .filter(seen -> seen.fix().at().isBefore(limit))
        .forEach(
            seen -> {
              latest.remove(seen.user());
              listeners.forEach(
                  listener ->
                      listener.moved(seen.user(), Optional.of(seen.fix()), Optional.empty()));
            });
  }
}
