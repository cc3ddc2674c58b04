package org.mcdata.engine.server.affiliation;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipMessage;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.server.routing.Request;
import org.mcdata.engine.wire.MalformedException;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.xml.AffiliationDocument;

/** PUBLISH of the groups that a client wants (TS 24.282 8.3.2.3). A NOTIFY tells what it got. */
public final class AffiliationPublisher {
  public static final String EVENT = "presence";

  private static final int MAX_PUBLICATION_ID = 128;

  private final Affiliations affiliations;

  private final Impositions impositions;

  public AffiliationPublisher(Affiliations affiliations, Impositions impositions) {
    this.affiliations = affiliations;
    this.impositions = impositions;
  }

  /** It is for ever, or else zero. */
  public static long expiresOf(Request request) {
    long expires = request.headers().seconds("Expires").orElse(-1);
    if (expires != 0 && expires != SipMessage.FOREVER) {
      throw new Refused(SipResponse.of(423).with("Min-Expires", SipMessage.FOREVER));
    }
    return expires;
  }

  public void publish(Request request) {
    long expires = expiresOf(request);
    McDataId self = request.user().id();
    Runnable accept =
        () ->
            request.respond(
                SipResponse.OK.with("SIP-ETag", Dialog.newToken()).with("Expires", expires));
    if (expires == 0) {
      affiliations.leaveAll(request.device(), impositions.lockedFor(request.user()), accept);
    } else if (request.body().parts().isEmpty()
        && request.headers().first("SIP-If-Match").isPresent()) {
      accept.run();
    } else {
      AffiliationDocument wanted = AffiliationDocument.wanted(request.part(MediaTypes.PIDF));
      Refused.unless(wanted.user().equals(self), Refusal.NOT_PERMITTED);
      if (requireNonNullElse(wanted.publicationId(), "").length() > MAX_PUBLICATION_ID) {
        throw new MalformedException("the p-id is over " + MAX_PUBLICATION_ID + " characters");
      }
      affiliations.want(
          request.device(),
          impositions.amend(request.device(), groupsFor(request.device(), wanted)),
          wanted.publicationId(),
          accept);
    }
  }

  /** A client speaks only for itself, whatever its tuple is called. */
  private static List<McDataId> groupsFor(Device device, AffiliationDocument wanted) {
    return wanted.clients().stream()
        .filter(client -> client.clientId().equals(device.clientId()))
        .findFirst()
        .or(() -> wanted.clients().stream().findFirst())
        .map(AffiliationDocument.Client::groups)
        .orElse(List.of());
  }
}
