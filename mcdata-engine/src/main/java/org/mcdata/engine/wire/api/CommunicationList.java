package org.mcdata.engine.wire.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.support.Recent;

/** The communications in progress, and the last of those that have ended. */
public final class CommunicationList {
  private static final int MAX_ENDED = 200;

  private final Map<UUID, Communication> open = new LinkedHashMap<>();
  private final Map<UUID, Communication> ended = new Recent<>(MAX_ENDED);

  public void put(Communication communication) {
    boolean over = communication.phase() == Communication.Phase.ENDED;
    (over ? open : ended).remove(communication.id());
    (over ? ended : open).put(communication.id(), communication);
  }

  public Optional<Communication> get(UUID id) {
    return Optional.ofNullable(open.getOrDefault(id, ended.get(id)));
  }

  public List<Communication> all() {
    return Stream.concat(open.values().stream(), ended.values().stream()).toList();
  }
}
