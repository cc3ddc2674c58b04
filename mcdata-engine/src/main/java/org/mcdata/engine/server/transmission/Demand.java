package org.mcdata.engine.server.transmission;

import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.server.site.User;

/**
 * What a user has asked to send.
 *
 * @param to empty for an upload that does not say
 * @param size of its file, or -1
 */
public record Demand(
    UUID id,
    Communication.Kind kind,
    User originator,
    Optional<Target> to,
    @Nullable UUID subject,
    String fileName,
    long size) {
  /** Only the media plane is arbitrated (annex B.1). */
  boolean needsSlot() {
    return kind != Communication.Kind.UPLOAD && kind != Communication.Kind.OFFERED_FILE;
  }

  boolean toGroup() {
    return to.filter(Target.ToGroup.class::isInstance).isPresent();
  }

  Demand towards(Target target) {
    return new Demand(id, kind, originator, Optional.of(target), subject, fileName, size);
  }
}
