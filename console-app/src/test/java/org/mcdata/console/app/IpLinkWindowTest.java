package org.mcdata.console.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.mcdata.console.gateway.UdpForward;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.server.ServerAddress;

/** A dispatcher links two crews' equipment, whose datagrams go through the gateways' UDP ports. */
class IpLinkWindowTest extends InWindow {
  @Test
  void aLinkIsStartedReprioritisedAndReleasedByKeyboard() throws IOException {
    LocalServer server = startServer(ServerAddress.anyLoopbackPorts());
    DatagramSocket monitor = closing(new DatagramSocket(0, InetAddress.getLoopbackAddress()));
    monitor.setSoTimeout((int) PATIENCE.toMillis());
    UdpForward engine = gateway(server, "engine", null);
    signIn(server.url());
    shows("#linkStatus", "Connected");

    robot.push(KeyCode.CONTROL, KeyCode.DIGIT3);
    shows("#startLink", "Alt+L");
    robot.push(KeyCode.ALT, KeyCode.L);
    send("Engine");
    send("Medic");
    send("300");
    shows(".sheet", "from 0 to 255.");
    robot.push(KeyCode.BACK_SPACE);
    robot.push(KeyCode.ENTER);
    shows(".sheet", "no gateway that answers");
    gateway(server, "medic", (InetSocketAddress) monitor.getLocalSocketAddress());
    robot.push(KeyCode.ENTER);
    shows("#running", "Running");

    byte[] reading = "pulse 72".repeat(125).getBytes(UTF_8);
    try (DatagramSocket sensor = new DatagramSocket()) {
      sensor.send(new DatagramPacket(reading, reading.length, engine.address()));
    }
    DatagramPacket arrived = new DatagramPacket(new byte[2_000], 2_000);
    monitor.receive(arrived);
    assertThat(Arrays.copyOf(arrived.getData(), arrived.getLength())).isEqualTo(reading);
    shows("#running", Words.size(reading.length + 28));

    robot.push(KeyCode.DOWN);
    robot.push(KeyCode.ALT, KeyCode.P);
    send("177");
    shows("#running", "177");
    robot.push(KeyCode.F6);
    send("Exercise over");
    shows("#ended", "Exercise over");
  }

  private UdpForward gateway(LocalServer server, String user, InetSocketAddress equipment) {
    UdpForward port =
        closing(
            UdpForward.open(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), equipment));
    McDataClient client =
        closing(
            McDataClient.connect(
                ClientSettings.of(server.url(), user, user + "-passphrase")
                    .withDataHost(port::write),
                new ClientListener() {}));
    client.ready().join();
    new Thread(() -> port.pumpInto(client.ipLinks())).start();
    return port;
  }
}
