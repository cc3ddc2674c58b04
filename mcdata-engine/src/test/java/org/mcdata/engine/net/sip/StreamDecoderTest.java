package org.mcdata.engine.net.sip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcdata.engine.model.McDataId;

class StreamDecoderTest {
  private static final String HEAD =
      """
      MESSAGE sip:mcdata@fire.example SIP/2.0
      v: SIP/2.0/TCP radio;branch=z9hG4bK1
      f: "Löschzug" <sip:engine@fire.example>
       ;tag=1
      TO : <sip:mcdata@fire.example>
      i: 1
      CSeq: 1 MESSAGE
      Expires: 4294967295
      c: application/octet-stream
      """
          .replace("\n", "\r\n");
  private static final String GOOD = HEAD + "l: 6\r\n\r\n\r\n\r\n\0x";

  @Test
  void decodesTheSameWhereverTheStreamIsCut() {
    byte[] wire = ("\r\n\r\n" + GOOD + GOOD).getBytes(UTF_8);
    List<Frame> whole = decode(wire);
    SipMessage message = ((Frame.Message) whole.get(1)).message();

    assertThat(whole).containsExactly(new Frame.Ping(), whole.get(1), whole.get(1));
    assertThat(message.content().content().asUtf8()).isEqualTo("\r\n\r\n\0x");
    assertThat(message.headers().first("from"))
        .contains("\"Löschzug\" <sip:engine@fire.example> ;tag=1");
    assertThat(message.headers().seconds("Expires")).hasValue(SipMessage.FOREVER);
    for (int cut = 1; cut < wire.length; cut++) {
      assertThat(decode(Arrays.copyOf(wire, cut), Arrays.copyOfRange(wire, cut, wire.length)))
          .as("cut at " + cut)
          .isEqualTo(whole);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SIP/2.0, SIP/3.0",
    "i: 1, X: 1",
    "1 MESSAGE, 1 INVITE",
    "i: 1, no colon",
    "c: app, X: app"
  })
  void aFaultyMessageOfKnownLengthDoesNotSpoilTheNext(String right, String wrong) {
    List<Frame> frames = decode((GOOD.replaceFirst(right, wrong) + GOOD).getBytes(UTF_8));

    assertThat(((Frame.Fault) frames.get(0)).answer().status()).isEqualTo(400);
    assertThat(frames.get(1)).isInstanceOf(Frame.Message.class);
  }

  @ParameterizedTest
  @CsvSource({"X: 0, 400", "l: -1, 400", "l: six, 400", "l: 262145, 413", "l: 99999999999, 413"})
  void aLengthThatIsUnknownOrTooLargeEndsTheStreamAtOnce(String header, int status) {
    assertThat(decode((HEAD + header + "\r\n\r\n" + GOOD).getBytes(UTF_8)))
        .singleElement()
        .isInstanceOfSatisfying(
            Frame.Fault.class,
            fault ->
                assertThat(List.of(fault.answer().status(), fault.fatal()))
                    .containsExactly(status, true));
  }

  @Test
  void endlessHeadersAreRefusedWithoutWaitingForTheirEnd() {
    Frame.Fault fault =
        (Frame.Fault) decode((HEAD + "X: " + "x".repeat(Head.MAX_BYTES)).getBytes(UTF_8)).get(0);

    assertThat(fault.fatal()).isTrue();
    assertThat(fault.headers().first("Call-ID")).contains("1");
  }

  @Property(seed = "2326", tries = 2_000)
  void damageNeverEscapesAsAnException(@ForAll @IntRange(max = 240) int at, @ForAll byte octet) {
    byte[] wire = GOOD.getBytes(UTF_8);
    wire[at % wire.length] = octet;

    assertThat(Datagrams.decode(Unpooled.wrappedBuffer(wire)))
        .isInstanceOfAny(Frame.Message.class, Frame.Fault.class);
    assertThat(decode(wire, "\r\n\r\n".repeat(30).getBytes(UTF_8))).isNotEmpty();
  }

  @Test
  void aValueCannotStartAHeaderOfItsOwn() {
    SipRequest request =
        SipRequest.of("OPTIONS", "sip:a@b", McDataId.of("a", "b"), McDataId.of("a", "b"))
            .with("Subject", "x\r\nForged: yes");

    SipMessage read =
        ((Frame.Message) decode(SipWriter.request(request, "SIP/2.0/TCP a")).get(0)).message();

    assertThat(read.headers().first("Forged")).isEmpty();
  }

  private static List<Frame> decode(byte[]... pieces) {
    EmbeddedChannel channel = new EmbeddedChannel(new StreamDecoder());
    Arrays.stream(pieces).forEach(piece -> channel.writeInbound(Unpooled.copiedBuffer(piece)));
    channel.finish();
    return channel.inboundMessages().stream().map(Frame.class::cast).toList();
  }
}
