package org.mcdata.engine.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.wire.binary.IpPackets;

class TunnelMediaTest {
  @Test
  void theStreamsOwnAddressAndItsSourcePortAreRead() {
    assertThat(
            read(
                "c=IN IP4 192.0.2.1|m=application 5000 udp MCDATA|c=IN IP6 2001:db8::1|a=fmtp:MCDATA mcdata-ipconn-s-port=5002"))
        .contains(new TunnelMedia("[2001:db8::1]", 5_000, 5_002));
    assertThat(read("c=IN IP4 192.0.2.1|m=application 5000 UDP MCDATA"))
        .contains(new TunnelMedia("192.0.2.1", 5_000, 5_000));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c=IN IP4 host.example|m=application 5000 udp MCDATA",
        "c=IN IP4 192.0.2.1|m=application 0 udp MCDATA",
        "c=IN IP4 192.0.2.1|m=application 70000 udp MCDATA",
        "c=IN IP4 192.0.2.1|m=message 5000 TCP/MSRP *",
        "c=IN IP4 192.0.2.1|m=application 5000 udp MCDATA|m=audio 6000 RTP/AVP 0"
      })
  void anythingElseIsNoTunnel(String sdp) {
    assertThat(read(sdp)).isEmpty();
  }

  @Test
  void aPacketGoesBehindFourOctetsThatNameItsVersion() {
    Bytes four = Bytes.of(HexFormat.of().parseHex("45" + "00".repeat(19)));
    Bytes six = Bytes.of(HexFormat.of().parseHex("60" + "00".repeat(39)));

    assertThat(IpPackets.inGre(four)).hasToString("00000800" + four);
    assertThat(IpPackets.inGre(six)).hasToString("000086dd" + six);
    assertThat(
            Stream.of("00000800" + four, "00000800" + six, "80000800" + four, "0000080045", "")
                .map(hex -> IpPackets.isGre(Bytes.of(HexFormat.of().parseHex(hex)))))
        .containsExactly(true, false, false, false, false);
  }

  private static Optional<TunnelMedia> read(String lines) {
    return TunnelMedia.in(
        Body.of(
            new Part(MediaTypes.SDP, Bytes.utf8("v=0\r\n" + lines.replace("|", "\r\n") + "\r\n"))));
  }
}
