package org.mcdata.engine.server.sds;

import java.util.List;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Target;

/** For whom a message is accepted, and how it ranks in their queues. */
record Audience(Target to, List<McDataId> recipients, int priority) {}
