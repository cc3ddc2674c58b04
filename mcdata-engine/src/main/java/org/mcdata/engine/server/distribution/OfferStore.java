package org.mcdata.engine.server.distribution;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.mcdata.engine.model.McDataId;

/** Where offers are kept until they end. */
public interface OfferStore {
  /** An offer and its recipients. */
  record Stored(Offer offer, Map<McDataId, Offer.Stage> stages) {}

  List<Stored> all();

  void add(Stored offer);

  /** Does nothing if the offer has gone. */
  void setStage(UUID offer, McDataId user, Offer.Stage stage);

  void remove(UUID offer);
}
