package org.mcdata.engine.client.session;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.client.core.Outbox;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.media.Engagements;
import org.mcdata.engine.client.media.MediaLine;
import org.mcdata.engine.client.media.OneWay;
import org.mcdata.engine.client.sds.SdsRequests;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.call.MediaMessages;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.SdsSignalling;
import org.mcdata.engine.wire.xml.RequestType;

/** Chooses how a message goes: in a session, in a MESSAGE, or by its size in a call of its own. */
public record MessageRoutes(SessionKeeper sessions, MediaLine line, Engagements engagements) {
  public Outbox.Attempt attempt(Sds sds) {
    return (link, stepAside) -> {
      List<Part> content = SdsRequests.content(sds, SdsSignalling.of(sds).from(link.user()));
      return sessions
          .send(sds, content)
          .orElseGet(
              () ->
                  sds.size() > engagements.limits().maxSignallingBytes()
                      ? standalone(link, sds, content, stepAside)
                      : link.send(SdsRequests.message(link, sds)));
    };
  }

  private CompletableFuture<SipResponse> standalone(
      Session link, Sds sds, List<Part> content, Runnable stepAside) {
    Call call =
        line.start(
            link,
            RequestType.SDS,
            sds.to(),
            SdsRequests.marks(sds),
            MsrpMedia.ofMessages(MsrpMedia.Direction.SENDONLY),
            SdsRequests.reporters(sds));
    return OneWay.run(
        engagements,
        call,
        sds,
        new OneWay.Load() {
          @Override
          public CompletableFuture<SipResponse> send(Call connected) {
            return MediaMessages.send(connected, content);
          }

          @Override
          public long remaining() {
            return sds.size();
          }

          @Override
          public void queued() {
            stepAside.run();
          }
        });
  }
}
