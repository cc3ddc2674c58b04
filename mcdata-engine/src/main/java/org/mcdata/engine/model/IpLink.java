package org.mcdata.engine.model;

import java.util.UUID;

/**
 * This device's IP link, as it comes up and as it ends.
 *
 * @param id the subject of its {@link ReleaseNotice}s
 * @param released why the server or a dispatcher ended it; empty while it is up, and if it was left
 *     or lost
 */
public record IpLink(UUID id, Target with, boolean up, String released) {}
