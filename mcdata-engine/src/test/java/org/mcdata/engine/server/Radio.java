package org.mcdata.engine.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.id;

import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.mcdata.engine.client.sds.SdsRequests;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.sip.DigestChallenge;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipMessage;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.binary.DataPayload;
import org.mcdata.engine.wire.binary.DispositionNotification;
import org.mcdata.engine.wire.binary.Signalling;
import org.mcdata.engine.wire.xml.AffiliationDocument;
import org.mcdata.engine.wire.xml.AliasDocument;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.LocationDocument;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.PocSettings;
import org.mcdata.engine.wire.xml.ResourceList;

/** A radio in a {@link Room}, whose every step the test takes by hand. */
public final class Radio extends Line {
  public final String name;
  public String password;
  public String clientId;

  Radio(Room room, String name, InetSocketAddress address, boolean connection) {
    super(room, address, connection);
    this.name = name;
    password = TestSite.passwordOf(name);
    clientId = "urn:uuid:" + name;
  }

  public static Sds text(Target to, String text) {
    return Sds.of(to, Instant.parse("2026-03-01T08:00:00Z"), List.of(new Payload.Text(text)));
  }

  public Radio as(String otherClientId) {
    clientId = otherClientId;
    return this;
  }

  public Radio signIn() {
    assertThat(send(registration(3600, Service.values())).status()).isEqualTo(200);
    assertThat(authorise(room.tokenOf(name)).status()).isEqualTo(200);
    return this;
  }

  public SipRequest registration(long expires, Service... services) {
    String tags = services.length == 0 ? "" : Service.contactParameters(List.of(services));
    return SipRequest.of("REGISTER", "sip:" + TestSite.DOMAIN, id(name), id(name))
        .with("Contact", "<sip:" + name + "@127.0.0.1>" + tags)
        .with("Expires", expires);
  }

  public SipResponse authorise(String token) {
    McDataInfo info =
        McDataInfo.EMPTY.with(InfoField.ACCESS_TOKEN, token).with(InfoField.CLIENT_ID, clientId);
    return send(
        event("PUBLISH", "poc-settings", SipMessage.FOREVER)
            .with(Body.of(info.toPart(), new PocSettings(clientId).toPart())));
  }

  public SipResponse affiliate(String... groups) {
    var wanted =
        new AffiliationDocument.Client(clientId, Arrays.stream(groups).map(TestSite::id).toList());
    return send(
        event("PUBLISH", "presence", SipMessage.FOREVER)
            .with(Body.of(new AffiliationDocument(id(name), List.of(wanted), "p1").asWanted())));
  }

  public SipResponse watch(String user, long expires) {
    return send(
        event("SUBSCRIBE", "presence", expires)
            .with(Body.of(McDataInfo.EMPTY.with(InfoField.REQUEST_URI, id(user)).toPart())));
  }

  public SipResponse wantAliases(boolean takeOver, String... aliases) {
    AliasDocument wanted =
        new AliasDocument(
            id(name),
            clientId,
            Arrays.stream(aliases).map(TestSite::id).toList(),
            List.of(),
            takeOver,
            "p2");
    return send(event("PUBLISH", "presence", SipMessage.FOREVER).with(Body.of(wanted.asWanted())));
  }

  public SipResponse watchAliases(String user) {
    return send(
        event("SUBSCRIBE", "presence", 600)
            .with(
                Body.of(
                    McDataInfo.EMPTY
                        .with(InfoField.REQUEST_TYPE, AliasDocument.SUBSCRIPTION)
                        .with(InfoField.REQUEST_URI, id(user))
                        .toPart())));
  }

  public SipResponse reportAt(Position position) {
    return send(message(new LocationDocument.Report(position, null, false, null).toPart()));
  }

  public SipRequest event(String method, String event, long expires) {
    return toService(method).with("Event", event).with("Expires", expires);
  }

  public SipRequest toService(String method) {
    return SipRequest.of(method, id("mcdata").uri(), id(name), id("mcdata"));
  }

  public SipRequest message(Part... parts) {
    return toService("MESSAGE").with(Body.of(parts));
  }

  public SipRequest message(Sds sds) {
    return toService("MESSAGE").with(SdsRequests.body(sds, clientId));
  }

  public SipResponse send(Sds sds) {
    return send(message(sds));
  }

  public SipResponse report(String sender, Sds sds, Disposition disposition) {
    var notification =
        new DispositionNotification(
            disposition, room.now(), sds.conversationId(), sds.messageId(), null, null);
    return send(
        message(
            McDataInfo.EMPTY.toPart(),
            ResourceList.of(id(sender)).toPart(),
            notification.toPart()));
  }

  /** Meets one challenge. Null if there is no answer yet. */
  public SipResponse send(SipRequest request) {
    SipResponse first = post(request).getNow(null);
    return first != null && first.isChallenge()
        ? post(proven(request, first, 1)).getNow(null)
        : first;
  }

  public SipRequest proven(SipRequest request, SipResponse challenge, int use) {
    return request
        .again()
        .with(
            "Authorization",
            DigestChallenge.in(challenge).orElseThrow().answer(request, name, password, use));
  }

  /** The bodies of the MESSAGEs that have come. */
  public List<Body> bodies() {
    return received.stream()
        .filter(request -> request.method().equals("MESSAGE"))
        .map(SipRequest::body)
        .toList();
  }

  public List<String> texts() {
    return bodies().stream()
        .flatMap(body -> body.all(MediaTypes.PAYLOAD).stream())
        .map(part -> ((Payload.Text) DataPayload.decode(part).payloads().get(0)).text())
        .toList();
  }

  public <T extends Signalling> List<T> signalling(Class<T> type) {
    return bodies().stream()
        .flatMap(body -> body.all(MediaTypes.SIGNALLING).stream())
        .map(Signalling::decode)
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** Each as its author's name and its disposition. */
  public List<String> reports() {
    return signalling(DispositionNotification.class).stream()
        .map(report -> report.author().name() + ' ' + report.disposition())
        .toList();
  }

  public SipRequest lastNotify() {
    return received.stream()
        .filter(request -> request.method().equals("NOTIFY"))
        .reduce((first, second) -> second)
        .orElseThrow();
  }

  /** The names of the groups in the last NOTIFY. */
  public List<String> notifiedGroups() {
    return AffiliationDocument.granted(lastNotify().content().content()).clients().stream()
        .flatMap(client -> client.groups().stream())
        .map(McDataId::name)
        .distinct()
        .toList();
  }
}
