package org.mcdata.engine.net.sip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.net.Loop;

class SipEndpointTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final SipRequest MESSAGE =
      SipRequest.of("MESSAGE", "sip:b@x", McDataId.of("a", "x"), McDataId.of("b", "x"));

  private final Loop loop = Loop.named("test");
  private final List<String> arrivals = new CopyOnWriteArrayList<>();
  private final SipHandler answering =
      new SipHandler() {
        @Override
        public void onRequest(Exchange exchange) {
          arrivals.add(
              exchange.request().headers().required("Via").substring(8, 11)
                  + (exchange.flow().isConnection() ? " connection" : " datagram"));
          exchange.respond(SipResponse.OK);
        }

        @Override
        public void onClosed(Flow flow) {}
      };
  private final InetSocketAddress server =
      new InetSocketAddress(
          LOOPBACK, new SipEndpoint(loop, answering).listen(new InetSocketAddress(LOOPBACK, 0)));

  @AfterEach
  void stop() {
    loop.stop();
  }

  @Test
  void aRequestOver1300OctetsMovesFromUdpToTcp() {
    Flow flow = new SipEndpoint(loop, answering).connectUdp(server).join();
    int room =
        UdpSocket.MAX_UNFRAGMENTED - ClientTransactions.sizeOn((Wire) flow, MESSAGE.with("X", ""));

    send(flow, MESSAGE.with("X", "x".repeat(room))).join();
    send(flow, MESSAGE.with("X", "x".repeat(room + 1))).join();

    assertThat(arrivals).containsExactly("UDP datagram", "TCP connection");
  }

  @Test
  void aLargeRequestFallsBackToUdpForAPeerWithoutTcp() throws IOException {
    try (Socket notListening = new Socket();
        DatagramSocket radio = new DatagramSocket(0, LOOPBACK)) {
      notListening.bind(radio.getLocalSocketAddress());
      radio.setSoTimeout(20_000);
      send(
          new SipEndpoint(loop, answering)
              .connectUdp((InetSocketAddress) radio.getLocalSocketAddress())
              .join(),
          MESSAGE.with("X", "x".repeat(3_000)));

      assertThat(receive(radio)).contains("Via: SIP/2.0/UDP").hasSizeGreaterThan(3_000);
    }
  }

  @Test
  void theFirstRequestOnEachOf200ConnectionsArrivesOnce() {
    SipEndpoint clients = new SipEndpoint(loop, answering);
    List<CompletableFuture<SipResponse>> answers =
        IntStream.range(0, 200)
            .mapToObj(n -> clients.connectTcp(server).thenCompose(flow -> send(flow, MESSAGE)))
            .toList();

    assertThat(answers).allMatch(answer -> answer.join().isSuccess());
    assertThat(arrivals).hasSize(200);
  }

  @Test
  void aPingGetsItsPongAndGarbageGets400BeforeTheConnectionCloses() throws IOException {
    try (Socket socket = new Socket(LOOPBACK, server.getPort())) {
      socket.setSoTimeout(20_000);
      socket.getOutputStream().write("\r\n\r\nnot SIP at all\r\n\r\n".getBytes(UTF_8));

      assertThat(
              new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                  .lines()
                  .toList())
          .startsWith("", "SIP/2.0 400 Bad Request");
    }
  }

  @Test
  void aValidDatagramIsAnsweredAfterBrokenOnes() throws IOException {
    String valid =
        new String(SipWriter.request(MESSAGE, "SIP/2.0/UDP radio;branch=z9hG4bK1"), UTF_8);
    try (DatagramSocket radio = new DatagramSocket(0, LOOPBACK)) {
      radio.setSoTimeout(20_000);
      for (String text :
          List.of(
              "",
              "\0\1\2",
              valid.replace("Length: 0", "Length: 9"),
              valid.replace("radio;", "(".repeat(9_000)),
              valid)) {
        radio.send(new DatagramPacket(text.getBytes(UTF_8), text.length(), server));
      }

      assertThat(List.of(receive(radio), receive(radio), receive(radio)))
          .map(answer -> answer.substring(8, 11))
          .containsExactly("400", "400", "200");
    }
  }

  @Test
  void aPortInUseIsNamedWithItsRemedy() {
    assertThatThrownBy(() -> new SipEndpoint(loop, answering).listen(server))
        .isInstanceOf(Problem.class)
        .hasMessageContainingAll("SIP port " + server.getPort(), "in use", "--sip-port");
  }

  private CompletableFuture<SipResponse> send(Flow flow, SipRequest request) {
    CompletableFuture<SipResponse> answer = new CompletableFuture<>();
    loop.execute(() -> flow.request(request, answer::complete));
    return answer;
  }

  private static String receive(DatagramSocket socket) throws IOException {
    DatagramPacket packet = new DatagramPacket(new byte[65_535], 65_535);
    socket.receive(packet);
    return new String(packet.getData(), 0, packet.getLength(), UTF_8);
  }
}
