package org.mcdata.engine.net.sip;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.net.ManualScheduler;

class TransactionsTest {
  private static final SipRequest OPTIONS =
      SipRequest.of("OPTIONS", "sip:b@x", McDataId.of("a", "x"), McDataId.of("b", "x"));

  private static final SipRequest INVITE =
      SipRequest.of("INVITE", "sip:b@x", McDataId.of("a", "x"), McDataId.of("b", "x"));

  private final ManualScheduler clock = new ManualScheduler();
  private final Instant start = clock.instant();
  private final List<SipResponse> answers = new ArrayList<>();
  private final List<Exchange> handled = new ArrayList<>();
  private final ClientTransactions client = new ClientTransactions(clock);
  private final ServerTransactions server =
      new ServerTransactions(
          clock,
          new SipHandler() {
            @Override
            public void onRequest(Exchange exchange) {
              handled.add(exchange);
            }

            @Override
            public void onClosed(Flow flow) {}
          });

  @Test
  void aDatagramIsRepeatedWithBackOffUntilTimerF() {
    Tape udp = new Tape(false);
    client.start(udp, OPTIONS, answers::add);

    clock.advance(Duration.ofMinutes(1));

    assertThat(udp.times)
        .containsExactly(
            0L, 500L, 1_500L, 3_500L, 7_500L, 11_500L, 15_500L, 19_500L, 23_500L, 27_500L, 31_500L);
    assertThat(answers).containsExactly(SipResponse.NO_ANSWER);
  }

  @Test
  void onlyAFinalResponseOnTheSameWireEndsATransactionAndOnlyOnce() {
    Tape tcp = new Tape(true);
    client.start(tcp, OPTIONS, answers::add);
    String via = tcp.written.get(0).headers().required("Via");

    client.onResponse(tcp, SipResponse.of(100).with("Via", via));
    client.onResponse(new Tape(true), SipResponse.of(403).with("Via", via));
    clock.advance(Duration.ofSeconds(10));
    client.onResponse(tcp, SipResponse.OK.with("Via", via));
    client.abandon(tcp);
    clock.advance(Duration.ofMinutes(1));

    assertThat(tcp.times).hasSize(1);
    assertThat(answers).extracting(SipResponse::status).containsExactly(200);
  }

  @Test
  void aRepeatedDatagramIsHandledOnceAndAnsweredAgain() {
    Tape udp = new Tape(false);
    SipRequest request =
        OPTIONS
            .with("Via", "SIP/2.0/UDP radio;rport;branch=z9hG4bK1")
            .with("Via", "SIP/2.0/UDP earlier");
    server.onRequest(udp, request);
    server.onRequest(udp, request);
    assertThat(udp.written).isEmpty();

    handled.get(0).respond(SipResponse.OK);
    server.onRequest(udp, request);

    assertThat(handled).hasSize(1);
    assertThat(udp.written).hasSize(2).containsOnly(udp.written.get(0));
    assertThat(udp.written.get(0).headers().all("Via"))
        .containsExactly(
            "SIP/2.0/UDP radio;rport=7;received=127.0.0.1;branch=z9hG4bK1", "SIP/2.0/UDP earlier");
  }

  @Test
  void anInviteIsCancelledOnlyOnceItRingsAndEachAnswerIsAcknowledged() {
    Tape udp = new Tape(false);
    client.start(udp, INVITE, answers::add);
    String via = udp.written.get(0).headers().required("Via");
    Function<Integer, SipResponse> answer =
        status ->
            SipResponse.of(status)
                .with("Via", via)
                .with("To", "<sip:b@x>;tag=1")
                .with("CSeq", "1 INVITE");

    client.cancel(INVITE.headers().required("Call-ID"));
    assertThat(udp.written).hasSize(1);
    client.onResponse(udp, answer.apply(180));
    client.onResponse(udp, SipResponse.OK.with("Via", via).with("CSeq", "1 CANCEL"));
    client.onResponse(udp, answer.apply(487));
    client.onResponse(udp, answer.apply(487));
    clock.advance(Duration.ofMinutes(1));

    assertThat(udp.written)
        .map(sent -> sent.headers().required("CSeq"))
        .containsExactly("1 INVITE", "1 CANCEL", "1 ACK", "1 ACK");
    assertThat(udp.written).map(sent -> sent.headers().required("Via")).containsOnly(via);
    assertThat(answers).map(SipResponse::status).containsExactly(180, 487);
    assertThat(clock.timers()).isZero();
  }

  @Test
  void anInvitesAnswerIsRepeatedUntilItsAckAndACancelEndsOneThatHasNone() {
    Tape udp = new Tape(false);
    Function<String, SipRequest> as =
        method ->
            new SipRequest(
                method,
                "sip:b@x",
                INVITE
                    .headers()
                    .without("CSeq")
                    .plus("CSeq", "1 " + method)
                    .plus("Via", "SIP/2.0/UDP radio;branch=z9hG4bK1"),
                SipMessage.NO_CONTENT);
    server.onRequest(udp, as.apply("INVITE"));
    handled.get(0).onCancel(() -> answers.add(SipResponse.OK));
    server.onRequest(udp, as.apply("CANCEL"));
    clock.advance(Duration.ofSeconds(1));
    server.onRequest(udp, as.apply("ACK"));
    clock.advance(Duration.ofMinutes(1));

    assertThat(udp.written)
        .map(sent -> ((SipResponse) sent).status())
        .containsExactly(200, 487, 487);
    assertThat(answers).hasSize(1);
  }

  @Test
  void anAnswerThatIsNeverAcknowledgedIsReportedOnce() {
    server.onRequest(new Tape(false), INVITE.with("Via", "SIP/2.0/UDP radio;branch=z9hG4bK1"));
    handled.get(0).onUnacknowledged(() -> answers.add(SipResponse.NO_ANSWER));
    handled.get(0).respond(SipResponse.OK);

    clock.advance(Duration.ofSeconds(31));
    assertThat(answers).isEmpty();
    clock.advance(Duration.ofMinutes(1));
    assertThat(answers).hasSize(1);
  }

  @Test
  void aHeaderThatJainSipCannotParseGets400() {
    Tape tcp = new Tape(true);

    server.onRequest(tcp, OPTIONS.with("Via", "nonsense"));

    assertThat(handled).isEmpty();
    assertThat(((SipResponse) tcp.written.get(0)).describe()).contains("400", "Via");
  }

  /** The worked example of RFC 2617 3.5. */
  @Test
  void digestAgreesWithTheRfc() {
    SipRequest request =
        OPTIONS.with(
            "Authorization",
            "Digest username=\"Mufasa\",realm=\"testrealm@host.com\", nonce=\"dcd98b7102dd2f0e8b11d0f600bfb0c093\", uri=\"/dir/index.html\", qop=auth, nc=00000001, cnonce=\"0a4f113b\", response=\"6629fae49393a05397450978507c4ef1\"");
    DigestProof proof = DigestProof.in(request).get(0);

    assertThat(
            proof.matches(
                "GET", DigestAlgorithm.MD5.verifier("Mufasa", proof.realm(), "Circle Of Life")))
        .isTrue();
    assertThat(
            proof.matches(
                "PUT", DigestAlgorithm.MD5.verifier("Mufasa", proof.realm(), "Circle Of Life")))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"%3A", "%3a", ":"})
  void featureTagsAreReadHoweverTheirColonsAreWritten(String colon) {
    String value =
        "<sip:a@x;transport=tcp>;expires=4294967295;+g.3gpp.icsi-ref=\"urn:urn-7:3gpp-service.ims.icsi.mcdata.sds\""
            .replace("urn:urn-7:", "urn" + colon + "urn-7" + colon);

    assertThat(Contact.in(Headers.NONE.plus("Contact", value)))
        .contains(
            new Contact(
                "sip:a@x;transport=tcp", OptionalLong.of(SipMessage.FOREVER), Set.of(Service.SDS)));
  }

  private final class Tape implements Wire {
    final List<Long> times = new ArrayList<>();
    final List<SipMessage> written = new ArrayList<>();
    private final boolean connection;

    Tape(boolean connection) {
      this.connection = connection;
    }

    @Override
    public void write(byte[] message) {
      times.add(Duration.between(start, clock.instant()).toMillis());
      written.add(((Frame.Message) Datagrams.decode(Unpooled.wrappedBuffer(message))).message());
    }

    @Override
    public String sentBy() {
      return "UDP here";
    }

    @Override
    public InetSocketAddress remote() {
      return new InetSocketAddress("127.0.0.1", 7);
    }

    @Override
    public boolean isConnection() {
      return connection;
    }

    @Override
    public String localUri(String user) {
      return "sip:here";
    }

    @Override
    public void request(SipRequest request, Consumer<SipResponse> answered) {
      client.start(this, request, answered);
    }

    @Override
    public void cancel(String callId) {}

    @Override
    public void trust() {}

    @Override
    public void distrust() {}

    @Override
    public void close() {}
  }
}
