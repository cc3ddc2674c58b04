package org.mcdata.engine.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.mcdata.engine.server.TestSite.id;
import static org.mcdata.engine.server.TestSite.toUser;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.Communication.Kind;
import org.mcdata.engine.model.Communication.Phase;
import org.mcdata.engine.model.IpLink;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.http.WebClient;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.wire.binary.IpPackets;

class IpLinkFlowTest extends LoopbackTest {
  /** A gateway, and the packets that its equipment has been given. */
  private final class Gateway implements DataHost {
    final List<Bytes> packets = new CopyOnWriteArrayList<>();
    final Crew crew;
    final IpLinks links;
    volatile boolean barsAll;

    Gateway(String name) {
      crew = connect(settings(name).withoutReceiving().withDataHost(this)).ready();
      links = crew.client.ipLinks();
    }

    @Override
    public void received(Bytes packet) {
      packets.add(packet);
    }

    @Override
    public boolean admits(McDataId from, McDataId alias) {
      return !barsAll;
    }

    IpLink awaitLink(boolean up) {
      eventually(() -> assertThat(crew.ipLinks).last().extracting(IpLink::up).isEqualTo(up));
      return crew.ipLinks.get(crew.ipLinks.size() - 1);
    }

    void awaitPackets(Bytes... expected) {
      eventually(() -> assertThat(packets).containsExactly(expected));
    }
  }

  @Test
  void packetsPassBothWaysAreCountedAndStopWhenADispatcherReleasesTheLink() {
    start(new TestSite());
    Crew control = console("control");
    Gateway engine = new Gateway("engine");
    Gateway ladder = new Gateway("ladder");

    assertThat(engine.links.open(toUser("ladder")).join()).isEqualTo(ACCEPTED);
    assertThat(ladder.awaitLink(true).with()).isEqualTo(toUser("engine"));
    engine.links.send(Bytes.utf8("this is no packet at all"));
    engine.links.send(packet(4, 1_400));
    ladder.awaitPackets(packet(4, 1_400));
    ladder.links.send(packet(6, 60));
    engine.awaitPackets(packet(6, 60));
    eventually(
        () ->
            assertThat(control.sees(Kind.IP_LINK, Phase.ACTIVE).volume().bytes()).isEqualTo(1_460));

    control
        .client
        .communications()
        .act(
            control.sees(Kind.IP_LINK, Phase.ACTIVE).id(),
            ReleaseAction.release("Needed elsewhere"))
        .join();

    assertThat(List.of(engine.awaitLink(false), ladder.awaitLink(false)))
        .extracting(IpLink::state, IpLink::reason)
        .containsOnly(tuple(IpLink.State.RELEASED, "Needed elsewhere"));
    awaitIdleServer();
  }

  @Test
  void theRelayTakesNothingFromAThirdPort() throws IOException {
    int first = freePair();
    start(new TestSite().service("'firstIpPort': " + first));
    Gateway engine = new Gateway("engine");
    Gateway ladder = new Gateway("ladder");
    engine.links.open(toUser("ladder")).join();

    byte[] forged = IpPackets.inGre(packet(4, 99)).toArray();
    try (DatagramSocket stranger = new DatagramSocket()) {
      for (int port = first; port < first + 2; port++) {
        stranger.send(
            new DatagramPacket(forged, forged.length, InetAddress.getLoopbackAddress(), port));
      }
    }
    eventually(
        () ->
            assertThat(new WebClient(server.url()).get("/metrics", null).join().body())
                .contains("mcdata_ip_packets_dropped_total 2.0"));
    engine.links.send(packet(4, 40));

    ladder.awaitPackets(packet(4, 40));
    assertThat(engine.packets).isEmpty();
  }

  @Test
  void aDispatcherStartsALinkToAnAliasAndChangesItsPriority() {
    start(new TestSite().alias("command-unit", "'users': ['ladder']"));
    Crew control = console("control");
    Gateway engine = new Gateway("engine");
    Gateway ladder = new Gateway("ladder");
    ladder.crew.client.aliases().activate(id("command-unit")).join();
    Target alias = new Target.ToAlias(id("command-unit"));

    assertThat(refusalOf(ladder.links.start(id("engine"), alias, null).join()))
        .isEqualTo(Refusal.NOT_PERMITTED);
    assertThat(refusalOf(control.client.ipLinks().start(id("medic"), alias, null).join()))
        .isEqualTo(Refusal.NO_GATEWAY);
    assertThat(control.client.ipLinks().start(id("engine"), alias, 200).join()).isEqualTo(ACCEPTED);
    engine.links.send(packet(4, 40));
    ladder.awaitPackets(packet(4, 40));
    Communication link = control.sees(Kind.IP_LINK, Phase.ACTIVE);
    assertThat(link.priority()).isEqualTo(200);
    assertThat(refusalOf(control.client.ipLinks().start(id("engine"), alias, null).join()))
        .isEqualTo(Refusal.GATEWAY_BUSY);

    control.client.ipLinks().prioritise(link.id(), 7).join();

    eventually(() -> assertThat(control.communications.get(link.id()).priority()).isEqualTo(7));
  }

  @Test
  void eachListAndTheGatewayItselfCanBarALink() {
    start(
        new TestSite()
            .user("ladder", "'ipBarred': ['engine']")
            .user("medic", "'ipTargets': ['ladder']")
            .user("patrol", "'permissions': {'ipConnectivity': false}"));
    Gateway engine = new Gateway("engine");
    Gateway ladder = new Gateway("ladder");
    Gateway medic = new Gateway("medic");
    crew("control");
    ladder.barsAll = true;

    assertThat(
            Stream.of(
                    Map.entry(engine, "ladder"),
                    Map.entry(medic, "engine"),
                    Map.entry(engine, "patrol"),
                    Map.entry(medic, "ladder"),
                    Map.entry(engine, "control"))
                .map(
                    attempt ->
                        refusalOf(attempt.getKey().links.open(toUser(attempt.getValue())).join())))
        .containsExactly(
            Refusal.LINK_BARRED,
            Refusal.MAY_NOT_LINK,
            Refusal.MAY_NOT_LINK,
            Refusal.LINK_BARRED,
            Refusal.NO_GATEWAY);
    awaitIdleServer();
  }

  @Test
  void theDaysVolumeEndsTheLinkAndBarsTheNextEvenAfterARestart() {
    start(new TestSite().user("ladder", "'ipDailyReceiveBytes': 3000"));
    Gateway engine = new Gateway("engine");
    Gateway ladder = new Gateway("ladder");
    engine.links.open(toUser("ladder")).join();

    IntStream.range(0, 10).forEach(number -> engine.links.send(packet(4, 1_000)));

    assertThat(engine.awaitLink(false))
        .extracting(IpLink::state, IpLink::reason)
        .containsExactly(IpLink.State.DOWN, "ladder has used the day's volume");
    assertThat(ladder.packets).hasSize(3);
    server.close();
    start(new TestSite().user("ladder", "'ipDailyReceiveBytes': 3000"));
    Gateway again = new Gateway("medic");
    assertThat(refusalOf(again.links.open(toUser("ladder")).join())).isEqualTo(Refusal.LINK_LIMIT);
  }

  @Test
  void aGroupsGatewaysAllGetEachPacketAndNothingIsKeptForAnyoneElse() {
    start(new TestSite().group("ops", "'lossless': true"));
    Crew control = console("control");
    Gateway engine = new Gateway("engine");
    Gateway ladder = new Gateway("ladder");
    assertThat(engine.links.open(OPS).join()).isEqualTo(ACCEPTED);
    ladder.awaitLink(true);
    Gateway medic = new Gateway("medic");
    medic.awaitLink(true);
    eventually(
        () -> assertThat(control.sees(Kind.IP_LINK, Phase.ACTIVE).participants()).hasSize(3));

    // A gateway is told that its link is up a moment before the server has its connection.
    eventually(
        () -> {
          ladder.links.send(packet(4, 500));
          assertThat(List.of(engine.packets, medic.packets))
              .allMatch(packets -> packets.contains(packet(4, 500)));
        });

    assertThat(ladder.packets).isEmpty();
    assertThat(control.messages).isEmpty();
    assertThat(control.sessions).isEmpty();
    assertThat(storage.queue().entries()).isEmpty();
    engine.links.close();
    assertThat(medic.awaitLink(false).state()).isEqualTo(IpLink.State.DOWN);
    awaitIdleServer();
  }

  /** Two ports in a row that nobody has, so that the forged packets can reach only the relay. */
  private static int freePair() {
    for (int first = 20_000; ; first += 2) {
      try (DatagramSocket one = new DatagramSocket(first);
          DatagramSocket next = new DatagramSocket(one.getLocalPort() + 1)) {
        return next.getLocalPort() - 1;
      } catch (SocketException taken) {
        assertThat(first).isLessThan(30_000);
      }
    }
  }

  private static Bytes packet(int version, int size) {
    byte[] octets = new byte[size];
    new Random(size).nextBytes(octets);
    octets[0] = (byte) (version << 4);
    return Bytes.of(octets);
  }
}
