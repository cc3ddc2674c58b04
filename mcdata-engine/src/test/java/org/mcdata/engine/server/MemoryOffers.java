package org.mcdata.engine.server;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.server.distribution.Offer;
import org.mcdata.engine.server.distribution.OfferStore;

final class MemoryOffers implements OfferStore {
  private final Map<UUID, Stored> offers = new LinkedHashMap<>();

  @Override
  public List<Stored> all() {
    return List.copyOf(offers.values());
  }

  @Override
  public void add(Stored stored) {
    offers.put(stored.offer().id(), new Stored(stored.offer(), new HashMap<>(stored.stages())));
  }

  @Override
  public void setStage(UUID offer, McDataId user, Offer.Stage stage) {
    Optional.ofNullable(offers.get(offer))
        .ifPresent(stored -> stored.stages().replace(user, stage));
  }

  @Override
  public void remove(UUID offer) {
    offers.remove(offer);
  }
}
