package org.mcdata.engine.server.sds;

import java.util.List;
import java.util.Optional;
import org.mcdata.engine.model.McDataId;

/** The message store's part in the acceptance of a message (TS 23.282 7.13.4, 7.13.5). */
public interface Deposits {
  /** Sets apart those who are away and will get it from their store. */
  Audience divide(Audience audience, Envelope envelope);

  /** Empty if nobody stores it. */
  Optional<Pending> prepare(Submission message, Audience audience);

  /** A message on its way into the store. Both steps are for the writer's thread. */
  interface Pending {
    long reserve();

    void store(long number);

    /** On the rules thread, after the commit: those of the absent who have come meanwhile. */
    List<McDataId> arrived();
  }
}
