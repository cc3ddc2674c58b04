package org.mcdata.engine.server.content;

import java.util.Set;
import java.util.UUID;
import org.mcdata.engine.model.McDataId;

/** What the content server needs to know of the offers of its files, and tells them. */
public interface Recipients {
  /** The senders and the recipients of its offers. Empty if it is not offered. */
  Set<McDataId> partiesTo(UUID file);

  /** More of it is on its way to this user. */
  void fetching(UUID file, McDataId user, long bytes);

  /** All of it has left for this user in one answer, which does not prove that it arrived. */
  void sentWhole(UUID file, McDataId user);

  void removed(UUID file, McDataId by);
}
