package org.mcdata.console.field;

import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.mcdata.console.session.Session;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Presence;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Role;

/**
 * Finds the crews that have said nothing for too long. Only one on duty can be silent: signed in,
 * or out of coverage but still affiliated. Its timer runs from its last word, from when it was seen
 * to come on duty, or from when the dispatcher checked on it, whichever is latest.
 */
final class Silences {
  private final Session session;
  private final Map<McDataId, Instant> restarted = new HashMap<>();
  private final Set<McDataId> offDuty = new HashSet<>();
  private final Set<McDataId> silent = new HashSet<>();
  private final IntegerProperty count = new SimpleIntegerProperty();

  Silences(Session session) {
    this.session = session;
  }

  ReadOnlyIntegerProperty count() {
    return count;
  }

  boolean has(McDataId user) {
    return silent.contains(user);
  }

  void restart(Collection<McDataId> users, Instant now) {
    users.forEach(user -> restarted.put(user, now));
    look(now);
  }

  /** With the link down, nobody is known to be silent. */
  void look(Instant now) {
    silent.clear();
    if (session.field().isCurrent()) {
      Instant limit = now.minus(session.field().settings().silentAfter());
      for (Profile.Contact user : session.state().directory().users()) {
        if (user.role() == Role.FIELD && !user.id().equals(session.self())) {
          session.state().presenceOf(user.id()).ifPresent(presence -> look(presence, limit, now));
        }
      }
    }
    count.set(silent.size());
  }

  private void look(Presence presence, Instant limit, Instant now) {
    McDataId user = presence.user();
    if (!presence.signedIn() && presence.affiliations().isEmpty()) {
      offDuty.add(user);
      return;
    }
    Instant spoke = session.field().unit(user).spokeAt();
    if (offDuty.remove(user) || (spoke == null && !restarted.containsKey(user))) {
      restarted.put(user, now);
    }
    if (Stream.of(spoke, restarted.get(user)).filter(Objects::nonNull).noneMatch(limit::isBefore)) {
      silent.add(user);
    }
  }
}
