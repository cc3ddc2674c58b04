package org.mcdata.engine.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.Area;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.model.field.Zone;
import org.mcdata.engine.model.store.Hold;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.Caller;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.WebCall;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.api.Event;
import org.mcdata.engine.wire.api.FieldDocuments;
import org.mcdata.engine.wire.binary.CommunicationRelease;
import org.mcdata.engine.wire.binary.ReleaseStep;
import org.mcdata.engine.wire.xml.AffiliationCommand;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.LocationDocument;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;
import org.mcdata.engine.wire.xml.ResourceList;
import org.mcdata.engine.wire.xml.StorageControl;
import org.mcdata.engine.wire.xml.XcapDiff;

/** Every route and every SIP request, tried by a stranger and by each role. */
class RolesTest {
  private static final McDataInfo RAISE = McDataInfo.EMPTY.with(InfoField.ALERT, true);
  private static final McDataInfo ABOUT_ENGINE =
      McDataInfo.EMPTY.with(InfoField.REQUEST_URI, TestSite.id("engine"));
  private static final Target OPS = TestSite.toGroup("ops");

  /** Each may do what those before it may. */
  enum Least {
    OPEN(null),
    FIELD("ladder"),
    DISPATCHER("control"),
    ADMINISTRATOR("admin"),
    OWNER("engine");

    final String user;

    Least(String user) {
      this.user = user;
    }
  }

  private record Attempt(String name, Least least, Function<Scene, SipResponse> request) {}

  /** A crew in an emergency, with a session, a file and a direct message; and whoever tries. */
  private static final class Scene {
    final Room room =
        new Room(
            new TestSite()
                .group(
                    "ops",
                    "'offNetworkAddress': '239.255.1.1'",
                    "admin",
                    "control",
                    "control2",
                    "engine",
                    "ladder",
                    "medic"));
    final Caller owner = new Caller(room, room.radio("engine", "ops"));
    final Sds message = Radio.text(OPS, "Hydrant 7 is dry").asking(DispositionRequest.DELIVERY);
    final Caller caller;
    final Radio radio;

    Scene(Least who) {
      new Caller(room, room.radio("medic", "ops"));
      caller =
          new Caller(
              room, who == Least.OPEN ? room.connect("ladder") : room.radio(who.user, "ops"));
      radio = caller.radio;
      radio.password = who == Least.OPEN ? "a guess" : radio.password;
      owner.radio.send(message);
      tell(owner.radio, RAISE);
      owner.session(OPS, Urgency.EMERGENCY);
    }

    static SipResponse tell(Radio from, McDataInfo info) {
      return from.send(from.message(info.with(InfoField.REQUEST_URI, OPS.id()).toPart()));
    }

    /** A stranger has no part in the session, and so makes a dialog up. */
    SipResponse inSession(String method, Part... parts) {
      return (caller.calls.isEmpty() ? caller.session(OPS, Urgency.NORMAL) : caller.last())
          .request(method, Headers.NONE, parts);
    }

    String fill(String text, String route) {
      return text.replace("{id}", idFor(route))
          .replaceAll("\\{(account|user)}", TestSite.id("engine").uri())
          .replace("{group}", OPS.id().uri())
          .replace("{document}", "mcdata-user-profile-1.xml")
          .replaceAll("\\{\\w+}", "x");
    }

    private String idFor(String route) {
      if (route.contains("/alarms/")) {
        return ((Event.AlarmsChanged) room.get("control", "/api/v1/alarms").as(Event.class))
            .alarms()
            .get(0)
            .id()
            .toString();
      } else if (route.contains("/communications/")) {
        return ((Event.CommunicationsChanged)
                room.get("control", "/api/v1/communications").as(Event.class))
            .communications()
            .get(0)
            .id()
            .toString();
      } else if (route.contains("/temporary-groups/")) {
        return room.post(
                "engine",
                FieldDocuments.GROUPS_PATH,
                Formation.ofUsers(Set.of(TestSite.id("ladder"))))
            .as(TemporaryGroup.class)
            .id()
            .uri();
      } else if (route.contains("/zones/")) {
        room.post(
            "control2",
            "/api/v1/zones",
            new Zone(
                message.messageId(), "Harbour", new Area.Circle(new Position(1, 2), 300), false));
      } else if (route.contains("/holds/")) {
        Hold hold = Hold.of("Fire", Set.of(OPS.id()), room.now(), null);
        room.post("control2", "/api/v1/holds", hold);
        return hold.id().toString();
      } else if (route.contains(" /files/")) {
        WebCall upload = room.post("engine", "/files", "");
        upload.transfer.whole.complete(true);
        room.pass(Duration.ZERO);
        return upload.transfer.answer.required("Location").replaceFirst(".*/", "");
      }
      return route.contains("byGroupID") ? OPS.id().uri() : message.messageId().toString();
    }
  }

  private static final List<Attempt> REQUESTS =
      List.of(
          new Attempt(
              "OPTIONS", Least.OPEN, scene -> scene.radio.send(scene.radio.toService("OPTIONS"))),
          new Attempt(
              "REGISTER",
              Least.FIELD,
              scene -> scene.radio.send(scene.radio.registration(60, Service.values()))),
          new Attempt(
              "REGISTER as another",
              Least.OWNER,
              scene -> scene.radio.send(scene.owner.radio.registration(60, Service.values()))),
          new Attempt(
              "PUBLISH settings with another's token",
              Least.OWNER,
              scene -> scene.radio.authorise(scene.room.tokenOf("engine"))),
          new Attempt("PUBLISH affiliation", Least.FIELD, scene -> scene.radio.affiliate("ops")),
          new Attempt(
              "SUBSCRIBE to oneself",
              Least.FIELD,
              scene -> scene.radio.watch(scene.radio.name, 60)),
          new Attempt(
              "SUBSCRIBE to another", Least.DISPATCHER, scene -> scene.radio.watch("engine", 60)),
          new Attempt(
              "SUBSCRIBE to documents",
              Least.FIELD,
              scene -> scene.radio.send(scene.radio.event("SUBSCRIBE", XcapDiff.EVENT, 60))),
          new Attempt(
              "MESSAGE to a group",
              Least.FIELD,
              scene -> scene.radio.send(Radio.text(OPS, "Copy"))),
          new Attempt(
              "MESSAGE to a user",
              Least.FIELD,
              scene -> scene.radio.send(Radio.text(TestSite.toUser("medic"), "Copy"))),
          new Attempt(
              "MESSAGE of a report",
              Least.FIELD,
              scene -> scene.radio.report("engine", scene.message, Disposition.DELIVERED)),
          new Attempt("MESSAGE of an alert", Least.FIELD, scene -> Scene.tell(scene.radio, RAISE)),
          new Attempt(
              "MESSAGE to cancel another's alert",
              Least.DISPATCHER,
              scene ->
                  Scene.tell(
                      scene.radio,
                      McDataInfo.EMPTY
                          .with(InfoField.ALERT, false)
                          .with(InfoField.ORIGINATED_BY, TestSite.id("engine")))),
          new Attempt(
              "MESSAGE to end another's emergency",
              Least.DISPATCHER,
              scene -> Scene.tell(scene.radio, McDataInfo.EMPTY.with(InfoField.EMERGENCY, false))),
          new Attempt(
              "MESSAGE of discovery",
              Least.FIELD,
              scene ->
                  Scene.tell(
                      scene.radio,
                      McDataInfo.EMPTY.with(
                          InfoField.REQUEST_TYPE, RequestType.DISCOVERY_REQUEST))),
          new Attempt(
              "MESSAGE to choose storage",
              Least.FIELD,
              scene ->
                  scene.radio.send(
                      scene
                          .radio
                          .toService("MESSAGE")
                          .with(new StorageControl(false, false, Map.of()).toBody()))),
          new Attempt(
              "PUBLISH another's affiliation",
              Least.DISPATCHER,
              scene ->
                  scene.radio.send(
                      scene
                          .radio
                          .event("PUBLISH", "presence", 0)
                          .with(Body.of(ABOUT_ENGINE.toPart())))),
          new Attempt(
              "MESSAGE to suggest a group",
              Least.DISPATCHER,
              scene ->
                  scene.radio.send(
                      scene.radio.message(
                          ABOUT_ENGINE.toPart(),
                          new AffiliationCommand(List.of(OPS.id()), List.of()).toPart()))),
          new Attempt("PUBLISH aliases", Least.FIELD, scene -> scene.radio.wantAliases(false)),
          new Attempt(
              "SUBSCRIBE to another's aliases",
              Least.DISPATCHER,
              scene -> scene.radio.watchAliases("engine")),
          new Attempt(
              "MESSAGE of a position",
              Least.FIELD,
              scene -> scene.radio.reportAt(new Position(1, 2))),
          new Attempt(
              "MESSAGE to ask for a position",
              Least.DISPATCHER,
              scene ->
                  scene.radio.send(
                      scene.radio.message(
                          new LocationDocument.Request("1").toPart(),
                          ResourceList.of(TestSite.id("engine")).toPart()))),
          new Attempt(
              "MESSAGE to form a group",
              Least.FIELD,
              scene ->
                  scene.radio.send(
                      scene.radio.message(
                          McDataInfo.EMPTY
                              .with(InfoField.REQUEST_TYPE, RequestType.AD_HOC_DETERMINATION)
                              .toPart(),
                          ResourceList.of(TestSite.id("engine")).toPart()))),
          new Attempt(
              "INVITE",
              Least.FIELD,
              scene ->
                  scene.caller.session(TestSite.toUser("medic"), Urgency.NORMAL).answer.join()),
          new Attempt("UPDATE", Least.FIELD, scene -> scene.inSession("UPDATE")),
          new Attempt(
              "INFO to warn another",
              Least.DISPATCHER,
              scene ->
                  scene.inSession(
                      "INFO",
                      new CommunicationRelease(
                              ReleaseStep.of(ReleaseAction.warn("enough", false)), false)
                          .toPart())),
          new Attempt("BYE", Least.FIELD, scene -> scene.inSession("BYE")),
          new Attempt(
              "REFER", Least.FIELD, scene -> scene.radio.send(scene.radio.toService("REFER"))));

  @Test
  void eachRouteLetsInJustTheRolesThatItIsFor() throws Exception {
    List<String[]> table =
        Files.readAllLines(Path.of(getClass().getResource("roles.txt").toURI())).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(" +", 4))
            .toList();
    assertThat(table)
        .map(row -> row[1] + ' ' + row[2])
        .containsExactlyInAnyOrderElementsOf(new Room().routes());

    List<String> wrong = new ArrayList<>();
    for (String[] row : table) {
      Least least = Least.valueOf(row[0]);
      String route = row[1] + ' ' + row[2];
      Scene scene = null;
      for (Least who :
          least == Least.OWNER
              ? EnumSet.allOf(Least.class)
              : EnumSet.range(Least.OPEN, Least.ADMINISTRATOR)) {
        // Only one who is let in can have changed anything.
        scene =
            scene == null || (who.compareTo(least) > 0 && !row[1].equals("GET"))
                ? new Scene(Least.OPEN)
                : scene;
        WebCall call =
            new WebCall(row[1], scene.fill(row[2] + "?sender={user}", route))
                .from(InetAddress.getByName("192.0.2.1"))
                .carrying(row.length > 3 ? scene.fill(row[3], route) : "{}");
        int status =
            scene
                .room
                .call(who == Least.OPEN ? call : call.bearing(scene.room.tokenOf(who.user)))
                .outcome();
        boolean hidden = status == 404 && !route.matches(".*(/nms/|/backups|hannel).*");
        if (status == 500
            || (status == 401 || status == 403 || hidden) != who.compareTo(least) < 0) {
          wrong.add(route + " gave " + status + " to " + who);
        }
      }
    }
    assertThat(wrong).isEmpty();
  }

  @Test
  void eachSipRequestIsTakenFromJustTheRolesThatItIsFor() {
    Radio any = new Room().connect("ladder");
    assertThat(any.send(any.toService("OPTIONS")).headers().items("Allow"))
        .filteredOn(method -> !method.matches("ack|cancel"))
        .hasSameElementsAs(
            REQUESTS.stream()
                .map(attempt -> attempt.name().split(" ")[0].toLowerCase(Locale.ROOT))
                .toList());

    List<String> wrong = new ArrayList<>();
    for (Attempt attempt : REQUESTS) {
      for (Least who : EnumSet.range(Least.OPEN, Least.ADMINISTRATOR)) {
        SipResponse answer = attempt.request().apply(new Scene(who));
        if (answer.status() == 500
            || (answer.isChallenge() || answer.status() == 403)
                != who.compareTo(attempt.least()) < 0) {
          wrong.add(attempt.name() + " gave " + answer.describe() + " to " + who);
        }
      }
    }
    assertThat(wrong).isEmpty();
  }
}
