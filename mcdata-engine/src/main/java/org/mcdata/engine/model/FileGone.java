package org.mcdata.engine.model;

import java.util.UUID;

/**
 * Word that an offered file can no longer be fetched (TS 24.282 12.4).
 *
 * @param expired false if it was withdrawn, released or removed
 */
public record FileGone(McDataId sender, UUID messageId, boolean expired) {}
