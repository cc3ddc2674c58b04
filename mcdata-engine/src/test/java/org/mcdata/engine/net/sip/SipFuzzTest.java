package org.mcdata.engine.net.sip;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import org.mcdata.engine.FuzzTarget;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.wire.MalformedException;

/** The frames do not depend on how a stream is cut, and no header fails but as malformed. */
public class SipFuzzTest extends FuzzTarget {
  private static final InetSocketAddress SOURCE =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 5060);

  public static void fuzzerInitialize(String[] corpus) throws IOException {
    new SipFuzzTest().sow(corpus[0]);
  }

  public static void fuzzerTestOneInput(byte[] input) {
    new SipFuzzTest().take(Bytes.of(input));
  }

  @Override
  protected List<Bytes> seeds() {
    return List.of(
        lines(
            """
            REGISTER sip:fire.test SIP/2.0
            Via: SIP/2.0/TCP 192.0.2.7:5060;branch=z9hG4bK1;rport
            f: "Engine 1" <sip:engine@fire.test>;tag=a
            To: <sip:engine@fire.test>
            Call-ID: 1
            CSeq: 1 REGISTER
            Contact: <sip:engine@192.0.2.7>;expires=4294967295;+g.3gpp.mcdata.sds,
             <sip:engine@[2001:db8::7]>
            Authorization: Digest username="engine", nonce="n", uri="sip:fire.test", response="r", qop=auth, nc=00000001, cnonce="c"
            Reason: SIP;cause=480;text="a \\"b\\""
            Expires: 60
            c: text/plain
            l: 2

            hi"""),
        lines(
            """

            SIP/2.0 401 Unauthorized
            CSeq: 2 MESSAGE
            WWW-Authenticate: Digest realm="fire.test", nonce="n", algorithm=SHA-256, qop="auth"
            Warning: 399 host "141 user unknown"
            Retry-After: 5
            Content-Length: 0

            """));
  }

  @Override
  protected boolean take(Bytes input) {
    List<Frame> frames = framesOf(List.of(input));
    assertThat(framesOf(halves(input))).isEqualTo(frames);
    frames.forEach(SipFuzzTest::use);
    use(Datagrams.decode(Unpooled.wrappedBuffer(input.toArray())));
    return frames.stream().anyMatch(Frame.Message.class::isInstance);
  }

  private static List<Frame> framesOf(List<Bytes> pieces) {
    EmbeddedChannel channel = new EmbeddedChannel(new StreamDecoder());
    pieces.forEach(piece -> channel.writeInbound(Unpooled.wrappedBuffer(piece.toArray())));
    List<Frame> frames = channel.inboundMessages().stream().map(Frame.class::cast).toList();
    channel.finishAndReleaseAll();
    return frames;
  }

  private static void use(Frame frame) {
    if (frame instanceof Frame.Fault fault) {
      SipWriter.response(fault.answer(), fault.headers(), null, SOURCE);
    } else if (frame instanceof Frame.Message whole
        && whole.message() instanceof SipRequest request) {
      SipWriter.response(SipResponse.OK, request.headers(), null, SOURCE);
      readOrRefuse(
          request::sequence,
          () -> Addresses.sentBy(request),
          () -> Addresses.in(request.headers(), "From"),
          () -> Addresses.isInDialog(request),
          () -> Contact.allIn(request.headers()),
          () -> DigestProof.in(request).forEach(DigestProof::use),
          () -> Reason.in(request.headers()),
          () -> request.headers().seconds("Expires"));
    } else if (frame instanceof Frame.Message whole
        && whole.message() instanceof SipResponse response) {
      readOrRefuse(
          response::refusal,
          response::retryAfter,
          response::describe,
          () -> DigestChallenge.in(response));
    }
  }

  private static void readOrRefuse(Runnable... readings) {
    for (Runnable reading : readings) {
      try {
        reading.run();
      } catch (MalformedException refusal) {
        assertThat(refusal.getMessage()).isNotBlank();
      }
    }
  }
}
