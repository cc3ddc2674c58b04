package org.mcdata.engine.server.media;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.msrp.Incoming;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.routing.Device;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.binary.CommunicationRelease;
import org.mcdata.engine.wire.binary.DataPayload;
import org.mcdata.engine.wire.binary.Signalling;

/** One device's place in a {@link Conference}. */
public final class Leg implements Call.Listener {
  /** TDU2, the time that a user has to decide. */
  private static final Duration RING_LIMIT = Duration.ofSeconds(60);

  private final MediaPlane plane;
  private final Conference conference;
  private final Device device;
  private final Call call;
  private final CompletableFuture<Boolean> connection = new CompletableFuture<>();
  private Scheduler.Timer ringing = Scheduler.Timer.NONE;
  private boolean joined;

  /** What this user asked for, and what this device has been told. */
  Urgency marked = Urgency.NORMAL;

  Urgency told = Urgency.NORMAL;

  Leg(MediaPlane plane, Conference conference, Device device, Call call) {
    this.plane = plane;
    this.conference = conference;
    this.device = device;
    this.call = call;
  }

  public Device device() {
    return device;
  }

  public McDataId user() {
    return device.user().id();
  }

  public Conference conference() {
    return conference;
  }

  public Call call() {
    return call;
  }

  public Urgency marked() {
    return marked;
  }

  /** Gives true once messages can be sent, or false if it ends first. */
  public CompletableFuture<Boolean> connection() {
    return connection;
  }

  public void hangUp(Reason reason) {
    close();
    call.hangUp(reason);
    conference.dropped(this, Call.End.saying(reason), false);
  }

  @Override
  public void answered() {
    ringing.cancel();
    joined = true;
    conference.accepted(this);
  }

  @Override
  public void connected() {
    connection.complete(true);
    conference.onConnected(this);
  }

  @Override
  public Incoming receive(String contentType, long size) {
    conference.heard(this);
    return conference.receive(this, contentType, size);
  }

  @Override
  public SipResponse onInfo(SipRequest info) {
    String named = info.headers().token("Info-Package");
    if (!List.of("", Call.RELEASE_PACKAGE, Call.INFO_PACKAGE).contains(named)) {
      return SipResponse.of(469).with("Recv-Info", Call.RELEASE_PACKAGE);
    }
    Body body = info.body();
    for (Bytes part : body.all(MediaTypes.PAYLOAD)) {
      DataPayload.decode(part).payloads().stream()
          .filter(Payload.Text.class::isInstance)
          .forEach(
              text ->
                  plane
                      .releases()
                      .noteRemaining(
                          conference.transmission(), device.user(), ((Payload.Text) text).text()));
    }
    return Signalling.allIn(body).stream()
        .filter(CommunicationRelease.class::isInstance)
        .map(CommunicationRelease.class::cast)
        .findFirst()
        .map(
            said ->
                plane
                    .releases()
                    .takeSoon(
                        conference.transmission(),
                        device.user(),
                        said.step(),
                        said.asksRemaining(),
                        Reason.in(info.headers()).text()))
        .orElse(SipResponse.OK);
  }

  @Override
  public CompletableFuture<SipResponse> onChange(SipRequest change) {
    return conference.urgencies().change(this, change.body());
  }

  @Override
  public void ended(Call.End end) {
    close();
    conference.dropped(this, end, true);
  }

  boolean hasJoined() {
    return joined;
  }

  void open() {
    call.listen(this);
    plane.switchboard().add(this);
  }

  void ring() {
    ringing = plane.core().scheduler().after(RING_LIMIT, () -> hangUp(Reason.NONE));
  }

  void accept(SipResponse success) {
    joined = true;
    call.accept(success);
  }

  void refuse(SipResponse refusal) {
    close();
    call.refuse(refusal);
  }

  private void close() {
    ringing.cancel();
    plane.switchboard().remove(this);
    connection.complete(false);
  }
}
