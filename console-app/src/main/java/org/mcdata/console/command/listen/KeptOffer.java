package org.mcdata.console.command.listen;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;

/** An offer as it is written to disk, with all that is needed to fetch, report and print it. */
record KeptOffer(
    McDataId from,
    McDataId to,
    boolean toGroup,
    UUID conversation,
    UUID id,
    Instant sentAt,
    @Nullable UUID inReplyTo,
    DispositionRequest reports,
    Urgency urgency,
    Payload.File file,
    boolean unverified) {
  static KeptOffer of(ReceivedSds offer) {
    Sds sds = offer.sds();
    return new KeptOffer(
        offer.from(),
        sds.to().id(),
        sds.to() instanceof Target.ToGroup,
        sds.conversationId(),
        sds.messageId(),
        sds.sentAt(),
        sds.inReplyTo(),
        sds.reports(),
        sds.urgency(),
        sds.file().orElseThrow(),
        offer.unverified());
  }

  ReceivedSds offer() {
    Target target = toGroup ? new Target.ToGroup(to) : new Target.ToUser(to);
    return new ReceivedSds(
        from,
        new Sds(target, conversation, id, sentAt, inReplyTo, null, reports, Set.of(), List.of(file))
            .marked(urgency),
        unverified);
  }
}
