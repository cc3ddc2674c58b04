package org.mcdata.engine.server.ipcon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.engine.server.TestSite.toGroup;

import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.server.Caller;
import org.mcdata.engine.server.Radio;
import org.mcdata.engine.server.Room;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.MsrpMedia;
import org.mcdata.engine.wire.binary.IpPackets;
import org.mcdata.engine.wire.xml.McDataInfo;
import org.mcdata.engine.wire.xml.RequestType;

class IpLimitsTest {
  private static final Bytes PACKET = Bytes.of(HexFormat.of().parseHex("45" + "00".repeat(19)));

  private final Room room = new Room(new TestSite().user("engine", "'ipDailySeconds': 60"));

  @Test
  void theDaysTimeAddsUpOverLinksAndARestartAndBeginsAgainAtMidnight() {
    Caller.End first = link("engine");
    room.pass(Duration.ofSeconds(40));
    first.request("BYE", Headers.NONE);
    room.pass(Duration.ofSeconds(10));
    room.stopAndStart();

    Caller.End second = link("engine");
    room.pass(Duration.ofSeconds(19));
    assertThat(second.bye()).isEmpty();
    room.pass(Duration.ofSeconds(2));
    assertThat(second.bye()).contains("engine has used the day's time");
    assertThat(link("engine").answer.join().refusal()).isEqualTo(Refusal.LINK_LIMIT);

    room.pass(Duration.ofHours(16));
    assertThat(link("engine").answer.join().isSuccess()).isTrue();
  }

  @Test
  void aLinkEndsWhenItsGroupNoLongerAllowsOne() {
    Caller.End link = link("ladder");
    room.set("ops", "ipConnectivity", "false");
    room.pass(Linkage.METERING);

    assertThat(link.bye()).contains(Linkage.WITHDRAWN);
    assertThat(room.inProgress()).isZero();
  }

  @Test
  void aMemberWhoIsBarredReachesEveryoneElseInTheGroup() {
    room.set("engine", "ipBarred", "['ladder']");
    Caller.End other = link("control");
    Caller.End barring = link("engine");
    link("ladder")
        .send(
            Sds.of(toGroup("ops"), room.now(), List.of(new Payload.Binary(PACKET)))
                .forApplication(IpPackets.APPLICATION));

    assertThat(other.received).hasSize(1);
    assertThat(barring.received).isEmpty();
  }

  @Test
  void aGroupsLinkCarriesNothingButPackets() {
    Caller.End link = link("ladder");
    Caller.End other = link("engine");

    Sds data = Sds.of(toGroup("ops"), room.now(), List.of(new Payload.Binary(PACKET)));

    assertThat(link.send(data).status()).isEqualTo(400);
    assertThat(
            link.send(
                    Radio.text(toGroup("ops"), "off the record")
                        .forApplication(IpPackets.APPLICATION))
                .status())
        .isEqualTo(400);
    assertThat(link.send(data.forApplication(IpPackets.APPLICATION)).status()).isEqualTo(200);
    assertThat(other.received)
        .singleElement()
        .extracting(part -> IpPackets.inMessage(Body.decode(part)).packets())
        .isEqualTo(List.of(PACKET));
  }

  @Test
  void aSlowGatewayLosesOnlyPacketsThatWereMeantForIt() {
    room.set("ladder", "ipBarred", "['control']");
    Caller slow = new Caller(room, room.radio("ladder", "ops"));
    Caller.End own = link(slow);
    Caller.End other = link("engine");
    Caller.End barred = link("control");
    Sds data =
        Sds.of(toGroup("ops"), room.now(), List.of(new Payload.Binary(PACKET)))
            .forApplication(IpPackets.APPLICATION);
    slow.stalled = true;
    for (int sent = 0; sent <= GroupLink.MAX_ON_THE_WAY; sent++) {
      other.send(data);
    }

    own.send(data);
    barred.send(data);

    assertThat(other.received).hasSize(2);
    assertThat(room.metrics()).contains("mcdata_ip_packets_dropped_total 1.0");
  }

  private Caller.End link(String user) {
    return link(new Caller(room, room.radio(user, "ops")));
  }

  private Caller.End link(Caller gateway) {
    room.radio("medic", "ops").hangUp();
    return gateway.call(
        RequestType.IP,
        toGroup("ops"),
        McDataInfo.EMPTY,
        MsrpMedia.ofMessages(MsrpMedia.Direction.SENDRECV));
  }
}
