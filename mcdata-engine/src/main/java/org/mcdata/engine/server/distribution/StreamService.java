package org.mcdata.engine.server.distribution;

import java.util.List;
import java.util.UUID;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.server.content.Vault;
import org.mcdata.engine.server.disposition.Dispositions;
import org.mcdata.engine.server.media.MediaPlane;
import org.mcdata.engine.server.media.MediaRequests;
import org.mcdata.engine.server.sds.Admission;
import org.mcdata.engine.server.sds.Audience;
import org.mcdata.engine.server.sds.Cargo;
import org.mcdata.engine.server.sds.Envelope;
import org.mcdata.engine.server.sds.ShortDataService;
import org.mcdata.engine.server.sds.Submission;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.FileMetadata;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.binary.FdSignalling;

/** Opens the distribution of a file over MSRP. */
public record StreamService(
    MediaPlane plane,
    Admission admission,
    ShortDataService messages,
    Dispositions dispositions,
    Vault vault,
    Offers offers)
    implements MediaRequests.Opener {

  @Override
  public MediaRequests.Plan plan(Envelope envelope, Body body) {
    MsrpMedia media = MsrpMedia.in(body).orElseThrow(() -> new Refused(Refusal.UNUSABLE_MEDIA));
    User sender = envelope.sender();
    Payload.File file = FileMetadata.read(media.fileMetadata());
    FdSignalling given = Submission.offerIn(body, sender);
    Audience audience = admission.check(envelope, Cargo.FILE, Math.max(0, file.bytes()));
    plane.transmissions().checkRoom(sender, envelope.marks().rank());
    vault.checkRoom(sender.id(), Math.max(0, file.bytes()));
    boolean tooSlow =
        media.bytesPerSecond() > 0
            && sender
                .maxTime(envelope.toGroup())
                .filter(limit -> file.bytes() / media.bytesPerSecond() > limit.toSeconds())
                .isPresent();
    Refused.unless(
        !tooSlow
            || !plane.releases().neverExtends()
            || envelope.marks().rank() == Urgency.EMERGENCY,
        Refusal.OVER_TIME_LIMIT);
    // Its sender missed the last answer. It may send it all again, but nobody gets it twice.
    boolean isRepeat =
        offers
            .find(new Offer.Key(sender.id(), given.messageId(), audience.to().id()))
            .filter(standing -> standing.available)
            .isPresent();
    Audience reached =
        isRepeat ? new Audience(audience.to(), List.of(), audience.priority()) : audience;
    return new MediaRequests.Plan(
        UUID.randomUUID(),
        reached,
        opening -> new FileStream(this, opening, given, file, isRepeat).begin());
  }
}
