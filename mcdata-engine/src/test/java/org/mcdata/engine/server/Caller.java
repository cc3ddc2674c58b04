package org.mcdata.engine.server;

import static org.mcdata.engine.server.TestSite.id;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.client.sds.SdsRequests;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.msrp.Incoming;
import org.mcdata.engine.net.msrp.MsrpEndpoint;
import org.mcdata.engine.net.msrp.MsrpSession;
import org.mcdata.engine.net.msrp.Outgoing;
import org.mcdata.engine.net.sip.Addresses;
import org.mcdata.engine.net.sip.Dialog;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.net.stream.Source;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.binary.SdsSignalling;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

/**
 * A radio in a {@link Room} that makes and takes calls. It does nothing that the test does not say.
 */
public final class Caller {
  public final Radio radio;
  public final List<End> calls = new ArrayList<>();

  /** How it answers an invitation. Null lets it ring. */
  public SipResponse invitations = SipResponse.OK;

  public boolean stalled;

  private final Room room;
  private final MsrpEndpoint msrp;

  public Caller(Room room, Radio radio) {
    this.room = room;
    this.radio = radio;
    msrp = room.network().radio(() -> stalled);
    radio.answerWith(this::answer);
  }

  public End call(RequestType type, Target to, McDataInfo marks, MsrpMedia offer, Part... more) {
    End call = new End(Dialog.opening(id("mcdata").uri(), id(radio.name), id("mcdata")));
    Body body =
        Body.of(offer.from(call.media.path(), MsrpMedia.Setup.ACTPASS).toPart())
            .plus(type.addressing(marks, to, radio.clientId))
            .plus(List.of(more));
    SipRequest invite = call.dialog.request("INVITE", 1).with(body);
    SipResponse challenge = radio.isConnection() ? null : radio.post(invite).join();
    call.answer = radio.post(challenge == null ? invite : radio.proven(invite, challenge, 1));
    call.answer.thenAccept(
        answer -> {
          if (answer.isSuccess()) {
            call.dialog =
                new Dialog(
                    call.dialog.callId(),
                    call.dialog.local(),
                    call.dialog.remote() + ";tag=server",
                    call.dialog.target(),
                    List.of());
            call.connect(answer.body());
          }
        });
    room.pass(Duration.ZERO);
    return call;
  }

  public End session(Target to, Urgency urgency) {
    return call(
        RequestType.SESSION,
        to,
        Indications.marking(McDataInfo.EMPTY, urgency, false),
        MsrpMedia.ofMessages(MsrpMedia.Direction.SENDRECV));
  }

  public End stream(Sds offer, long bytesPerSecond) {
    Payload.File file = offer.file().orElseThrow();
    return call(
        RequestType.FILE,
        offer.to(),
        SdsRequests.marks(offer),
        MsrpMedia.ofFile(file, bytesPerSecond),
        FdSignalling.of(offer, file).toPart());
  }

  public End last() {
    return calls.get(calls.size() - 1);
  }

  private SipResponse answer(SipRequest request) {
    if (!request.method().equals("INVITE") || Addresses.isInDialog(request)) {
      return SipResponse.OK;
    }
    if (invitations == null || !invitations.isSuccess()) {
      return invitations;
    }
    Headers headers = request.headers();
    End call =
        new End(
            new Dialog(
                headers.required("Call-ID"),
                headers.required("To") + ";tag=radio",
                headers.required("From"),
                id("mcdata").uri(),
                List.of()));
    room.clock().execute(() -> call.connect(request.body()));
    return SipResponse.OK
        .with("To", call.dialog.local())
        .with(
            Body.of(
                MsrpMedia.in(request.body())
                    .orElseThrow()
                    .answer(call.media.path(), MsrpMedia.Setup.ACTIVE)
                    .toPart()));
  }

  /** This radio's end of one call. */
  public final class End implements MsrpSession.Listener {
    public final List<Part> received = new ArrayList<>();
    public final MsrpSession media = msrp.open("127.0.0.1", this);
    public CompletableFuture<SipResponse> answer;
    private Dialog dialog;
    private int sequence = 10;

    End(Dialog dialog) {
      this.dialog = dialog;
      calls.add(this);
    }

    public SipResponse request(String method, Headers headers, Part... parts) {
      return radio.send(dialog.request(method, sequence += 2).with(headers).with(Body.of(parts)));
    }

    public SipResponse change(McDataInfo marks) {
      return request("INVITE", Headers.NONE, marks.toPart());
    }

    public CompletableFuture<SipResponse> send(Outgoing message) {
      CompletableFuture<SipResponse> sent = media.send(message);
      room.pass(Duration.ZERO);
      return sent;
    }

    public SipResponse send(Sds sds) {
      return send(Outgoing.of(new Body(SdsRequests.content(sds, SdsSignalling.of(sds))).encode()))
          .getNow(null);
    }

    /**
     * Sends this much of a message of that size, and the rest when the future that this gives is
     * completed.
     */
    public CompletableFuture<Void> sendPart(String type, int now, int size) {
      CompletableFuture<Void> rest = new CompletableFuture<>();
      Source zeros = Source.of(Bytes.of(new byte[size]));
      send(
          new Outgoing(
              type,
              size,
              (offset, most) ->
                  offset < now
                      ? zeros.read(offset, (int) Math.min(most, now - offset))
                      : rest.thenCompose(go -> zeros.read(offset, most)),
              upTo -> {}));
      return rest;
    }

    /** What the server has sent within it. */
    public List<SipRequest> heard(String method) {
      return radio.received.stream()
          .filter(
              request ->
                  request.method().equals(method)
                      && Addresses.isInDialog(request)
                      && request.headers().required("Call-ID").equals(dialog.callId()))
          .toList();
    }

    /** The reason of its BYE, if it has had one. */
    public Optional<String> bye() {
      return heard("BYE").stream().findFirst().map(bye -> Reason.in(bye.headers()).text());
    }

    @Override
    public void connected() {}

    @Override
    public Incoming receive(String contentType, long size) {
      return Incoming.inMemory(
          size,
          1 << 24,
          octets -> {
            received.add(new Part(contentType, octets));
            return CompletableFuture.completedFuture(SipResponse.OK);
          });
    }

    @Override
    public void broken() {
      media.close();
    }

    private void connect(Body sdp) {
      media.connect(
          MsrpMedia.in(sdp).orElseThrow().path(), new InetSocketAddress(0), Optional.empty());
    }
  }
}
