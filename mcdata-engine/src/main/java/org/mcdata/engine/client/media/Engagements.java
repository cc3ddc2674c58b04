package org.mcdata.engine.client.media;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.ReleaseNotice;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.wire.binary.ReleaseStep;

/** The calls that this client is in, by what the program calls them. */
public final class Engagements {
  private final Scheduler scheduler;
  private final Callbacks callbacks;
  private final Supplier<Profile.Media> limits;
  private final Map<UUID, Engagement> bySubject = new HashMap<>();

  public Engagements(Scheduler scheduler, Callbacks callbacks, Supplier<Profile.Media> limits) {
    this.scheduler = scheduler;
    this.callbacks = callbacks;
    this.limits = limits;
  }

  public Optional<Engagement> find(UUID subject) {
    return Optional.ofNullable(bySubject.get(subject));
  }

  public Profile.Media limits() {
    return limits.get();
  }

  /** Tells the program of a step that the server has sent. */
  public void notice(UUID subject, ReleaseStep step, String reason) {
    ReleaseNotice.Kind kind =
        switch (step) {
          case INTENT -> ReleaseNotice.Kind.WARNED;
          case EXTENSION_REQUEST -> ReleaseNotice.Kind.EXTENSION_ASKED;
          case GRANTED -> ReleaseNotice.Kind.GRANTED;
          case REFUSED -> ReleaseNotice.Kind.REFUSED;
          case RELEASE, TERMINATE, TERMINATED, STOPPED -> ReleaseNotice.Kind.ENDED;
          case NOT_TERMINATED -> null;
        };
    if (kind != null) {
      notice(
          new ReleaseNotice(
              subject,
              kind,
              reason,
              step == ReleaseStep.INTENT
                  ? scheduler.instant().plus(limits().extensionWait())
                  : null));
    }
  }

  void notice(ReleaseNotice notice) {
    callbacks.tell(listener -> listener.releaseNoticed(notice));
  }

  void add(UUID subject, Engagement engagement) {
    bySubject.put(subject, engagement);
  }

  void remove(UUID subject, Engagement engagement) {
    bySubject.remove(subject, engagement);
  }
}
