package org.mcdata.engine.client.emergency;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.model.GroupState;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.wire.xml.Indications;

/**
 * Groups' states as far as SIP tells them, for a client that does not follow the server's events.
 */
final class HeardStates {
  private final Map<McDataId, GroupState> states = new LinkedHashMap<>();

  HeardStates(List<GroupState> kept) {
    kept.forEach(state -> states.put(state.group(), state));
  }

  /** Call it only from the listener's thread. */
  void hear(McDataId group, McDataId from, Indications said, Instant now, ClientListener listener) {
    Urgency before =
        Optional.ofNullable(states.get(group)).map(GroupState::urgency).orElse(Urgency.NORMAL);
    if (said.urgency().compareTo(before) > 0) {
      states.put(group, new GroupState(group, said.urgency(), from, now));
    } else if (said.ends(before)) {
      states.remove(group);
    } else {
      return;
    }
    listener.groupStatesChanged(List.copyOf(states.values()));
  }
}
