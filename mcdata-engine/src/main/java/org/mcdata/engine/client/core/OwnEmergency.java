package org.mcdata.engine.client.core;

import java.util.Optional;
import java.util.function.Supplier;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;

/**
 * The user's own emergency state (TS 23.282 7.4.2.2.2), which only they clear. Any thread may use
 * it.
 */
public final class OwnEmergency {
  private final Callbacks callbacks;
  private final Supplier<Optional<Profile>> profile;
  private boolean set;

  public OwnEmergency(Callbacks callbacks, Supplier<Optional<Profile>> profile, boolean set) {
    this.callbacks = callbacks;
    this.profile = profile;
    this.set = set;
  }

  /** A mark that the profile does not allow is left off, or the user could send nothing at all. */
  public synchronized Sds mark(Sds sds) {
    return set && mayMark(sds.to()) ? sds.marked(Urgency.EMERGENCY) : sds;
  }

  /** Sending an emergency message is one way into the state. */
  public synchronized Sds sending(Sds sds) {
    return sds.marked(starting(sds.to(), sds.urgency(), sds.alert()));
  }

  /** The same for any communication. Gives the urgency that it is to have. */
  public synchronized Urgency starting(Target to, Urgency asked, boolean alert) {
    if (alert || (asked == Urgency.EMERGENCY && mayMark(to))) {
      change(true);
    }
    return set && mayMark(to) ? Urgency.EMERGENCY : asked;
  }

  public synchronized boolean isSet() {
    return set;
  }

  public synchronized void change(boolean inEmergency) {
    if (set != inEmergency) {
      set = inEmergency;
      callbacks.tell(listener -> listener.ownEmergencyChanged(inEmergency));
    }
  }

  private boolean mayMark(Target to) {
    Permission needed =
        to instanceof Target.ToGroup ? Permission.GROUP_EMERGENCY : Permission.ONE_TO_ONE_EMERGENCY;
    return profile.get().map(known -> known.permissions().contains(needed)).orElse(true);
  }
}
