package org.mcdata.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The two services of a command vehicle, on loopback and with no privilege. */
class VehicleTest {
  @RegisterExtension final Launcher launcher = new Launcher();
  @TempDir Path home;

  @Test
  void scriptsExchangeAMessageAnAlertAndAFileWithNoServer() throws IOException {
    Files.writeString(
        home.resolve("site.json"),
        Station.SITE.replace(
            "\"name\": \"fire\",", "\"name\": \"fire\", \"offNetworkAddress\": \"239.255.77.2\","));
    Path plan = Files.writeString(home.resolve("plan.txt"), "stairs ".repeat(50_000));
    Run listener = offNetwork("listen", "control", "--json", "--count", 3, "--save", "got").ready();

    Run tooLong = offNetwork("send", "engine1", "--to", "fire", "x".repeat(1_001));
    assertThat(
            offNetwork("send", "engine1", "--to", "control", "Hydrant 7 is dry").exitsWith(0).out())
        .contains("It has reached control.");
    offNetwork("alert", "engine2").exitsWith(0);
    offNetwork("send", "engine3", "--to", "fire", "--file", plan).exitsWith(0);

    assertThat(tooLong.failsWith(1)).contains("the limit off-network is 1000");
    assertThat(listener.exitsWith(0).objects())
        .allMatch(line -> line.get("unverified").asBoolean())
        .map(line -> line.get("type").asText())
        .containsExactly("message", "alert", "file");
    assertThat(home.resolve("got/plan.txt")).hasSameTextualContentAs(plan);
    assertThat(listener.err()).contains("Datagrams dropped: 0 malformed");
  }

  @Test
  void twoGatewaysCarryADatagramAndItsAnswer() throws IOException {
    URI url = Station.urlOf(launcher.start(Station.serve(home)));
    InetAddress here = InetAddress.getLoopbackAddress();
    try (DatagramSocket monitor = new DatagramSocket(0, here);
        DatagramSocket sensor = new DatagramSocket(0, here)) {
      Run far =
          launcher.start(
              Station.client(
                  home,
                  url,
                  "gateway",
                  "medic1",
                  "--udp-to",
                  "127.0.0.1:" + monitor.getLocalPort(),
                  "--from",
                  "engine1"));
      Run near =
          launcher.start(
              Station.client(
                  home,
                  url,
                  "gateway",
                  "engine1",
                  "--udp-to",
                  "127.0.0.1:" + sensor.getLocalPort(),
                  "--to",
                  "medic1",
                  "--json"));
      int port =
          Integer.parseInt(
              near.ready().err().lines().findFirst().orElseThrow().replaceAll("\\D", ""));
      await().atMost(Run.PATIENCE).until(() -> near.out().contains("\"up\""));

      sensor.send(new DatagramPacket("pulse?".getBytes(UTF_8), 6, here, port));
      DatagramPacket question = receive(monitor);
      monitor.send(new DatagramPacket("72".getBytes(UTF_8), 2, question.getSocketAddress()));

      assertThat(List.of(question, receive(sensor)))
          .map(got -> new String(got.getData(), 0, got.getLength(), UTF_8))
          .containsExactly("pulse?", "72");
      far.terminate().exitsWith(0);
      await()
          .atMost(Run.PATIENCE)
          .until(() -> near.err().contains("No link to medic1 yet: no gateway of theirs"));
    }
  }

  private static DatagramPacket receive(DatagramSocket socket) throws IOException {
    DatagramPacket packet = new DatagramPacket(new byte[100], 100);
    socket.setSoTimeout((int) Run.PATIENCE.toMillis());
    socket.receive(packet);
    return packet;
  }

  private Run offNetwork(String command, String user, Object... more) throws IOException {
    String loopback = NetworkInterface.getByInetAddress(InetAddress.getLoopbackAddress()).getName();
    return launcher.start(
        home,
        Stream.concat(
                Stream.of(
                    command, "--off-network", loopback, "--site", "site.json", "--user", user),
                Stream.of(more))
            .toArray());
  }
}
