package org.mcdata.engine.net.call;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.net.msrp.Incoming;
import org.mcdata.engine.net.msrp.MsrpEndpoint;
import org.mcdata.engine.net.msrp.MsrpSession;
import org.mcdata.engine.net.msrp.Outgoing;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Exchange;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.Part;

/** A call with an MSRP session of its own. */
public final class MediaCall extends DialogCall {
  /** The BYE and the end of the media travel apart, and either can be first. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private static final Duration FALLEN_SILENT = Duration.ofSeconds(15);

  /** After a BYE, how long a message's next chunk is waited for. */
  private static final Duration TRAILING = Duration.ofSeconds(3);

  private static final int NO_PORT = 9;

  private final MsrpEndpoint endpoint;
  private final MsrpSession msrp;
  private MsrpMedia own = MsrpMedia.ofMessages(MsrpMedia.Direction.SENDRECV);
  private MsrpMedia theirs = own;

  /** Whether the peer is the one to connect. */
  private boolean waits;

  private boolean received;

  MediaCall(MediaCalls calls, Peer peer, Dialog dialog, String contact) {
    super(calls, peer, dialog, contact);
    endpoint = calls.msrp();
    msrp = endpoint.open(peer.flow().localHost(), new Media());
  }

  @Override
  public CompletableFuture<SipResponse> send(Outgoing message) {
    return msrp.send(message);
  }

  @Override
  public boolean isReceiving() {
    return msrp.isReceiving(FALLEN_SILENT);
  }

  void ring(Exchange invite, MsrpMedia offer) {
    theirs = offer;
    waits = endpoint.listens() && theirs.setup() != MsrpMedia.Setup.PASSIVE;
    own =
        theirs
            .answer(msrp.path(), waits ? MsrpMedia.Setup.PASSIVE : MsrpMedia.Setup.ACTIVE)
            .presenting(endpoint.fingerprint());
    ring(invite);
  }

  void invite(MsrpMedia offer, Headers headers, List<Part> parts) {
    own =
        offer
            .from(
                msrp.path(), endpoint.listens() ? MsrpMedia.Setup.ACTPASS : MsrpMedia.Setup.ACTIVE)
            .presenting(endpoint.fingerprint());
    invite(headers, parts);
  }

  @Override
  Part describe() {
    return own.toPart();
  }

  @Override
  boolean takeAnswer(Body answer) {
    Optional<MsrpMedia> usable =
        MsrpMedia.in(answer)
            .filter(endpoint::suits)
            .filter(media -> endpoint.listens() || media.setup() != MsrpMedia.Setup.ACTIVE);
    usable.ifPresent(
        media -> {
          theirs = media;
          waits = media.setup() == MsrpMedia.Setup.ACTIVE || media.nextHop().port() == NO_PORT;
        });
    return usable.isPresent();
  }

  @Override
  boolean keepsMedia(Body change) {
    return MsrpMedia.in(change).map(MsrpMedia::path).orElse(theirs.path()).equals(theirs.path());
  }

  @Override
  void openMedia() {
    if (waits) {
      msrp.expect(theirs.path());
    } else {
      msrp.connect(theirs.path(), peer().addressOf(theirs.nextHop()), theirs.certificate());
    }
  }

  @Override
  void closeMedia() {
    msrp.close();
  }

  /** A sender that does not wait for its answers can say BYE while its data is still on the way. */
  @Override
  void onBye(Reason reason) {
    boolean saysDone = reason.equals(Reason.SUCCEEDED) || reason.equals(Reason.NONE);
    boolean owed = !received && theirs.direction() == MsrpMedia.Direction.SENDONLY;
    if (saysDone && (owed || msrp.isReceiving(TRAILING))) {
      endDialog(reason);
      after(TRAILING, () -> awaitRest(reason));
    } else {
      super.onBye(reason);
    }
  }

  private void awaitRest(Reason reason) {
    if (msrp.isReceiving(TRAILING)) {
      after(GRACE, () -> awaitRest(reason));
    } else {
      super.onBye(reason);
    }
  }

  private final class Media implements MsrpSession.Listener {
    @Override
    public void connected() {
      listener().connected();
    }

    @Override
    public Incoming receive(String contentType, long size) {
      received = true;
      return listener().receive(contentType, size);
    }

    @Override
    public void broken() {
      after(GRACE, MediaCall.this::lose);
    }
  }
}
