package org.mcdata.engine.server.ipcon;

import java.util.Optional;
import java.util.Set;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.site.Group;
import org.mcdata.engine.server.site.User;

/** Who may link to whom, when a link starts and for as long as it lasts. */
record IpRules(Core core, DailyUse use) {
  /** Why this user may have no part in any link now. */
  Optional<Refusal> objectionTo(User user) {
    return user.may(Permission.IP_CONNECTIVITY)
        ? use.limitReached(user).map(limit -> Refusal.LINK_LIMIT)
        : Optional.of(Refusal.MAY_NOT_LINK);
  }

  Optional<Refusal> objectionTo(User from, Target to) {
    if (to instanceof Target.ToGroup) {
      return core.site().group(to.id()).filter(Group::ipConnectivity).isPresent()
          ? objectionTo(from)
          : Optional.of(Refusal.MAY_NOT_LINK);
    }
    User other = core.site().user(to.id()).orElse(null);
    Set<String> targets = from.ip().targets();
    if (other == null) {
      return Optional.of(Refusal.UNKNOWN_USER);
    } else if (other.id().equals(from.id())
        || (targets != null && !targets.contains(other.name()))) {
      return Optional.of(Refusal.MAY_NOT_LINK);
    } else if (other.ip().barred().contains(from.name())) {
      return Optional.of(Refusal.LINK_BARRED);
    }
    return objectionTo(from).or(() -> objectionTo(other));
  }
}
