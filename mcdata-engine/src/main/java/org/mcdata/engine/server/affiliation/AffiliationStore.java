package org.mcdata.engine.server.affiliation;

import java.util.List;
import org.mcdata.engine.model.McDataId;

/** Where affiliations are kept. */
public interface AffiliationStore {
  /** One client of one user in one group. */
  record Affiliation(McDataId user, String clientId, McDataId group) {}

  List<Affiliation> all();

  void add(Affiliation affiliation);

  void remove(Affiliation affiliation);
}
