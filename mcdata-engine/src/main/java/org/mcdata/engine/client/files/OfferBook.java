package org.mcdata.engine.client.files;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.model.ApplicationId;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.support.Recent;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.FdTermination;
import org.mcdata.engine.wire.binary.ReleaseStep;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/** What this client has lately learnt of offers, which the program's own copy may lack. */
public final class OfferBook {
  /** What a step of a release names an offer by. */
  public record Handle(
      UUID conversationId,
      UUID messageId,
      Target with,
      @Nullable ApplicationId application,
      String url) {
    static Handle of(Sds offer, Target with) {
      return new Handle(
          offer.conversationId(),
          offer.messageId(),
          with,
          offer.application(),
          offer.file().map(Payload.File::url).orElse(""));
    }

    public SipRequest termination(Session session, ReleaseStep step, String reason) {
      Part said = new FdTermination(conversationId, messageId, step, application, url).toPart();
      return session
          .request("MESSAGE", Service.FD)
          .with(Reason.saying(reason).toHeaders())
          .with(
              new Body(RequestType.FILE.addressing(McDataInfo.EMPTY, with, session.clientId()))
                  .plus(List.of(said)));
    }
  }

  /** A sender may offer one message ID to several targets, but it is then the same file. */
  record Key(McDataId sender, UUID messageId) {
    static Key of(ReceivedSds offer) {
      return new Key(offer.from(), offer.sds().messageId());
    }
  }

  final Recent<Key, String> urls = new Recent<>();
  final Recent<Key, Boolean> gone = new Recent<>();

  /** What the user has decided, for an invitation that comes again. */
  final Recent<Key, Disposition> decisions = new Recent<>();

  private final Recent<UUID, Handle> handles = new Recent<>();

  public Optional<Handle> handle(UUID messageId) {
    return handles.find(messageId);
  }

  void note(Handle handle) {
    handles.put(handle.messageId(), handle);
  }

  Optional<String> urlOf(ReceivedSds offer) {
    return urls.find(Key.of(offer))
        .or(() -> offer.sds().file().map(Payload.File::url).filter(url -> !url.isEmpty()));
  }
}
