package org.mcdata.engine.server.content;

import java.util.Set;
import java.util.UUID;
import org.mcdata.engine.model.McDataId;

/** What the content server needs to know of the offers of its files, and tells them. */
public interface Recipients {
  /** The senders and the recipients of its offers. Empty if it is not offered. */
  Set<McDataId> partiesTo(UUID file);

  /** More of it is on its way to this user; if {@code toEnd}, the last of it. */
  void fetched(UUID file, McDataId user, long bytes, boolean toEnd);

  void removed(UUID file, McDataId by);
}
