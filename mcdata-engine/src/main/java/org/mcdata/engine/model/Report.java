package org.mcdata.engine.model;

import java.time.Instant;
import java.util.UUID;

/**
 * A disposition notification, as it reaches a client.
 *
 * @param sender who sent the message: this user, unless the report is a third party's copy
 * @param recipient whose disposition this is
 */
public record Report(
    McDataId sender, UUID messageId, McDataId recipient, Disposition disposition, Instant at) {}
