package org.mcdata.engine.server;

import java.util.UUID;
import org.mcdata.engine.model.McDataId;

/** One client that is using the server now. */
public record SignedInDevice(McDataId user, String displayName, String clientId) {
  public boolean isClient(UUID id) {
    return clientId.equals("urn:uuid:" + id);
  }
}
