package org.mcdata.engine.client;

import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;

/**
 * The equipment behind a gateway, which knows nothing of MCData (TS 23.282 5.11). It is called on a
 * socket's thread, and must not block.
 */
public interface DataHost {
  /** An IPv4 or IPv6 packet has come over the link. */
  void received(Bytes packet);

  /**
   * Whether to take a link that another user asks for, or their packets in a group.
   *
   * @param alias the one that they speak as, if any
   */
  default boolean admits(McDataId from, @Nullable McDataId alias) {
    return true;
  }
}
