package org.mcdata.engine.wire.api;

import org.mcdata.engine.model.McDataId;

/** What a client that knows only the HTTP address needs in order to reach SIP on the same host. */
public record Discovery(String domain, McDataId serviceIdentity, int sipPort) {}
