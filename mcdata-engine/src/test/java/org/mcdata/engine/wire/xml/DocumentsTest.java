package org.mcdata.engine.wire.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MediaTypes;
import org.mcdata.engine.wire.Part;
import org.mcdata.engine.wire.Samples;

class DocumentsTest {
  private static final McDataId MEDIC = new McDataId("sip:medic7@fire.example");
  private static final McDataId NORTH = new McDataId("sip:north@fire.example");
  private static final McDataId SOUTH = new McDataId("sip:south@fire.example");

  private static final Bytes INFO =
      Bytes.utf8(
          """
          <?xml version="1.0" encoding="UTF-8"?>
          <m:mcdatainfo xmlns:m="urn:3gpp:ns:mcdataInfo:1.0"><m:mcdata-Params>
            <m:mcdata-client-id>urn:uuid:1</m:mcdata-client-id>
            <m:request-type> group-sds </m:request-type>
            <m:mcdata-request-uri type="Normal">
              <m:mcdataURI> &lt;SIP:north@Fire.Example;user=group&gt; </m:mcdataURI>
            </m:mcdata-request-uri>
            <m:mcdata-calling-user-id/>
            <m:anyExt><m:request-type>not this</m:request-type><![CDATA[x]]></m:anyExt>
          </m:mcdata-Params></m:mcdatainfo>""");

  private static final Bytes PRESENCE =
      Bytes.utf8(
          """
          <presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:p="urn:3gpp:ns:mcdataPresInfo:1.0"
              entity="pres:medic7@fire.example">
            <tuple id="radio"><status>
              <p:affiliation group="sip:south@fire.example" status="affiliating"/>
              <p:affiliation group="sip:north@fire.example" status="affiliated"/>
              <p:affiliation group="sip:north@fire.example"/>
              <p:affiliation group="sip:west@fire.example" status="deaffiliating"/>
            </status></tuple>
            <p:p-id>7</p:p-id>
          </presence>""");

  private static final Bytes LISTS =
      Bytes.utf8(
          """
          <resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists"><list name="outer">
            <list><entry uri="sip:medic7@fire.example"><display-name>7</display-name></entry></list>
          </list></resource-lists>""");

  @Test
  void infoIsWrittenInTheOrderOfTheSchema() {
    McDataInfo info =
        McDataInfo.EMPTY
            .with(InfoField.CLIENT_ID, "urn:uuid:1")
            .with(InfoField.REQUEST_URI, NORTH)
            .with(InfoField.REQUEST_TYPE, "group-sds");

    assertThat(info.toPart().content().asUtf8())
        .isEqualTo(
            """
            <?xml version="1.0" encoding="UTF-8"?>\
            <mcdatainfo xmlns="urn:3gpp:ns:mcdataInfo:1.0"><mcdata-Params>\
            <request-type>group-sds</request-type>\
            <mcdata-request-uri type="Normal"><mcdataURI>sip:north@fire.example</mcdataURI></mcdata-request-uri>\
            <mcdata-client-id type="Normal"><mcdataString>urn:uuid:1</mcdataString></mcdata-client-id>\
            </mcdata-Params></mcdatainfo>""");
    assertThat(McDataInfo.decode(INFO)).as("as another sender may write it").isEqualTo(info);
  }

  @Test
  void infoKeepsItsTokenOutOfLogs() {
    assertThat(McDataInfo.EMPTY.with(InfoField.ACCESS_TOKEN, "secret").toString())
        .doesNotContain("secret");
  }

  @Test
  void aPublishWantsAllButWhatItLeavesAndANotifyGrantsOnlyWhatIsAffiliated() {
    assertThat(AffiliationDocument.wanted(PRESENCE)).isEqualTo(affiliations(List.of(SOUTH, NORTH)));
    assertThat(AffiliationDocument.granted(PRESENCE)).isEqualTo(affiliations(List.of(NORTH)));
  }

  @Test
  void aDirectMessageNeedsExactlyOneTarget() {
    Part one = new Part(MediaTypes.RESOURCE_LISTS, LISTS);

    assertThat(ResourceList.singleIn(Body.of(one))).contains(MEDIC);
    assertThat(ResourceList.singleIn(Body.of(one, ResourceList.of(NORTH).toPart()))).isEmpty();
    assertThat(ResourceList.singleIn(Body.of())).isEmpty();
  }

  @Test
  void settingsNameTheirClient() {
    PocSettings settings = new PocSettings("urn:uuid:\"1\"");

    assertThat(PocSettings.decode(settings.toPart().content())).contains(settings);
    assertThat(PocSettings.decode(Bytes.utf8("<poc-settings/>"))).isEmpty();
  }

  @Property(seed = "4826", tries = 200)
  void whatIsWrittenIsReadAsTheSame(@ForAll("identities") List<McDataId> ids) {
    AffiliationDocument document = affiliations(ids);
    ResourceList list = new ResourceList(ResourceList.REPORTERS, ids);
    McDataInfo info =
        McDataInfo.EMPTY.with(InfoField.CALLING_USER, ids.isEmpty() ? null : ids.get(0));

    assertThat(AffiliationDocument.wanted(document.asWanted().content())).isEqualTo(document);
    assertThat(AffiliationDocument.granted(document.asGranted().content())).isEqualTo(document);
    assertThat(ResourceList.decode(list.toPart().content())).containsExactly(list);
    assertThat(McDataInfo.in(Body.of(info.toPart()))).isEqualTo(info);
  }

  @Property(seed = "4826", tries = 3_000)
  void damagedInputIsReadOrRefused(@ForAll("damaged") Bytes input) {
    Samples.isReadOrRefused(() -> McDataInfo.decode(input));
    Samples.isReadOrRefused(() -> AffiliationDocument.wanted(input));
    Samples.isReadOrRefused(() -> ResourceList.decode(input));
  }

  @Provide
  Arbitrary<List<McDataId>> identities() {
    return Samples.ids().list().uniqueElements().ofMaxSize(20);
  }

  @Provide
  Arbitrary<Bytes> damaged() {
    return Samples.damaged(INFO, PRESENCE, LISTS);
  }

  private static AffiliationDocument affiliations(List<McDataId> groups) {
    return new AffiliationDocument(
        MEDIC, List.of(new AffiliationDocument.Client("radio", groups)), "7");
  }
}
