package org.mcdata.engine.server.xcap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.function.Supplier;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.WebCall;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.xml.XcapDiff;
import org.w3c.dom.Document;

class XcapTest {
  private static final String PROFILE = XcapDiff.profileOf(TestSite.id("engine"), 1);
  private static final String OPS = XcapDiff.GROUPS + TestSite.id("ops").uri();

  private final Room room =
      new Room(
          new TestSite()
              .user(
                  "engine",
                  "'displayName': 'Engine <12> & co', 'maxOneToOneBytes': 500, 'implicitGroups': ['ops'], 'profiles': [{'name': 'Listening', 'permissions': {'transmit': false}}]")
              .group("ops", "'transmitters': ['control'], 'maxSdsBytes': 200"));

  @Test
  void eachProfileIsADocumentUnderEitherSpellingOfItsUser() throws Exception {
    assertThat(
            read(
                PROFILE,
                "concat(/*/Name, '|', //MaxData1To1, '|', //allow-transmit-data, '|', count(//MCDataGroupInfo), '|', //ImplicitAffiliations/entry/uri-entry)"))
        .isEqualTo("Engine <12> & co|500|true|2|sip:ops@fire.example");
    assertThat(
            read(
                XcapDiff.PROFILES + "sip:sip%3Aengine%40fire.example/mcdata-user-profile-2.xml",
                "concat(//ProfileName, '|', //allow-transmit-data)"))
        .isEqualTo("Listening|false");
    assertThat(get(XcapDiff.profileOf(TestSite.id("engine"), 3)).outcome()).isEqualTo(404);
  }

  @Test
  void aGroupNamesItsMembersItsLimitAndWhoMaySend() throws Exception {
    assertThat(
            read(
                OPS,
                "concat(count(//list/entry), '|', //mcdata-on-network-max-data-size-for-SDS, '|', count(//rule[actions/mcdata-allow-transmit-data-in-this-group = 'true']), '|', //one/@id)"))
        .isEqualTo("5|200|1|sip:control@fire.example");
    assertThat(room.get("patrol", XcapDiff.ROOT_PATH + OPS).outcome()).isEqualTo(404);
  }

  @Test
  void aDocumentIsNotSentAgainUntilItChanges() throws Exception {
    String tag = get(XcapDiff.SERVICE).transfer.answer.required("ETag");
    Supplier<Integer> again =
        () ->
            room.call(
                    new WebCall("GET", XcapDiff.ROOT_PATH + XcapDiff.SERVICE)
                        .bearing(room.tokenOf("engine"))
                        .header("If-None-Match", tag))
                .outcome();
    room.restart();

    assertThat(again.get()).isEqualTo(304);
    room.set("service", "maxSignallingPayloadBytes", "900");
    assertThat(again.get()).isEqualTo(200);
    assertThat(read(XcapDiff.SERVICE, "//max-payload-size-sds-cplane-bytes")).isEqualTo("900");
  }

  @Test
  void aSubscriberHearsOfJustWhatHasChangedAndOfWhatIsGone() {
    Radio engine = room.radio("engine");
    engine.send(
        engine
            .event("SUBSCRIBE", XcapDiff.EVENT, 600)
            .with(
                Body.of(
                    XcapDiff.asking(
                        List.of(
                            OPS, XcapDiff.SERVICE, XcapDiff.profileOf(TestSite.id("medic"), 1))))));
    List<XcapDiff.Change> first = told(engine);
    assertThat(first).map(XcapDiff.Change::selector).containsExactly(OPS, XcapDiff.SERVICE);

    room.set("patrol", "priority", "3");
    assertThat(told(engine)).isEqualTo(first);
    room.set("medic", "displayName", "'Medic 7'");
    String renamed = get(OPS).transfer.answer.required("ETag").replace("\"", "");
    assertThat(told(engine))
        .containsExactly(new XcapDiff.Change(OPS, first.get(0).current(), renamed));
    room.set("ops", "members", "['control']");

    assertThat(told(engine)).containsExactly(new XcapDiff.Change(OPS, renamed, null));
  }

  private static List<XcapDiff.Change> told(Radio radio) {
    return XcapDiff.decode(radio.lastNotify().content().content()).documents();
  }

  private WebCall get(String selector) {
    return room.get("engine", XcapDiff.ROOT_PATH + selector);
  }

  /** The JDK's own parser reads it. A path names elements without their prefixes. */
  private String read(String selector, String path) throws Exception {
    Document document =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(get(selector).text().getBytes(UTF_8)));
    return XPathFactory.newDefaultInstance()
        .newXPath()
        .evaluate(
            path.replaceAll("(?<=[/\\[])([A-Za-z][\\w-]*)", "*[local-name()='$1']"), document);
  }
}
