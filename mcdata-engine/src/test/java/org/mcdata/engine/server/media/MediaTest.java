package org.mcdata.engine.server.media;

import static org.mcdata.engine.server.TestSite.toGroup;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.mcdata.engine.client.sds.SdsRequests;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.Caller;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.WebCall;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.api.Event;
import org.mcdata.engine.wire.binary.FdSignalling;
import org.mcdata.engine.wire.xml.RequestType;

/** The words in which the tests of sessions and files are told. */
abstract class MediaTest {
  static final Target OPS = toGroup("ops");

  Room room = new Room();

  static Sds fileOffer(Target to, int size) {
    return Sds.of(
        to,
        Instant.parse("2026-03-01T08:00:00Z"),
        List.of(Payload.File.of("plan.pdf", "application/pdf", size)));
  }

  Caller member(String name) {
    return new Caller(room, room.radio(name, "ops"));
  }

  List<Communication> communications() {
    return ((Event.CommunicationsChanged)
            room.get("control", "/api/v1/communications").as(Event.class))
        .communications();
  }

  /** The latest that is no upload. */
  Communication communication() {
    return communications().stream()
        .filter(known -> known.kind() != Communication.Kind.UPLOAD)
        .max(Comparator.comparing(Communication::since))
        .orElseThrow();
  }

  WebCall act(String dispatcher, ReleaseAction action) {
    return room.post(
        dispatcher, "/api/v1/communications/" + communication().id() + "/actions", action);
  }

  /** Gives the URL. */
  String upload(String user, int size) {
    WebCall call = room.call(new WebCall("POST", "/files").bearing(room.tokenOf(user)));
    call.transfer.upload.write(0, Bytes.of(new byte[size]));
    call.transfer.whole.complete(true);
    room.pass(Duration.ZERO);
    return call.transfer.answer.required("Location");
  }

  static SipResponse offer(Radio radio, Sds offer, String url) {
    FdSignalling signalling = FdSignalling.of(offer, offer.file().orElseThrow().at(url, null));
    return radio.send(
        radio
            .toService("MESSAGE")
            .with(
                new Body(
                        RequestType.FILE.addressing(
                            SdsRequests.marks(offer), offer.to(), radio.clientId))
                    .plus(List.of(signalling.toPart()))));
  }
}
