package org.mcdata.engine.model;

import java.time.Instant;

/**
 * A group's in-progress emergency or imminent peril (TS 23.282 7.4.2.5.2). It is separate from any
 * member's alert, and lasts until it is ended.
 */
public record GroupState(McDataId group, Urgency urgency, McDataId startedBy, Instant since) {}
